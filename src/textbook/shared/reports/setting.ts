import { joined, numberText, rich, type Text } from "../../../../renderers/figure/rich-text.js";
import { InputError } from "../../../base/errors.js";
import { type Dimension, type Quantity, UNITS } from "../../../base/quantities.js";
import { LENGTH_UNITS } from "../../../base/units.js";
import type { ValuesOf } from "../../../options/option.js";
import type { Definition, Parameter } from "../numerics/model.js";
import { type Labelling, PURE, type Scale } from "../plots/labelling.js";
import { ENERGY_UNITS, type UNIT_OPTIONS } from "./quantities.js";

const SYMBOLS: Record<string, Text> = {
  bohr: rich`*a*_{0}`,
  hartree: rich`*E*_{h}`,
  "cm-1": rich`cm^{−1}`,
};

function scaleOf(dimension: Dimension, unit: string | undefined): Scale {
  if (unit === undefined) return PURE;
  const units: Record<string, number> = UNITS[dimension];
  const plain = unit.replace("angstrom", "Å").replace("*", " ").replace(/2$/, "²");
  return { symbol: SYMBOLS[unit] ?? plain, size: units[unit] };
}

export type SetUpValues = Partial<ValuesOf<typeof UNIT_OPTIONS>> & {
  readonly from?: number;
  readonly to?: number;
};

export interface Setting<Built> {
  readonly model: Built;
  /** The parameters that it was made from, in atomic units. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly labelling: Labelling;
  /** Tables get columns in laboratory units. */
  readonly laboratory: boolean;
}

/** Another way to give one of a model's parameters. */
export interface Alternative {
  readonly parameter: string;
  /** All of these stand in its place. */
  readonly from: Readonly<Record<string, Parameter>>;
  /** Its value, from theirs and those of the model's other parameters. */
  value(parameters: Readonly<Record<string, number>>): number;
}

type Given = Readonly<Record<string, Quantity | undefined>>;

const givenAs = (name: string, given: Given): Quantity | undefined =>
  (name === "mass" ? given.masses : undefined) ?? given[name];

function isTaken({ parameter, from }: Alternative, given: Given): boolean {
  const missing = Object.keys(from).filter((name) => !givenAs(name, given));
  const first = Object.keys(from).find((name) => givenAs(name, given));
  if (first === undefined) return false;
  const flag = first === "mass" && given.masses ? "--masses" : `--${first}`;
  if (given[parameter])
    throw new InputError(`${flag} stands in place of --${parameter}: use one of them`);
  if (missing.length > 0)
    throw new InputError(
      `${flag} needs --${missing[0] === "mass" ? "masses" : missing[0]} beside it`,
    );
  return true;
}

/** Builds a model from its options. `others` are further quantities given, whose units count too. */
export function setUp<Built>(
  definition: Definition<string, Built>,
  values: SetUpValues,
  others: readonly Quantity[] = [],
  alternative?: Alternative,
): Setting<Built> {
  const { title, coordinate = "x", parameters: own } = definition.about;
  const given = values as Given;
  if (given.mass && given.masses)
    throw new InputError("--mass and --masses both set the mass: use one of them");
  const taken = alternative && isTaken(alternative, given) ? alternative : undefined;
  const described = Object.entries(own).flatMap((entry) =>
    entry[0] === taken?.parameter ? Object.entries(taken.from) : [entry],
  );
  const entries = described.map(([name, { dimension, symbol, fallback = 1 }]) => ({
    name,
    dimension,
    symbol,
    ...(givenAs(name, given) ?? { value: fallback }),
  }));
  const units = [...entries, ...others].flatMap(({ unit }) => unit ?? []);
  const laboratory = units.length > 0 || Boolean(values.lab);
  const typed = (names: readonly string[]): string | undefined =>
    units.find((unit) => names.includes(unit));
  const isMolecule = entries.some(
    ({ dimension, value }) => dimension === "inertia" || (dimension === "mass" && value > 100),
  );
  const lengthUnit = values.lengthUnit ?? typed(LENGTH_UNITS) ?? (laboratory ? "pm" : "bohr");
  const energyUnit =
    values.energyUnit ??
    // Joules make awkward numbers along an axis, so they must be asked for.
    typed(ENERGY_UNITS.filter((unit) => unit !== "J")) ??
    (laboratory ? (isMolecule ? "cm-1" : "eV") : "hartree");
  const settings = entries.map(({ name, dimension, value, unit, symbol: nameIn }) => {
    const { symbol, size } = scaleOf(dimension, unit);
    const suffix = unit ? rich` ${symbol}` : laboratory && dimension !== "number" ? " a.u." : "";
    return rich`${nameIn?.(unit) ?? NAMES[name] ?? name} = ${numberText(value / size, 5)}${suffix}`;
  });
  const parameters = Object.fromEntries(entries.map(({ name, value }) => [name, value]));
  if (taken) parameters[taken.parameter] = taken.value(parameters);
  return {
    model: definition(Object.fromEntries(Object.keys(own).map((name) => [name, parameters[name]]))),
    parameters,
    laboratory,
    labelling: {
      title,
      coordinate,
      settings,
      parameters: joined(settings, ",  "),
      length: scaleOf("length", lengthUnit),
      energy: scaleOf("energy", energyUnit),
      time: laboratory ? scaleOf("time", "fs") : { symbol: rich`*ħ*/*E*_{h}`, size: 1 },
      from: values.from,
      to: values.to,
    },
  };
}

const NAMES: Record<string, Text> = {
  k: rich`*k*`,
  r0: rich`*r*_{0}`,
  lambda: rich`*λ*`,
  zeta: rich`*ζ*`,
  alpha: rich`*α*`,
  charge: rich`*Z*`,
  lx: rich`*L*_{*x*}`,
  ly: rich`*L*_{*y*}`,
  lz: rich`*L*_{*z*}`,
};
