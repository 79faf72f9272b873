import { defineCommand } from "../command.js";
import { STATE_HELP } from "../state-flags.js";
import { VIEW_OPTIONS, viewFrom, viewWork } from "../view-command.js";
import { SLICE_OPTIONS, sliceOptionsFrom } from "../view-flags.js";

export const slice = defineCommand({
  name: "slice",
  summary: "draw a cross-section of a state",
  description: `Draws a state on a plane through it. Several states, or a subshell such as 3d, are drawn as panels on one scale.\n\n${STATE_HELP}`,
  operands: "<state...>",
  flags: { ...SLICE_OPTIONS, ...VIEW_OPTIONS },
  examples: [
    "orbitals slice 3dz2 --quantity real --contours --nodes",
    "orbitals slice 4,2,1 --plane 1,1,0 --quantity all",
    "orbitals slice 2p --plane all --theme light -o 2p.png",
  ],
  plan(operands, values) {
    const options = sliceOptionsFrom(values, values.unit);
    return viewWork({ view: "slice", ...viewFrom(operands, values), ...options }, operands, values);
  },
});
