import { elementFacts } from "../atoms/facts.js";
import { isElementState } from "../atoms/state.js";
import { InputError } from "../base/errors.js";
import type { LengthUnit } from "../base/units.js";
import { wavefunctionIn } from "../field/drawable.js";
import { type Facts, factsOf } from "../hydrogen/facts.js";
import * as parser from "../hydrogen/parse-state.js";
import type { State } from "../hydrogen/state.js";
import type { Complex } from "../math/complex.js";
import { readOptions, type Schema, type ValuesOf } from "../options/option.js";
import { namesElement } from "../sources/atom/options.js";
import { atomSource, sideBySide } from "../sources/atom/source.js";
import { elementStates } from "../sources/atom/subject.js";
import { STATE_OPTIONS, type StateValues, settingsFrom } from "../sources/hydrogen/options.js";
import { hydrogenSource } from "../sources/hydrogen/source.js";
import type { FileSource } from "../sources/molecule/choice.js";
import { prepare, type Source } from "../sources/source.js";
import { real } from "./arguments.js";
import { isMolecular, type MolecularState, molecularSource } from "./molecule-inputs.js";
import { inOptionWords } from "./options.js";

/** The orbital of the triple n,l,m: complex, unless the option `real` is set. */
export interface OrbitalInput {
  readonly n: number;
  readonly l: number;
  readonly m: number;
}

/** A state as it is typed on the command line, an orbital's numbers, or what `parseState` has read. */
export type StateInput = string | OrbitalInput | State;

export const isOrbitalInput = (input: unknown): input is OrbitalInput =>
  typeof input === "object" && input !== null && "n" in input;

export function tripleText({ n, l, m, ...rest }: OrbitalInput): string {
  const [stranger] = Object.keys(rest);
  if (stranger) throw new InputError(`a state has no key ${stranger}: give { n, l, m } alone`);
  if (![n, l, m].every(Number.isInteger))
    throw new InputError("give n, l and m as whole numbers, such as { n: 3, l: 2, m: -1 }");
  return `${n},${l},${m}`;
}

function spelled(input: StateInput): string | State {
  if (typeof input === "string" && /\.(molden|fchk?|cube?)(\.\w+)*$/i.test(input))
    throw new InputError("a file is no state: give (await readMolecule(path)).orbital()");
  return isOrbitalInput(input) ? tripleText(input) : input;
}

export interface AtomOptions {
  /** The nuclear charge Z. Default: 1. */
  readonly charge?: number;
  /** In electron masses, or an atom's name, such as "deuterium" or "positronium". Default: 1. */
  readonly reducedMass?: number | string;
  /** Of all lengths, in and out; ψ is then in unit^(−3/2). Default: "bohr". */
  readonly unit?: LengthUnit;
}

/** A parsed state is already settled: with one, only `unit` may be given. */
export interface StateOptions extends AtomOptions {
  /** Reads a triple n,l,m as the real orbital. Names are always real. */
  readonly real?: boolean;
  /** In atomic units, or with a unit, such as "0.2fs". Default: 0. */
  readonly time?: number | string;
  /** Takes that atom's own orbitals, not hydrogen's: "Fe", "iron", 26 or "Fe2+". Pictures take several. */
  readonly element?: string | number | readonly (string | number)[];
  /** The element's configuration, such as "[Ar] 3d6 4s1 4p1". Default: its ground state's. */
  readonly configuration?: string;
}

const SETTLED_KEYS = ["real", "charge", "reducedMass", "time", "element", "configuration"] as const;

function settled(state: State, options: StateOptions): State {
  if (isMolecular(state))
    throw new InputError("this function is for atoms: a molecule's orbital holds its own facts");
  if (!Array.isArray(state?.terms))
    throw new InputError(
      'give a state as text, such as "2px", as { n, l, m }, or as the result of parseState',
    );
  const late = SETTLED_KEYS.find((key) => options[key] !== undefined);
  if (late) throw new InputError(`${late} cannot change a parsed state: give it to parseState`);
  return state;
}

/** One state, and the values of its options and of those in `flags`. */
function readState<Flags extends Schema>(
  given: StateInput,
  flags: Flags,
  options: StateOptions,
): [State, ValuesOf<Flags> & StateValues] {
  const values = readOptions({ ...flags, ...STATE_OPTIONS }, options) as ValuesOf<Flags> &
    StateValues;
  const input = spelled(given);
  if (typeof input !== "string") return [settled(input, options), values];
  const settings: StateValues = values;
  const read = (): State =>
    namesElement(settings)
      ? elementStates([input], settings, "one")[0]
      : parser.parseState(input, settingsFrom(settings));
  return [inOptionWords(read), values];
}

