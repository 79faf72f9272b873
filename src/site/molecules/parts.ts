// What the page needs to draw a molecule, as scripts: a page opened from a file may not load data.
import type { Entry } from "../../atlas/collections/collection.js";
import {
  type MoleculeState,
  moleculeStem,
  stemOf,
} from "../../atlas/collections/molecules/state.js";
import { pictureOf } from "../../atlas/store/read-atlas.js";
import { canonicalJson, rendererVersion } from "../../atlas/store/recipe.js";
import { inAscii } from "../../base/ascii.js";
import { isInputError } from "../../base/errors.js";
import type { Source } from "../../sources/source.js";
import { assetPath } from "../ownership.js";
import type { Derived } from "../pictures.js";
import { packSource } from "../viewer/pack.js";

/** Some fields of a packed source, or the reason why a page cannot have them. */
export type SourcePart = { readonly fields: object } | { readonly refusal: string };

function packedPart(fields: object): SourcePart {
  try {
    return { fields: packSource(fields as Source) };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { refusal: error.message };
  }
}

/** In ASCII, which no server's idea of the encoding can spoil. */
const scriptOf = (address: string, part: SourcePart): string =>
  inAscii(`Object.assign(globalThis.orbitals ??= {}, ${JSON.stringify({ [address]: part })});\n`);

/** The scripts whose fields add up to an entry's source. Pictures share a basis, and a cube that colours them. */
export function sourceScripts(folder: string, entry: Entry<MoleculeState>): Derived[] {
  const { state, sources = [] } = entry;
  const script = (stem: string, madeFrom: unknown, takes: (key: string) => boolean): Derived => {
    const path = assetPath(stem, canonicalJson([rendererVersion(), madeFrom]), "js");
    return {
      path,
      async make() {
        const [source] = (await pictureOf(folder, entry)).sources;
        const fields = Object.entries(source).filter(([key]) => takes(key));
        return scriptOf(path, packedPart(Object.fromEntries(fields)));
      },
    };
  };
  const shared = new Map<string, Derived>();
  const share = (field: string, stem: string, madeFrom: unknown): unknown =>
    shared.set(
      field,
      script(stem, madeFrom, (key) => key === field),
    );
  if (state.shows === "orbital")
    share("basis", `${moleculeStem(state.molecule)}-basis`, sources[0].sha256);
  if (state.colorBy !== undefined)
    share("colouredBy", "colours", [state.colorBy, sources[sources.length - 1].sha256]);
  const own = [state, sources.map(({ sha256 }) => sha256)];
  return [...shared.values(), script(stemOf(state), own, (key) => !shared.has(key))];
}
