import { least } from "d3-array";
import { elementOrbital } from "../../atoms/state.js";
import { atomSource } from "../../sources/atom/source.js";
import type { Gallery } from "../browser/gallery.js";
import { kindsOf } from "../catalogue.js";
import { altText, CAPTIONS, plainName } from "../orbitals/labels.js";
import { orbitalGap } from "../orbitals/neighbours.js";
import { speciesKey, speciesOf } from "./atom.js";
import { notesOn } from "./notes.js";
import { search } from "./search.js";
import type { ElementPlate } from "./section.js";
import { elementsTable } from "./table.js";

const nearest = (plates: readonly ElementPlate[], like: ElementPlate) =>
  least(
    plates,
    (plate) =>
      Math.abs(plate.atomicNumber - like.atomicNumber) * 1e9 +
      Number(speciesKey(plate) !== speciesKey(like)) * 1e8 +
      orbitalGap(plate, like),
  );

export const elementsGallery: Gallery<ElementPlate> = {
  lead: "Where the outer electrons of real atoms are.",
  examples: ["Fe", "26", "3d"],
  caption: (kind) => CAPTIONS[kind],
  table: elementsTable,
  search,
  named(plates, name) {
    const own = plates.filter(({ element }) => element === name);
    const ofFirstKind = own.filter(({ kind }) => kind === kindsOf(own)[0]);
    return ofFirstKind.find(({ face }) => face) ?? ofFirstKind[0];
  },
  nearest,
  vertical: (plates, from, side) =>
    nearest(
      plates.filter(({ atomicNumber }) => Math.sign(atomicNumber - from.atomicNumber) === side),
      from,
    ),
  name: (plate) => `${plate.element} ${plainName(plate)}`,
  alt: (plate) => `${altText(plate)} of ${plate.element}`,
  notes: notesOn,
  source: async (plate) => atomSource(elementOrbital(speciesOf(plate), plate.orbital)),
};
