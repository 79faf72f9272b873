import { InputError } from "../base/errors.js";
import {
  fittedGrid,
  type GridRequest,
  gridCoordinates,
  gridRows,
  gridShape,
} from "../export/even-grid.js";
import { GRID_OPTION, VALUES_OPTIONS } from "../export/options.js";
import type { PlaneName } from "../field/plane/axes.js";
import type { Vector } from "../math/vector.js";
import { prepare, type Source } from "../sources/source.js";
import { type Drawn, readSource, type StateOptions, wavefunction } from "./states.js";

/** ψ at many points, in unit^(−3/2). */
export interface Samples {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** The last index runs fastest: ψ at [i][j][k] is at (i · N + j) · N + k, for N points a side. */
export interface GridSamples extends Samples {
  /** [N, N] or [N, N, N]. */
  readonly shape: readonly number[];
  /** The N coordinates along each axis, in `unit`: from −extent to +extent, both included. */
  readonly coordinates: Float64Array;
  /** For a molecule, the point that the coordinates are measured from. Else they are from the origin. */
  readonly centre?: Vector;
}

export interface GridOptions extends StateOptions {
  /** Half the box's width, in `unit` or as "50pm". Default: it holds 99.9 % of the probability. */
  readonly extent?: number | string;
  /** Points along each side. Default: 400 on a plane and 100 in a volume, more at high n. */
  readonly grid?: number;
}

export interface PlaneOptions extends GridOptions {
  /** A named plane, or a normal such as [1, 1, 0]. Default: "xz". */
  readonly plane?: PlaneName | Vector;
  /** Moves the plane along its normal, in `unit` or as "50pm". Default: 0. */
  readonly offset?: number | string;
}

/** ψ at points that are given as x, y, z, x, y, z… in `unit`. */
export function samplePoints(
  state: Drawn,
  points: ArrayLike<number>,
  options: StateOptions = {},
): Samples {
  const psi = wavefunction(state, options);
  const count = points?.length / 3;
  if (!Number.isInteger(count) || !Array.prototype.every.call(points, Number.isFinite))
    throw new InputError("give the points as one flat list of finite numbers: x, y, z, x, y, z…");
  const [re, im] = [new Float64Array(count), new Float64Array(count)];
  for (let i = 0; i < count; i++)
    ({ re: re[i], im: im[i] } = psi(points[3 * i], points[3 * i + 1], points[3 * i + 2]));
  return { re, im };
}

function sampled(source: Source, request: GridRequest): GridSamples {
  const drawable = prepare(source);
  const grid = fittedGrid(drawable, request);
  const shape = gridShape(grid);
  const count = grid.points ** shape.length;
  const [re, im] = [new Float64Array(count), new Float64Array(count)];
  let at = 0;
  for (const row of gridRows(drawable, grid)) {
    re.set(row.re, at);
    im.set(row.im, at);
    at += grid.points;
  }
  return {
    re,
    im,
    shape,
    coordinates: gridCoordinates(grid),
    ...(grid.middle && { centre: grid.middle }),
  };
}

const { extent, plane, offset } = VALUES_OPTIONS;

/** ψ on a square grid, indexed by the plane's first axis and then its second: [x][z] for "xz". */
export function samplePlane(state: Drawn, options: PlaneOptions = {}): GridSamples {
  const [source, values] = readSource(state, { grid: GRID_OPTION, extent, plane, offset }, options);
  return sampled(source, { ...values, plane: values.plane ?? "xz" });
}

/** ψ on a cubic grid about the origin, or about a molecule's middle, indexed [x][y][z]. */
export function sampleVolume(state: Drawn, options: GridOptions = {}): GridSamples {
  return sampled(...readSource(state, { grid: GRID_OPTION, extent }, options));
}
