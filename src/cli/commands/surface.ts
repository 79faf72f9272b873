import { defineCommand } from "../command.js";
import { STATE_HELP } from "../state-flags.js";
import { VIEW_FLAGS, viewFrom, viewWork } from "../view-command.js";
import { SURFACE_FLAGS, surfaceOptionsFrom } from "../view-flags.js";

export const surface = defineCommand({
  name: "surface",
  summary: "draw a state as lit isosurfaces",
  description: `Draws surfaces of equal probability density, coloured by sign or phase. Several states, or a subshell such as 3d, are drawn as panels on one scale.\n\n${STATE_HELP}`,
  operands: "<state...>",
  flags: { ...SURFACE_FLAGS, ...VIEW_FLAGS },
  examples: [
    "orbitals surface 3d --theme light",
    "orbitals surface 4s --cutaway octant",
    'orbitals surface "2px@(0,0,3) + 3dxz@(0,0,-3)" --levels 0.25,0.5,0.75',
  ],
  plan(operands, values) {
    const options = surfaceOptionsFrom(values);
    return viewWork(
      { view: "surface", ...viewFrom(operands, values), ...options },
      operands,
      values,
    );
  },
});
