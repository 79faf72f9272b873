import { type Lattice, samplePoints, type Values } from "../../kernels/field.js";
import { BOHRS_PER, type LengthUnit } from "../base/units.js";
import { radiusEnclosing } from "../field/density-histogram.js";
import { type Drawable, lengthPower } from "../field/drawable.js";
import { checkGridLimits } from "../field/grid-limits.js";
import { layerPoints } from "../field/mesh/grid.js";
import { type PlaneAxes, type PlaneName, planeAxes } from "../field/plane/axes.js";
import { toDigits } from "../math/numbers.js";
import { AXES, add, dot, ORIGIN, scale, type Vector } from "../math/vector.js";

/** A cube about the origin or `middle`, or a square on one plane, with points from −extent to +extent. */
export interface EvenGrid {
  /** Of the lengths here, and ψ is in unit^(−3/2). */
  readonly unit: LengthUnit;
  readonly extent: number;
  /** Points along each side, both ends included. */
  readonly points: number;
  /** Of a molecule's grid, which need not lie near the origin. */
  readonly middle?: Vector;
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
export function* gridRows(drawable: Drawable, grid: EvenGrid): Generator<GridRow> {
  if (drawable.gridded) return yield* sampledRows(drawable, drawable.gridded.sample, grid);
  const [psi, coordinates, bohrs] = [
    drawable.wavefunction(),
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

/** The rows of a molecule or a cube, sampled a sheet at a time in single precision. */
function* sampledRows(
  drawable: Drawable,
  sample: (lattice: Lattice) => Float32Array,
  grid: EvenGrid,
): Generator<GridRow> {
  const { unit, extent, points, plane, middle = ORIGIN } = grid;
  const [coordinates, bohrs] = [gridCoordinates(grid), BOHRS_PER[unit]];
  const [normal, right, up] = plane ? [plane.normal, plane.right, plane.up] : AXES;
  const [step, gain] = [(2 * extent * bohrs) / (points - 1), bohrs ** lengthPower(drawable)];
  const [re, im] = [new Float64Array(points), new Float64Array(points)];
  for (const height of plane ? [plane.offset - dot(middle, normal)] : coordinates) {
    const centre = add(middle, scale(normal, height));
    const values = sample({
      origin: scale(add(centre, scale(add(right, up), -extent)), bohrs),
      steps: [normal, scale(right, step), scale(up, step)],
      counts: [1, points, points],
    });
    for (let row = 0; row < points; row++) {
      for (let k = 0; k < points; k++) re[k] = gain * values[row * points + k];
      yield { start: add(centre, scale(right, coordinates[row])), direction: up, re, im };
    }
  }
}

/** The rows of `gridRows` for a cube in Bohr radii, from the SIMD kernel: in single precision. */
export function* quickRows(drawable: Drawable, grid: EvenGrid): Generator<Values> {
  const middle = drawable.centre;
  const field = drawable.field(middle);
  const [xs, ys, zs] = middle.map((place) =>
    Float32Array.from(gridCoordinates(grid), (coordinate) => coordinate - place),
  );
  const layer = layerPoints(ys, zs);
  for (const x of xs) {
    layer.x.fill(x);
    const { re, im } = samplePoints(field, layer);
    for (let at = 0; at < re.length; at += zs.length)
      yield { re: re.subarray(at, at + zs.length), im: im.subarray(at, at + zs.length) };
  }
}

/** What a user says of a grid. Lengths are in `unit`; without a plane it is a volume. */
export interface GridRequest {
  readonly unit: LengthUnit;
  readonly extent?: number;
  readonly grid?: number;
  readonly plane?: PlaneName | Vector;
  readonly offset?: number;
}

/** The default box holds at least this share of the probability. */
const BOXED_SHARE = 0.999;

/** Half the width of a box about the origin that fits the state, rounded up to two digits. */
function fittingExtent(drawable: Drawable, unit: LengthUnit): number {
  const reach = radiusEnclosing(drawable, BOXED_SHARE);
  const extent =
    (reach + (drawable.gridded ? 0 : Math.max(...drawable.centre.map(Math.abs)))) / BOHRS_PER[unit];
  const step = 10 ** Math.floor(Math.log10(extent) - 1);
  return toDigits(step * Math.ceil(extent / step), 2);
}

/** In Bohr radii. */
const MOLECULE_STEP = 0.2;

function defaultPoints(drawable: Drawable, flat: boolean, extent: number): number {
  if (drawable.gridded && !flat)
    return Math.min(256, Math.max(81, 1 + 2 * Math.ceil(extent / MOLECULE_STEP)));
  const n = drawable.resolution.highestShell;
  return flat ? Math.max(400, 20 * n) : Math.min(256, Math.max(100, 14 * n));
}

/** The grid that was asked for, with what was left out made to fit the state. */
export function fittedGrid(drawable: Drawable, request: GridRequest): EvenGrid {
  const { unit, extent, grid, plane, offset = 0 } = request;
  checkGridLimits([drawable], plane ? "plane" : "volume", grid);
  const half = extent ?? fittingExtent(drawable, unit);
  // Round, so that the points are, and the same for all of a file's orbitals.
  const decimals = 1 + Math.round(Math.log10(BOHRS_PER[unit]));
  const [x, y, z] = drawable.centre.map(
    (place) => Number((place / BOHRS_PER[unit]).toFixed(Math.max(0, decimals))) + 0,
  );
  return {
    unit,
    extent: half,
    middle: drawable.gridded && [x, y, z],
    points: grid ?? defaultPoints(drawable, plane !== undefined, half * BOHRS_PER[unit]),
    plane: plane && { ...planeAxes(plane), offset },
  };
}
