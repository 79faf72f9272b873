import { hydrogen } from "../../atlas/collections/hydrogen/index.js";
import { type OrbitalNumbers, orbitalOf } from "../../atlas/collections/hydrogen/selection.js";
import type { HydrogenicSystem } from "../../hydrogen/state.js";
import type { OrbitalPlate } from "../orbitals/labels.js";
import { stateWord } from "../orbitals/state-word.js";
import { SQUARE_TILE } from "../pictures.js";
import type { Section } from "../section.js";
import { GUIDE } from "./guide.js";

export interface HydrogenPlate extends OrbitalPlate {
  readonly atom: HydrogenicSystem;
}

export const hydrogenSection: Section<OrbitalNumbers, HydrogenPlate> = {
  name: "hydrogen",
  collection: hydrogen,
  title: "The Periodic Table of Orbitals",
  guide: GUIDE,
  thumbnail: SQUARE_TILE,
  offersSigns: true,
  subject: ({ state }) => [stateWord(state)],
  describe: (shown) =>
    shown.map(({ entry: { state, recipe } }) => ({
      orbital: orbitalOf(state),
      atom: recipe.atom ?? { charge: 1, reducedMass: 1 },
    })),
};
