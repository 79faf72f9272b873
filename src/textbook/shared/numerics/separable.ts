import { InputError } from "../../../base/errors.js";
import type { LineModel, Model } from "./model.js";

/** Independent motions along x, y and perhaps z: a state and a place have one number for each. */
export interface SeparableModel extends Model<readonly number[], readonly number[], number> {
  readonly axes: readonly LineModel[];
}

export function separable(axes: readonly LineModel[]): SeparableModel {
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
