import { least } from "d3-array";
import { orbitalState } from "../../hydrogen/state.js";
import { hydrogenSource } from "../../sources/hydrogen/source.js";
import type { Gallery } from "../browser/gallery.js";
import { altText, CAPTIONS, plainName } from "../orbitals/labels.js";
import { orbitalGap } from "../orbitals/neighbours.js";
import { notesOn } from "./notes.js";
import { search } from "./search.js";
import type { HydrogenPlate } from "./section.js";
import { shellRows } from "./table.js";

const nearest = (plates: readonly HydrogenPlate[], like: HydrogenPlate) =>
  least(plates, (plate) => orbitalGap(plate, like));

export const hydrogenGallery: Gallery<HydrogenPlate> = {
  lead: "The shapes that one electron can take around a nucleus, shell by shell.",
  examples: ["3dxy", "4f", "iron"],
  caption: (kind) => CAPTIONS[kind],
  table: ({ found }) => shellRows(found),
  search,
  nearest,
  vertical: (plates, from, side) =>
    nearest(
      plates.filter(({ orbital }) => Math.sign(orbital.n - from.orbital.n) === side),
      from,
    ),
  name: plainName,
  alt: altText,
  notes: notesOn,
  source: async ({ orbital, atom }) => hydrogenSource(orbitalState(orbital, atom)),
};
