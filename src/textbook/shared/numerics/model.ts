import type { Text } from "../../../../renderers/figure/rich-text.js";
import { InputError } from "../../../base/errors.js";
import type { Dimension } from "../../../base/quantities.js";
import { listed } from "../../../base/wording.js";

export type Interval = readonly [from: number, to: number];

/** The shape of every exactly solvable system. All is in atomic units, with ħ = 1. */
export interface Model<State, Place, Value> {
  potential(at: Place): number;
  energy(state: State): number;
  /** Prepares the normalised ψ of a state. */
  wavefunction(state: State): (at: Place) => Value;
}

/** A particle on a line, whose states are real and numbered by n. */
export interface LineModel extends Model<number, number, number> {
  readonly mass: number;
  /** The lowest and the highest n. */
  readonly levels: Interval;
  /** Where ψ must vanish: at ±Infinity on the whole line. */
  readonly walls: Interval;
  /** The α of a term −α δ(x), which `potential` cannot hold. */
  readonly spike?: number;
  /** Places that part the potential's jumps and narrow features, for quadrature. */
  readonly breaks?: readonly number[];
  /** The uncertainty of energy(n), if that is not exact. */
  error?(n: number): number;
  /** The stretches where the potential is below level n, from left to right. */
  allowed(n: number): readonly Interval[];
  /** Closed forms, which stand in for quadrature where n can be too high for it. */
  moments?(n: number): Moments;
  probabilityBelow?(n: number, x: number): number;
}

export interface Moments {
  readonly meanX: number;
  /** The standard deviation Δx. */
  readonly spreadX: number;
  readonly meanPotential: number;
}

export const WHOLE_LINE: Interval = [-Infinity, Infinity];

export interface Parameter {
  readonly help: string;
  readonly dimension: Dimension;
  /** 1 unless given. */
  readonly fallback?: number;
  /** Positive unless given. */
  readonly range?: Interval;
  /** What pictures call it, when it is given in a unit. */
  symbol?(unit: string | undefined): Text;
}

/** Far wider than any molecule needs, yet no product of a few of them overflows. */
export const POSITIVE: Interval = [1e-12, 1e12];
export const SIGNED: Interval = [-1e12, 1e12];

export const MASS: Parameter = { help: "the particle's mass", dimension: "mass" };
export const STIFFNESS: Parameter = { help: "the force constant", dimension: "stiffness" };

/** What the command line and the pictures need to know of a model. */
export interface About<Name extends string = string> {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** Whole command lines, for its help. */
  readonly examples: readonly string[];
  readonly parameters: Readonly<Record<Name, Parameter>>;
  /** The symbol of the coordinate, if it is not x. */
  readonly coordinate?: string;
}

/** Makes a model from its parameters, in atomic units. Any of them may be left out. */
export interface Definition<Name extends string, Built> {
  (parameters?: Partial<Record<Name, number>>): Built;
  readonly about: About<Name>;
}

export function defineModel<Name extends string, Built>(
  about: About<Name>,
  build: (parameters: Record<Name, number>) => Built,
): Definition<Name, Built> {
  const names = Object.keys(about.parameters) as Name[];
  const create = (given: Partial<Record<Name, number>> = {}): Built => {
    const unknown = Object.keys(given).find((name) => !names.includes(name as Name));
    if (unknown !== undefined)
      throw new InputError(`${about.name} has no ${unknown}: use ${listed(names, "or")}`);
    const values = names.map((name) => {
      const { fallback = 1, range } = about.parameters[name];
      return [name, checkWithin(name, given[name] ?? fallback, range)];
    });
    return build(Object.fromEntries(values));
  };
  return Object.assign(create, { about });
}

/** Returns a value, or refuses one out of range. A flag needs no `name`, since its message has one. */
export function checkWithin(
  name: string | undefined,
  value: number,
  [low, high]: Interval = POSITIVE,
): number {
  if (typeof value === "number" && value >= low && value <= high) return value;
  const [from, to] = [low, high].map((bound) =>
    `${bound}`.replace(/0{6,}$/, (zeros) => `e${zeros.length}`).replace("+", ""),
  );
  const cause = name === undefined ? "" : `${name} = ${value} is not allowed: `;
  throw new InputError(
    `${cause}use a ${low > 0 ? "positive " : ""}number from ${from} to ${to} (in atomic units)`,
  );
}

/** Returns a quantum number, or refuses one that names no level. */
export function checkLevel(
  n: number,
  [first, last]: Interval,
  symbol = "n",
  where = "here",
): number {
  if (Number.isInteger(n) && n >= first && n <= last) return n;
  const allowed = first === last ? `${first}` : `a whole number from ${first} to ${last}`;
  throw new InputError(`there is no level ${symbol} = ${n} ${where}: use ${allowed}`);
}
