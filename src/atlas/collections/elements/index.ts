import * as v from "valibot";
import { grouped } from "../../../options/option.js";
import { ELEMENT_OPTIONS, namesElement } from "../../../sources/atom/options.js";
import { defineCollection } from "../collection.js";
import { hydrogen } from "../hydrogen/index.js";
import { ORBITAL_OPTIONS } from "../hydrogen/options.js";
import { checkOrbital, ORBITAL_NUMBERS } from "../hydrogen/state.js";
import type { ElementOrbital } from "./state.js";

/** A symbol and perhaps a charge: it is part of a file's name. */
const SPECIES = String.raw`[A-Z][a-z]?(?:[\d.]*[+-])?`;

const OPTIONS = { ...ORBITAL_OPTIONS, ...grouped("Selection", ELEMENT_OPTIONS) };

/** The orbitals of real atoms and ions: surface/Fe_3_2_0.png, radial/Fe2+_3_2.png. */
export const elements = defineCollection<ElementOrbital, typeof OPTIONS>({
  name: "elements",
  options: OPTIONS,
  defaultKinds: hydrogen.defaultKinds,
  claims: (_, values) => namesElement(values),
  select: async (operands, values, kinds) =>
    (await import("./selection.js")).selectElements(operands, values, kinds),

  state: v.object({
    element: v.pipe(v.string(), v.regex(new RegExp(`^${SPECIES}$`))),
    atomicNumber: v.pipe(v.number(), v.integer(), v.minValue(1)),
    configuration: v.string(),
    ...ORBITAL_NUMBERS.entries,
  }),
  check: checkOrbital,
  stem: (item) => `${item.state.element}_${hydrogen.stem(item)}`,
  stems: new RegExp(`^${SPECIES}_${hydrogen.stems.source.slice(1)}`),
  compare: (a, b) =>
    a.atomicNumber - b.atomicNumber ||
    Number(a.element > b.element) - Number(a.element < b.element) ||
    hydrogen.compare(a, b),

  group: (item) => `${item.state.element} ${hydrogen.group(item)}`,
  cost: hydrogen.cost,
  picture: async ({ state }, { view }) => ({
    ...view,
    sources: [(await import("./state.js")).sourceOf(state)],
  }),
  poster: async (entries, style) => (await import("./poster.js")).posterOf(entries, style),
});
