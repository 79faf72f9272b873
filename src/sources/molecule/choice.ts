// From a molecule that has been read to the sources that are asked of it.
import { InputError } from "../../base/errors.js";
import type { Cube, Molecule, Wavefunction } from "../../chemistry/model.js";
import { densityTerms } from "../../chemistry/orbitals.js";
import { parseSelection, selectFields, selectOrbitals } from "../../chemistry/selection.js";
import type { ValuesOf } from "../../options/option.js";
import type { GridSource } from "../grid/source.js";
import type { CHOICE_OPTIONS } from "./options.js";
import type { MoleculeSource } from "./source.js";

export type FileSource = MoleculeSource | GridSource;

/** A molecule with the `name` and the `id` that its sources will have. */
export interface NamedMolecule {
  readonly name: string;
  readonly id: string;
  readonly molecule: Molecule;
}

type Choice = ValuesOf<typeof CHOICE_OPTIONS>;

/** Without --mo a wavefunction gives its HOMO, and a cube all its sets. Orbitals come by energy. */
export function sourcesOf({ molecule, name, id }: NamedMolecule, choice: Choice): FileSource[] {
  const named = { name, id };
  if (molecule.kind === "cube") {
    const { title, atoms, fields } = molecule;
    const numbered = fields.length > 1 || fields[0].number !== 1;
    return chosenFields(molecule, choice).map((field) => ({
      kind: "grid",
      ...named,
      title,
      atoms,
      field,
      numbered,
    }));
  }
  const basis = { atoms: molecule.atoms, shells: molecule.shells };
  return chosenOf(molecule, choice).map((shows) => ({ kind: "molecule", ...named, basis, shows }));
}

function chosenFields(cube: Cube, { mo = "all", spin, density }: Choice): Cube["fields"] {
  if (density)
    throw new InputError(
      "--density sums the orbitals of a Molden or fchk file: a cube that holds a density needs no flag, or --cube-holds density",
    );
  if (spin) throw new InputError("a cube does not tell spins apart: leave out --spin");
  return selectFields(cube, mo);
}

function chosenOf(wavefunction: Wavefunction, choice: Choice): MoleculeSource["shows"][] {
  const { mo = "homo", density } = choice;
  if (density) {
    if (choice.mo !== undefined || choice.spin)
      throw new InputError(
        `--density sums all occupied orbitals: leave out ${choice.spin ? "--spin" : "--mo"}`,
      );
    checkKnown(wavefunction, "density");
    return [{ density, terms: densityTerms(wavefunction, density) }];
  }
  const { unrestricted, orbitals } = wavefunction;
  const [first, ...rest] = parseSelection(mo);
  if (/homo|lumo|occupied/i.test(mo)) checkKnown(wavefunction, "homo");
  const single = rest.length === 0 && !("group" in first) && !first.text.includes("..");
  const spin = choice.spin ?? (single ? orbitals[0].spin : "both");
  return selectOrbitals(wavefunction, mo, spin).map((orbital) => ({ orbital, unrestricted }));
}

function checkKnown({ shortfall, convention }: Wavefunction, what: "homo" | "density"): void {
  if (shortfall?.spoils.includes(what))
    throw new InputError(
      `the file may be cut short, and its ${what === "homo" ? "HOMO" : "density"} is unknown: ${shortfall.reason}; choose orbitals by number, or vouch for the file with --convention ${convention.name}`,
    );
}

/** What tells a source from the others of its file in a file's name: "051", "051b", "spin-density". */
export function suffixOf(source: FileSource): string {
  const padded = (number: number): string => `${number}`.padStart(3, "0");
  if (source.kind === "grid") return source.numbered ? padded(source.field.number) : "";
  const { shows } = source;
  if ("density" in shows) return shows.density === "spin" ? "spin-density" : "density";
  return `${padded(shows.orbital.number)}${shows.orbital.spin === "beta" ? "b" : ""}`;
}

/** Chosen orbitals are listed in a default file name up to this many. */
const MOST_SUFFIXES = 4;

/** The start of a default file name. */
export function stemOf(sources: readonly FileSource[]): string {
  const names = [...new Set(sources.map(({ name }) => name))];
  const suffixes = [...new Set(sources.map(suffixOf))].filter(Boolean);
  const brief = (words: string[]): string[] =>
    words.length > MOST_SUFFIXES ? [`${words[0]}-${words.at(-1)}`] : words;
  const stem = [...brief(names), ...brief(suffixes)].join("_");
  // At four bytes each, this many characters leave room for the rest within a name of 255.
  return [...stem.replace(/[^\p{L}\p{N}_.+-]+/gu, "_").replace(/^[.-]+/, "")].slice(-55).join("");
}
