import { BOHRS_PER, type LengthUnit } from "../base/units.js";
import { highestShell, type State } from "../hydrogen/state.js";
import { toDigits } from "../math/numbers.js";
import type { Vector } from "../math/vector.js";
import { densityHistogram } from "./density-histogram.js";
import { boundingRadius } from "./envelope.js";
import type { EvenGrid } from "./exact-grid.js";
import { centreOf } from "./field.js";
import { checkGridLimits } from "./grid-limits.js";
import { type PlaneName, planeAxes } from "./plane/axes.js";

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
function fittingExtent(state: State, unit: LengthUnit): number {
  const reach = boundingRadius(state, densityHistogram(state).densityEnclosing(BOXED_SHARE));
  const extent = (reach + Math.max(...centreOf(state).map(Math.abs))) / BOHRS_PER[unit];
  const step = 10 ** Math.floor(Math.log10(extent) - 1);
  return toDigits(step * Math.ceil(extent / step), 2);
}

function defaultPoints(state: State, flat: boolean): number {
  const n = highestShell(state);
  return flat ? Math.max(400, 20 * n) : Math.min(256, Math.max(100, 14 * n));
}

/** The grid that was asked for, with what was left out made to fit the state. */
export function fittedGrid(state: State, request: GridRequest): EvenGrid {
  const { unit, extent, grid, plane, offset = 0 } = request;
  checkGridLimits([state], plane ? "plane" : "volume", grid);
  return {
    unit,
    extent: extent ?? fittingExtent(state, unit),
    points: grid ?? defaultPoints(state, plane !== undefined),
    plane: plane && { ...planeAxes(plane), offset },
  };
}
