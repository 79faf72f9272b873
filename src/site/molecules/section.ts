import { molecules } from "../../atlas/collections/molecules/index.js";
import type { MoleculeState } from "../../atlas/collections/molecules/state.js";
import type { Plate } from "../catalogue.js";
import { SOME_FILE } from "../command-line.js";
import type { Section } from "../section.js";
import { GUIDE } from "./guide.js";
import { sourceScripts } from "./parts.js";

export interface MoleculePlate extends Plate {
  readonly state: MoleculeState;
  /** The addresses of the scripts that hold its source. */
  readonly parts: readonly `site/${string}`[];
}

function choiceOf(state: MoleculeState): string[] {
  if (state.shows === "density") return ["--density", state.density];
  const number = ["--mo", `${state.number}`];
  if (state.shows === "cube")
    return [...(state.numbered ? number : []), "--cube-holds", state.holds];
  return state.unrestricted ? [...number, "--spin", state.spin] : number;
}

export const moleculesSection: Section<MoleculeState, MoleculePlate> = {
  name: "molecules",
  collection: molecules,
  title: "Molecular Orbitals",
  guide: GUIDE,
  thumbnail: { width: 400, height: 300, themed: true },
  offersSigns: false,
  subject: ({ state }) => [
    ...[SOME_FILE, ...choiceOf(state)],
    ...(state.colorBy === undefined ? [] : ["--color-by", "CUBE"]),
  ],
  describe: (shown, { folder, add }) =>
    shown.map(({ entry }) => ({
      state: entry.state,
      parts: sourceScripts(folder, entry).map(add) as `site/${string}`[],
    })),
};
