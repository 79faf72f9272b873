// What an atlas keeps of a file, and the sources that it gives back. An orbital has two files, so
// that all of a molecule's share the first, and none changes when more orbitals are drawn:
//
//   NAME.CHECKSUM.bin      the atoms and the basis, as a stored molecule without orbitals
//   NAME_051.CHECKSUM.f64  the orbital's coefficients, as little-endian float64
//
// A density is one stored molecule with the occupied orbitals, and a cube's set is one with that set.
// The cube of --color-by comes last.
import { InputError } from "../../../base/errors.js";
import type { Molecule } from "../../../chemistry/model.js";
import { densityTerms } from "../../../chemistry/orbitals.js";
import { basisSize } from "../../../chemistry/shells.js";
import { decodeMolecule, encodeMolecule } from "../../../formats/chemistry/stored.js";
import type { FileSource } from "../../../sources/molecule/choice.js";
import { colouringIn } from "../../../sources/molecule/files.js";
import type { SourceFile } from "../../store/files.js";
import type { Ingredients, Item } from "../collection.js";
import type { MoleculeState } from "./state.js";

/** The stored molecule that a source needs: for an orbital, the basis alone. */
export function storedPart(molecule: Molecule, source: FileSource): Uint8Array {
  if (molecule.kind === "cube")
    return encodeMolecule({ ...molecule, fields: source.kind === "grid" ? [source.field] : [] });
  const terms = source.kind === "molecule" && "terms" in source.shows ? source.shows.terms : [];
  // The last digits of the error are rounding, which shards on unlike machines need not share.
  const convention = { ...molecule.convention, error: +molecule.convention.error.toFixed(6) };
  return encodeMolecule({ ...molecule, convention, orbitals: terms.map(({ orbital }) => orbital) });
}

export const coefficientBytes = (coefficients: Float64Array): Uint8Array =>
  new Uint8Array(coefficients.slice().buffer);

/** A basis serves many pictures, and is decoded once for them. */
const bases = new WeakMap<SourceFile, Promise<Molecule>>();

/** What a picture of an atlas was drawn from. */
export async function keptSource(
  { state, sources = [] }: Item<MoleculeState>,
  read: Ingredients["read"],
): Promise<FileSource> {
  const decoded = async (file: SourceFile): Promise<Molecule> =>
    decodeMolecule(file.path, await read(file));
  const [first, second] = sources;
  const unfit = (file: SourceFile): InputError =>
    new InputError(`${file.path} does not suit its picture: render again from the molecule's file`);
  const paint = sources[sources.length - 1];
  const common = {
    name: state.molecule,
    id: `${state.digest} ${first.sha256}`,
    colouredBy:
      state.colorBy === undefined
        ? undefined
        : colouringIn({ name: state.colorBy, id: paint.sha256, molecule: await decoded(paint) }),
  };
  const pending = bases.get(first) ?? decoded(first);
  if (state.shows === "orbital") bases.set(first, pending);
  const molecule = await pending;
  if (molecule.kind === "cube") {
    const { title, atoms, fields } = molecule;
    if (state.shows !== "cube" || fields[0]?.number !== state.number) throw unfit(first);
    return { kind: "grid", ...common, title, atoms, field: fields[0], numbered: state.numbered };
  }
  if (state.shows === "cube") throw unfit(first);
  const basis = { atoms: molecule.atoms, shells: molecule.shells };
  if (state.shows === "density") {
    const { density } = state;
    const shows = { density, terms: densityTerms(molecule, density) };
    return { kind: "molecule", ...common, basis, shows };
  }
  const bytes = await read(second);
  if (bytes.length !== 8 * basisSize(basis.shells)) throw unfit(second);
  const coefficients = new Float64Array(new Uint8Array(bytes).buffer);
  if (!coefficients.every(Number.isFinite)) throw unfit(second);
  const { spin, number, aboveHomo, energy, occupation, symmetry, unrestricted } = state;
  const orbital = { spin, number, aboveHomo, energy, occupation, symmetry, coefficients };
  return { kind: "molecule", ...common, basis, shows: { orbital, unrestricted } };
}
