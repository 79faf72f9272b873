import { orbitalKey } from "../../../hydrogen/orbital.js";
import { orbitalState } from "../../../hydrogen/state.js";
import { STATE_OPTIONS } from "../../../sources/hydrogen/options.js";
import { hydrogenSource } from "../../../sources/hydrogen/source.js";
import { KINDS } from "../../kinds.js";
import { defineCollection } from "../collection.js";
import { namedOrbitals, ORBITAL_OPTIONS } from "./options.js";
import { itemsOf, orbitalOf } from "./selection.js";
import { checkOrbital, ORBITAL_NUMBERS } from "./state.js";

/** Past this shell, grids grow with n. */
const LAST_SHELL_ON_DEFAULT_GRID = 7;

/** The orbitals of a hydrogen-like atom: cross/3_2_-1.png, radial/3_2.png. */
export const hydrogen = defineCollection({
  name: "hydrogen",
  options: {
    ...ORBITAL_OPTIONS,
    charge: STATE_OPTIONS.charge,
    reducedMass: STATE_OPTIONS.reducedMass,
  },
  defaultKinds: ["cross", "3d-real", "3d-complex"],
  select: async (operands, values, kinds) => ({
    items: itemsOf(namedOrbitals(operands, values), kinds),
    atom: { charge: values.charge, reducedMass: values.reducedMass },
  }),

  state: ORBITAL_NUMBERS,
  check(item, { atom }) {
    checkOrbital(item);
    if (!atom) throw new Error("its recipe has no atom");
  },
  stem: ({ state }) => (state.form ? orbitalKey(orbitalOf(state)) : `${state.n}_${state.l}`),
  stems: /^\d+_\d+(_-?\d+)?$/,
  compare: (a, b) => a.n - b.n || a.l - b.l || (a.m ?? 0) - (b.m ?? 0),

  // Complex orbitals of opposite m have one density, and for m = 0 it is the real orbital's too.
  group: ({ kind, state: { n, l, m = 0, form } }) =>
    `${KINDS[kind].view} ${n} ${l} ${form === "real" && m !== 0 ? `real ${m}` : Math.abs(m)}`,
  cost([{ kind, state }]) {
    const size = state.n / LAST_SHELL_ON_DEFAULT_GRID;
    return KINDS[kind].cost * (state.form && size > 1 ? size * size : (1 + Math.min(size, 1)) / 2);
  },
  picture: ({ state }, { view, atom }) => ({
    ...view,
    sources: [hydrogenSource(orbitalState(orbitalOf(state), atom))],
  }),
  poster: async (entries, style) => (await import("./poster.js")).posterOf(entries, style),
});
