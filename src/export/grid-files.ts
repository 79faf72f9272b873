import { BOHRS_PER } from "../base/units.js";
import { type EvenGrid, gridCoordinates, gridRows, gridShape } from "../field/exact-grid.js";
import { quickRows } from "../field/quick-grid.js";
import type { Contents } from "../formats/files/atomic.js";
import { cubeFile } from "../formats/grid/cube.js";
import { npyFile } from "../formats/grid/npy.js";
import { csvTable, type Row } from "../formats/table/write.js";
import { isRealValued } from "../hydrogen/real-form.js";
import { centresOf, type State } from "../hydrogen/state.js";
import { stateText } from "../hydrogen/state-text.js";

/** The real quantities that can be written in place of ψ. The phase is in radians. */
const MEASURES = {
  density: (re: number, im: number): number => re * re + im * im,
  real: (re: number): number => re,
  imag: (_: number, im: number): number => im,
  magnitude: (re: number, im: number): number => Math.sqrt(re * re + im * im),
  // Adding zero turns −0 into 0, so that a negative number's phase is always +π.
  phase: (re: number, im: number): number => Math.atan2(im + 0, re + 0),
};

export type GridQuantity = "psi" | keyof typeof MEASURES;

function* measured(
  rows: Iterable<{ re: ArrayLike<number>; im: ArrayLike<number> }>,
  quantity: GridQuantity,
): Generator<Float64Array> {
  const measure = MEASURES[quantity === "psi" ? "real" : quantity];
  let values: Float64Array | undefined;
  for (const { re, im } of rows) {
    values ??= new Float64Array(re.length);
    for (let k = 0; k < values.length; k++) values[k] = measure(re[k], im[k]);
    yield values;
  }
}

function* interleaved(state: State, grid: EvenGrid): Generator<Float64Array> {
  const values = new Float64Array(2 * grid.points);
  for (const { re, im } of gridRows(state, grid)) {
    for (let k = 0; k < re.length; k++) {
      values[2 * k] = re[k];
      values[2 * k + 1] = im[k];
    }
    yield values;
  }
}

function* tableRows(state: State, grid: EvenGrid, quantity: GridQuantity): Generator<Row> {
  const coordinates = gridCoordinates(grid);
  for (const { start, direction, re, im } of gridRows(state, grid)) {
    for (let k = 0; k < re.length; k++) {
      const [x, y, z] = start.map((place, axis) => place + coordinates[k] * direction[axis]);
      yield quantity === "psi"
        ? { x, y, z, re: re[k], im: im[k], density: MEASURES.density(re[k], im[k]) }
        : { x, y, z, [quantity]: MEASURES[quantity](re[k], im[k]) };
    }
  }
}

/** A cube has one real number for each point. */
export const cubeQuantity = (state: State, quantity: GridQuantity): GridQuantity =>
  quantity === "psi" && !isRealValued(state) ? "density" : quantity;

/** Each format's file of a state on a grid, as a stream. */
export const GRID_FILES = {
  cube(state: State, { extent, points, unit }: EvenGrid, asked: GridQuantity): Contents {
    const grid: EvenGrid = { points, extent: extent * BOHRS_PER[unit], unit: "bohr" };
    const quantity = cubeQuantity(state, asked);
    const title = `${quantity} in atomic units: ${stateText(state)}`;
    const nuclei = centresOf(state).map((place) => ({ charge: state.charge, place }));
    return cubeFile({ ...grid, title, nuclei }, measured(quickRows(state, grid), quantity));
  },
  npy(state: State, grid: EvenGrid, quantity: GridQuantity): Contents {
    if (quantity === "psi" && !isRealValued(state))
      return npyFile(gridShape(grid), "complex", interleaved(state, grid));
    return npyFile(gridShape(grid), "real", measured(gridRows(state, grid), quantity));
  },
  csv: (state: State, grid: EvenGrid, quantity: GridQuantity): Contents =>
    csvTable(tableRows(state, grid, quantity)),
};
