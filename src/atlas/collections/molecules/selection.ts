// From the files that `render` is given to the items of an atlas.
import { InputError, isInputError } from "../../../base/errors.js";
import { formulaOf } from "../../../chemistry/formula.js";
import { orbitalLabel } from "../../../chemistry/orbitals.js";
import type { FileSource } from "../../../sources/molecule/choice.js";
import {
  checkOverrides,
  colouringIn,
  type OpenedFile,
  openMolecule,
  sourcesIn,
} from "../../../sources/molecule/files.js";
import type { FileValues } from "../../../sources/molecule/options.js";
import type { KindName } from "../../kinds.js";
import { type SourceFile, shortDigest, sourceFile } from "../../store/files.js";
import type { Item, Selection } from "../collection.js";
import { coefficientBytes, storedPart } from "./kept.js";
import { namedPaths } from "./names.js";
import { type MoleculeState, moleculeStem, stemOf } from "./state.js";

const DEFAULT_ORBITALS = "homo-4..lumo+4";

/** Past this many bytes, what is to be kept is not held in memory, and its file is read again. */
const MOST_HELD = 2 ** 28;

type Shown = Omit<Item<MoleculeState>, "kind"> & { readonly sources: readonly SourceFile[] };

function checkKinds(kinds: readonly KindName[], { colorBy }: FileValues): void {
  if (kinds.includes("radial"))
    throw new InputError("a molecule has no radial function: leave radial out of --kinds");
  if (kinds.includes("3d-complex"))
    throw new InputError("a file's orbitals are real: use 3d-real in --kinds, not 3d-complex");
  if (colorBy !== undefined && !kinds.includes("surface"))
    throw new InputError("--color-by colours a surface: add surface to --kinds");
}

function chosenIn(file: OpenedFile, values: FileValues): FileSource[] {
  if (file.molecule.kind === "cube" || values.density) return sourcesIn(file, values);
  const { mo = DEFAULT_ORBITALS, spin = "both" } = values;
  return sourcesIn(file, { ...values, mo, spin });
}

function stateOf({ name, id, molecule }: OpenedFile, source: FileSource): MoleculeState {
  const common = {
    molecule: name,
    formula: formulaOf(molecule.atoms),
    atoms: molecule.atoms.length,
  };
  if (source.kind === "grid") {
    const { number, holds } = source.field;
    const { numbered } = source;
    return { ...common, digest: shortDigest(id), shows: "cube", number, holds, numbered };
  }
  const [digest, { shows }] = [shortDigest(id), source];
  if ("density" in shows) return { ...common, digest, shows: "density", density: shows.density };
  const { spin, number, aboveHomo, energy, occupation, symmetry } = shows.orbital;
  return {
    ...{ ...common, digest, shows: "orbital", unrestricted: shows.unrestricted },
    ...{ spin, number, label: orbitalLabel(shows.orbital), aboveHomo },
    ...{ energy, occupation, symmetry },
  };
}

/** Outside `shownIn`, so that the function holds on to no molecule. */
function partReader(open: () => Promise<OpenedFile>, values: FileValues) {
  return (place: number) => async (): Promise<Uint8Array> => {
    const file = await open();
    const chosen = chosenIn(file, values);
    return storedPart(file.molecule, chosen[place] ?? chosen[0]);
  };
}

function shownIn(
  file: OpenedFile,
  values: FileValues,
  again: ReturnType<typeof partReader> | undefined,
): Shown[] {
  let basis: SourceFile | undefined;
  return chosenIn(file, values).map((source, place) => {
    const state = stateOf(file, source);
    if (source.kind === "molecule" && "orbital" in source.shows) {
      basis ??= sourceFile(moleculeStem(file.name), "bin", storedPart(file.molecule, source));
      const coefficients = coefficientBytes(source.shows.orbital.coefficients);
      return { state, sources: [basis, sourceFile(stemOf(state), "f64", coefficients)] };
    }
    const contents = storedPart(file.molecule, source);
    return { state, sources: [sourceFile(stemOf(state), "bin", contents, again?.(place))] };
  });
}

/** The cube of --color-by. */
async function paintFrom(path: string, signal?: AbortSignal) {
  const file = await openMolecule(path, { signal });
  const kept = sourceFile(file.name, "bin", storedPart(file.molecule, colouringIn(file)));
  return { name: file.name, kept, warnings: file.warnings };
}

export async function selectMolecules(
  operands: readonly string[],
  values: FileValues,
  kinds: readonly KindName[],
  signal?: AbortSignal,
): Promise<Selection<MoleculeState>> {
  checkKinds(kinds, values);
  const paint = values.colorBy === undefined ? undefined : await paintFrom(values.colorBy, signal);
  const items: Item<MoleculeState>[] = [];
  const [refusals, notes, warnings]: string[][] = [[], [], [...(paint?.warnings ?? [])]];
  const held = { bytes: 0, kinds: new Set<OpenedFile["molecule"]["kind"]>() };
  for (const { path, name } of namedPaths(operands)) {
    const open = async () => ({ ...(await openMolecule(path, { ...values, signal })), name });
    try {
      const file = await open();
      held.kinds.add(file.molecule.kind);
      const again = held.bytes > MOST_HELD ? partReader(open, values) : undefined;
      for (const { state, sources } of shownIn(file, values, again)) {
        held.bytes += sources[sources.length - 1].bytes;
        for (const kind of kinds)
          items.push(
            paint && kind === "surface"
              ? {
                  kind,
                  state: { ...state, colorBy: paint.name },
                  sources: [...sources, paint.kept],
                }
              : { kind, state, sources },
          );
      }
      warnings.push(...file.warnings);
      if (file.molecule.kind === "cube" && !values.cubeHolds) notes.push(file.reading);
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals.push(error.message);
    }
  }
  if (refusals.length === 0) checkOverrides(held.kinds, values);
  return { items, refusals, notes, warnings };
}
