// A picture of a molecule as the manifest has it.
import * as v from "valibot";
import { CUBE_QUANTITIES } from "../../../chemistry/model.js";
import { compareOrbitals, DENSITY_KINDS } from "../../../chemistry/orbitals.js";

const text = v.pipe(v.string(), v.regex(/^\P{Cc}*$/u));
const finite = v.pipe(v.number(), v.finite());
const whole = v.pipe(v.number(), v.safeInteger());
const from = (least: number) => v.pipe(whole, v.minValue(least));

const OF_A_FILE = {
  /** The file's name without its extension, after as many folders as tell it from the others. */
  molecule: v.pipe(text, v.nonEmpty()),
  /** Of the file and the way it was read. */
  digest: v.pipe(v.string(), v.regex(/^[0-9a-f]{16}$/)),
  /** "C8H10N4O2" */
  formula: v.pipe(v.string(), v.regex(/^(?:[A-Z][a-z]*\d*)*$/)),
  atoms: from(0),
  /** The name of the cube that colours the surface. */
  colorBy: v.optional(text),
};

export const MOLECULE_STATE = v.variant("shows", [
  v.object({
    ...OF_A_FILE,
    shows: v.literal("orbital"),
    unrestricted: v.boolean(),
    spin: v.picklist(["alpha", "beta"]),
    number: from(1),
    label: text,
    aboveHomo: whole,
    /** In hartree; null for a natural orbital. */
    energy: v.nullable(finite),
    occupation: finite,
    symmetry: text,
  }),
  v.object({ ...OF_A_FILE, shows: v.literal("density"), density: v.picklist(DENSITY_KINDS) }),
  v.object({
    ...OF_A_FILE,
    shows: v.literal("cube"),
    number: from(1),
    holds: v.picklist(CUBE_QUANTITIES),
    /** The cube has other sets, or lists this one's number. */
    numbered: v.boolean(),
  }),
]);

export type MoleculeState = v.InferOutput<typeof MOLECULE_STATE>;
export type OrbitalState = Extract<MoleculeState, { shows: "orbital" }>;

/** At four bytes each, this many characters leave room for the rest within a name of 255. */
const LONGEST_STEM = 55;

/** What a molecule's name becomes in the names of files. */
export const moleculeStem = (name: string): string =>
  [...name.normalize().replace(/[^\p{L}\p{M}\p{N}_.+-]+/gu, "_")]
    .slice(-LONGEST_STEM)
    .join("")
    .replace(/^[.-]+/, "") || "_";

/** "caffeine_051", "caffeine_051b", "caffeine_spin-density" */
export function stemOf(state: MoleculeState): string {
  const stem = moleculeStem(state.molecule);
  if (state.shows === "density") return `${stem}_${state.density === "spin" ? "spin-" : ""}density`;
  const spin = state.shows === "orbital" && state.spin === "beta" ? "b" : "";
  return `${stem}_${`${state.number}`.padStart(3, "0")}${spin}`;
}

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** Puts job2 before job10, in every locale. */
const sortKey = (name: string): string =>
  name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, "0"));

/** By molecule, then its orbitals by energy, then its densities. */
export function compareStates(a: MoleculeState, b: MoleculeState): number {
  if (a.molecule !== b.molecule)
    return (
      compareText(sortKey(a.molecule), sortKey(b.molecule)) || compareText(a.molecule, b.molecule)
    );
  if (a.digest !== b.digest) return compareText(a.digest, b.digest);
  if (a.shows === "orbital" && b.shows === "orbital") return compareOrbitals(a, b);
  if (a.shows === "cube" && b.shows === "cube") return a.number - b.number;
  return compareText(b.shows, a.shows);
}
