import { box } from "../box/model.js";
import { defineModel, MASS, type Parameter } from "../shared/numerics/model.js";
import { separable } from "../shared/numerics/separable.js";

const side = (axis: string): Parameter => ({ help: `the side along ${axis}`, dimension: "length" });

/** A box with a corner at the origin. A state is [nx, ny, nz], each from 1. */
export const box3d = defineModel(
  {
    name: "box3d",
    title: "3D box",
    summary: "a particle in a rectangular box",
    examples: [
      "orbitals model box3d -o levels.png",
      "orbitals model box3d --nx 2 --ny 3 --lx 1.5 --show density -o state.png",
    ],
    parameters: { lx: side("x"), ly: side("y"), lz: side("z"), mass: MASS },
  },
  ({ lx, ly, lz, mass }) => separable([lx, ly, lz].map((length) => box({ length, mass }))),
);
