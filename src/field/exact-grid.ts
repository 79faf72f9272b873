import { BOHRS_PER, type LengthUnit } from "../base/units.js";
import { type State, wavefunction } from "../hydrogen/state.js";
import { add, scale, type Vector } from "../math/vector.js";
import type { PlaneAxes } from "./plane/axes.js";

/** A cube about the origin, or a square on one plane, with points from −extent to +extent. */
export interface EvenGrid {
  /** Of the lengths here, and ψ is in unit^(−3/2). */
  readonly unit: LengthUnit;
  readonly extent: number;
  /** Points along each side, both ends included. */
  readonly points: number;
  readonly plane?: PlaneAxes & { readonly offset: number };
}

/** ψ along the grid's last axis. Its points are at start + coordinate · direction. */
export interface GridRow {
  readonly start: Vector;
  readonly direction: Vector;
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export const gridShape = ({ points, plane }: EvenGrid): number[] =>
  Array(plane ? 2 : 3).fill(points);

/** Exactly symmetric, so that the middle one lies in a nodal plane rather than beside it. */
export const gridCoordinates = ({ extent, points }: EvenGrid): Float64Array =>
  Float64Array.from({ length: points }, (_, i) => (extent * (2 * i - (points - 1))) / (points - 1));

/** ψ in double precision, row by row in the order [x][y][z], or [right][up] on a plane. Rows share their arrays. */
export function* gridRows(state: State, grid: EvenGrid): Generator<GridRow> {
  const [psi, coordinates, bohrs] = [
    wavefunction(state),
    gridCoordinates(grid),
    BOHRS_PER[grid.unit],
  ];
  const [re, im] = [new Float64Array(grid.points), new Float64Array(grid.points)];
  const rowFrom = (start: Vector, direction: Vector): GridRow => {
    const [[x, y, z], [dx, dy, dz], gain] = [
      scale(start, bohrs),
      scale(direction, bohrs),
      bohrs ** 1.5,
    ];
    for (let k = 0; k < coordinates.length; k++) {
      const along = coordinates[k];
      const value = psi(x + along * dx, y + along * dy, z + along * dz);
      re[k] = gain * value.re;
      im[k] = gain * value.im;
    }
    return { start, direction, re, im };
  };
  const { plane } = grid;
  for (const first of coordinates) {
    if (plane)
      yield rowFrom(add(scale(plane.normal, plane.offset), scale(plane.right, first)), plane.up);
    else for (const second of coordinates) yield rowFrom([first, second, 0], [0, 0, 1]);
  }
}
