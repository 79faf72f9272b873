// What `readMolecule` hands out, and the sources behind it. This file reads none, so the core may use it.
import { InputError } from "../base/errors.js";
import type { FileSource } from "../sources/molecule/choice.js";
import type { OrbitalFacts } from "../sources/molecule/facts.js";

/** An orbital or a density of a molecule. Every function that draws, exports or samples a state takes one. */
export interface MolecularState {
  /** The name of its molecule. */
  readonly molecule: string;
  /** "HOMO-1", "total density"; for a cube, what it holds. */
  readonly label: string;
}

/** With the facts that `orbitals info` prints. */
export interface MolecularOrbital extends MolecularState, OrbitalFacts {}

const sources = new WeakMap<object, FileSource>();

export function handOut<State extends MolecularState>(state: State, source: FileSource): State {
  sources.set(Object.freeze(state), source);
  return state;
}

export const isMolecular = (input: unknown): input is MolecularState =>
  typeof input === "object" && input !== null && "molecule" in input;

/** `colorBy` is the option of that name. */
export function molecularSource(state: MolecularState, colorBy?: unknown): FileSource {
  const source = sources.get(state);
  if (!source)
    throw new InputError("this is a copy of an orbital: give the one that readMolecule made");
  if (colorBy === undefined) return source;
  const colouredBy = sources.get(Object(colorBy));
  if (colouredBy?.kind === "grid") return { ...source, colouredBy };
  throw new InputError(
    "colorBy takes the values of a cube: give (await readMolecule(cube)).orbital()",
  );
}
