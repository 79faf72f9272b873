import { InputError } from "../../../base/errors.js";
import { box } from "../../box/model.js";
import { oscillator } from "../../oscillator/model.js";
import {
  defineModel,
  type LineModel,
  MASS,
  type Model,
  type Parameter,
  STIFFNESS,
} from "./model.js";

/** Independent motions along x, y and perhaps z: a state and a place have one number for each. */
export interface SeparableModel extends Model<readonly number[], readonly number[], number> {
  readonly axes: readonly LineModel[];
}

function separable(axes: readonly LineModel[]): SeparableModel {
  const checked = (numbers: readonly number[]): readonly number[] => {
    if (numbers.length === axes.length) return numbers;
    throw new InputError(`give ${axes.length} numbers, one for each axis`);
  };
  return {
    axes,
    potential: (at) => checked(at).reduce((sum, x, i) => sum + axes[i].potential(x), 0),
    // Sorted, so that states which differ by a swap of axes round alike.
    energy: (state) =>
      checked(state)
        .map((n, i) => axes[i].energy(n))
        .sort((a, b) => a - b)
        .reduce((sum, energy) => sum + energy),
    wavefunction(state) {
      const factors = checked(state).map((n, i) => axes[i].wavefunction(n));
      return (at) => checked(at).reduce((product, x, i) => product * factors[i](x), 1);
    },
  };
}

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
