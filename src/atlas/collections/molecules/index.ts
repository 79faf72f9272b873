import { orbitalLabel } from "../../../chemistry/orbitals.js";
import { readOptions } from "../../../options/option.js";
import { STATE_OPTIONS } from "../../../sources/hydrogen/options.js";
import { COLOUR_BY_OPTIONS, FILE_OPTIONS } from "../../../sources/molecule/options.js";
import { namesFiles } from "../../../sources/subject.js";
import { KINDS } from "../../kinds.js";
import { defineCollection } from "../collection.js";
import { SHELLS } from "../hydrogen/options.js";
import {
  compareStates,
  MOLECULE_STATE,
  type MoleculeState,
  moleculeStem,
  stemOf,
} from "./state.js";

const OPTIONS = { ...FILE_OPTIONS, ...COLOUR_BY_OPTIONS };

/** Each this many atoms take about as long again as a small molecule. */
const ATOMS_PER_COST = 60;

/** What Molden, fchk and cube files hold: surface/caffeine_051.png, and caffeine_051b.png for beta. */
export const molecules = defineCollection<MoleculeState, typeof OPTIONS>({
  name: "molecules",
  options: OPTIONS,
  defaultKinds: ["surface"],
  claims(operands) {
    const words = operands.filter((word) => !SHELLS.test(word));
    return namesFiles(words, readOptions(STATE_OPTIONS));
  },
  select: async (...request) => (await import("./selection.js")).selectMolecules(...request),
  settle(view, { enclose, plane }) {
    if (view.view === "radial") return view;
    if (view.view === "slice") return { ...view, plane };
    const fit = view.fit ?? (view.extent ? undefined : "molecule");
    return view.view === "surface" ? { ...view, fit, enclose } : { ...view, fit };
  },

  state: MOLECULE_STATE,
  check({ kind, state, sources = [] }) {
    if (KINDS[kind].view === "radial") throw new Error("a molecule has no radial curve");
    const needed = (state.shows === "orbital" ? 2 : 1) + Number(state.colorBy !== undefined);
    if (sources.length !== needed) throw new Error(`there should be ${needed} sources`);
    if (state.shows === "orbital" && state.label !== orbitalLabel(state))
      throw new Error("the label does not match the place beside the HOMO");
  },
  stem: ({ state }) => stemOf(state),
  stems: /^.+_(\d{3,}b?|(spin-)?density)$/,
  compare: compareStates,
  input: ({ molecule, digest }) => ({ name: moleculeStem(molecule), digest }),

  // The kinds of one orbital share its grid.
  group: ({ state }) => stemOf(state),
  cost: (items) =>
    items.reduce(
      (sum, { kind, state }) => sum + KINDS[kind].cost * (1 + state.atoms / ATOMS_PER_COST),
      0,
    ),
  picture: async (item, { view, read }) => ({
    ...view,
    sources: [await (await import("./kept.js")).keptSource(item, read)],
  }),
  poster: async (entries, style) => (await import("./sheet/index.js")).sheetPoster(entries, style),
  pages: async (...request) => (await import("./sheet/index.js")).sheetPages(...request),
});
