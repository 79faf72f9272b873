import { BOHRS_PER } from "../base/units.js";
import { type Drawable, isRealValued } from "../field/drawable.js";
import type { Contents } from "../formats/files/atomic.js";
import { cubeFile } from "../formats/grid/cube.js";
import { npyFile } from "../formats/grid/npy.js";
import { csvTable, type Row } from "../formats/table/write.js";
import { scale } from "../math/vector.js";
import {
  type EvenGrid,
  type GridRow,
  gridCoordinates,
  gridRows,
  gridShape,
  quickRows,
} from "./even-grid.js";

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

type Parts = { re: ArrayLike<number>; im: ArrayLike<number> };

/** Is called after each row of the grid. */
type OnRow = () => void;

function* reporting<Item>(rows: Iterable<Item>, onRow: OnRow): Generator<Item> {
  for (const row of rows) {
    yield row;
    onRow();
  }
}

function* measured(rows: Iterable<Parts>, quantity: GridQuantity): Generator<Float64Array> {
  const measure = MEASURES[quantity === "psi" ? "real" : quantity];
  let values: Float64Array | undefined;
  for (const { re, im } of rows) {
    values ??= new Float64Array(re.length);
    for (let k = 0; k < values.length; k++) values[k] = measure(re[k], im[k]);
    yield values;
  }
}

function* interleaved(rows: Iterable<GridRow>, grid: EvenGrid): Generator<Float64Array> {
  const values = new Float64Array(2 * grid.points);
  for (const { re, im } of rows) {
    for (let k = 0; k < re.length; k++) {
      values[2 * k] = re[k];
      values[2 * k + 1] = im[k];
    }
    yield values;
  }
}

function* tableRows(
  drawable: Drawable,
  rows: Iterable<GridRow>,
  grid: EvenGrid,
  quantity: GridQuantity,
): Generator<Row> {
  const coordinates = gridCoordinates(grid);
  for (const { start, direction, re, im } of rows) {
    for (let k = 0; k < re.length; k++) {
      const [x, y, z] = start.map((place, axis) => place + coordinates[k] * direction[axis]);
      yield quantity === "psi"
        ? {
            x,
            y,
            z,
            re: re[k],
            im: im[k],
            density: drawable.quantity ? re[k] : MEASURES.density(re[k], im[k]),
          }
        : { x, y, z, [quantity]: MEASURES[quantity](re[k], im[k]) };
    }
  }
}

/** A cube has one real number for each point. */
export const cubeQuantity = (drawable: Drawable, quantity: GridQuantity): GridQuantity =>
  quantity === "psi" && !isRealValued(drawable) ? "density" : quantity;

/** What a file holds, in words. */
export const heldName = ({ quantity: held }: Drawable, quantity: GridQuantity): string =>
  !held ? quantity : quantity === "magnitude" ? `magnitude of ${held.name}` : held.name;

/** Each format's file of a state on a grid, as a stream. */
export const GRID_FILES = {
  cube(
    drawable: Drawable,
    { extent, points, unit, middle }: EvenGrid,
    asked: GridQuantity,
    onRow: OnRow,
  ): Contents {
    const grid: EvenGrid = {
      points,
      extent: extent * BOHRS_PER[unit],
      unit: "bohr",
      middle: middle && scale(middle, BOHRS_PER[unit]),
    };
    const quantity = cubeQuantity(drawable, asked);
    const title = `${heldName(drawable, quantity)} in atomic units: ${drawable.label.text("bohr")}`;
    const { nuclei } = drawable;
    return cubeFile(
      { ...grid, title, nuclei },
      measured(
        reporting<Parts>((drawable.gridded ? gridRows : quickRows)(drawable, grid), onRow),
        quantity,
      ),
    );
  },
  npy(drawable: Drawable, grid: EvenGrid, quantity: GridQuantity, onRow: OnRow): Contents {
    const rows = reporting(gridRows(drawable, grid), onRow);
    if (quantity === "psi" && !isRealValued(drawable))
      return npyFile(gridShape(grid), "complex", interleaved(rows, grid));
    return npyFile(gridShape(grid), "real", measured(rows, quantity));
  },
  csv: (drawable: Drawable, grid: EvenGrid, quantity: GridQuantity, onRow: OnRow): Contents =>
    csvTable(tableRows(drawable, reporting(gridRows(drawable, grid), onRow), grid, quantity)),
};