/** What the functions that draw, export and sample take. */
export type Drawn = StateInput | MolecularState;

/** The options that a molecule's orbitals cannot heed are refused. */
export function molecularSources(
  states: readonly Drawn[],
  options: StateOptions,
  colorBy?: unknown,
): FileSource[] {
  const late = SETTLED_KEYS.find((key) => options[key] !== undefined);
  if (late) throw new InputError(`${late} cannot change a molecule's orbital: leave it out`);
  if (states.every(isMolecular)) return states.map((state) => molecularSource(state, colorBy));
  throw new InputError(
    colorBy === undefined
      ? "a molecule's orbitals cannot share a picture with other states: draw them apart"
      : "colorBy is for the orbitals and densities of readMolecule: leave it out",
  );
}

/** As `readState`, for what may also be a molecule's. */
export function readSource<Flags extends Schema>(
  given: Drawn,
  flags: Flags,
  { colorBy, ...options }: StateOptions & { readonly colorBy?: MolecularState },
): [Source, ValuesOf<Flags> & StateValues] {
  if (!isMolecular(given) && colorBy === undefined) {
    const [state, values] = readState(given, flags, options);
    return [sourceOf(state), values];
  }
  const values = readOptions({ ...flags, ...STATE_OPTIONS }, options) as ValuesOf<Flags> &
    StateValues;
  const [source] = molecularSources([given], options, colorBy);
  if (colorBy !== undefined && !("view" in flags))
    throw new InputError("colorBy colours the picture of a surface: leave it out");
  return [source, values];
}

const parsedStates = (texts: readonly string[], values: StateValues): State[] =>
  inOptionWords(() =>
    namesElement(values)
      ? elementStates(texts, values, "any", "textbook")
      : texts.flatMap((text) => parser.parseStates(text, settingsFrom(values), "textbook")),
  );

export const sourceOf = (state: State): Source =>
  isElementState(state) ? atomSource(state) : hydrogenSource(state);

export const sourcesOf = (states: readonly State[]): Source[] => sideBySide(states.map(sourceOf));

/** Several states, with a subshell as its real orbitals. With an element, none stands for its occupied subshells. */
export function readStates(
  inputs: StateInput | readonly StateInput[],
  values: StateValues,
  options: StateOptions,
): State[] {
  const states = [inputs]
    .flat()
    .map(spelled)
    .flatMap((input) =>
      typeof input === "string" ? parsedStates([input], values) : [settled(input, options)],
    );
  if (states.length === 0 && values.element !== undefined) return parsedStates([], values);
  if (new Set(states.map(isElementState)).size > 1)
    throw new InputError(
      "an element's states cannot share a picture with hydrogen-like ones: draw them apart",
    );
  if (states.length === 0) throw new InputError("the list of states is empty: give at least one");
  return states;
}

/** Reads and normalises a state: "3,2,-1", "2px", "sp3:2", "0.6*1s - 0.8i*2pz", "1s@(0,0,0.7)". */
export function parseState(text: string | OrbitalInput, options: StateOptions = {}): State {
  return readState(text, {}, options)[0];
}

/** Prepares ψ(x, y, z), in double precision. Lengths are in `unit`, and ψ in unit^(−3/2). */
export function wavefunction(
  state: Drawn,
  options: StateOptions = {},
): (x: number, y: number, z: number) => Complex {
  const [source, { unit }] = readSource(state, {}, options);
  const psi = wavefunctionIn(prepare(source), unit);
  return (x, y, z) => {
    const value = psi(real(x, "x"), real(y, "y"), real(z, "z"));
    if (Number.isNaN(value.re))
      throw new InputError("this place is too far: give finite x, y and z");
    return value;
  };
}

/** The energy, radii and nodes of a state on one centre, as `orbitals info --json` gives them. */
export function stateInfo(state: StateInput, options: StateOptions = {}): Facts {
  const [parsed, { unit }] = readState(state, {}, options);
  return isElementState(parsed) ? elementFacts(parsed, unit) : factsOf(parsed, unit);
}
