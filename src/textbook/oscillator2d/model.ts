import { oscillator } from "../oscillator/model.js";
import { defineModel, MASS, STIFFNESS } from "../shared/numerics/model.js";
import { separable } from "../shared/numerics/separable.js";

/** V = k(x² + y²)/2. A state is [nx, ny], each from 0. */
export const oscillator2d = defineModel(
  {
    name: "oscillator2d",
    title: "2D oscillator",
    summary: "the oscillator in a plane, V = k(x² + y²)/2",
    examples: ["orbitals model oscillator2d --nx 2 --ny 3 --show surface -o state.png"],
    parameters: { k: STIFFNESS, mass: MASS },
  },
  (parameters) => separable([oscillator(parameters), oscillator(parameters)]),
);
