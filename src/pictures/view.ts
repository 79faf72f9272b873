import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { LengthUnit } from "../base/units.js";
import { asLength, grouped, optional, toggle } from "../options/option.js";
import { distance } from "../options/quantities.js";
import { integer } from "../options/types.js";
import { prepare, type Source } from "../sources/source.js";
import type { Look } from "./look.js";

/** What the descriptions of all views share. Their lengths are in Bohr radii; `unit` is for the labels. */
export interface ViewBase {
  readonly look: Look;
  /** Several are drawn as panels on one scale. */
  readonly sources: readonly Source[];
  readonly unit: LengthUnit;
  /** Makes the picture a frame of an animation. */
  readonly series?: Series;
}

/** What a frame must know of the other frames, for nothing to jump between them. */
export interface Series {
  /** Those whose pictures must share one box, one scale and one set of isovalues with this one. */
  readonly sources: readonly Source[];
  /** Offsets of a slice that share them too. */
  readonly offsets?: readonly number[];
  /** Degrees by which this frame's camera has gone round an axis, if it moves. */
  readonly turn?: number;
  /** That axis: 0 for x, 1 for y, and by default z. */
  readonly around?: number;
  /** Degrees by which the axis of that turn leans from z, away from the first frame's camera. */
  readonly lean?: number;
}

/** The box and the grid of a slice or a 3D view. */
export const BOX_OPTIONS = grouped("Box", {
  /** Half the box's width, in `unit`. Default: it fits the states. */
  extent: asLength(
    optional(
      "--extent <length>",
      "half the box's width (default: fits the state)",
      distance(1e-9, 1e9),
    ),
  ),
  /** Points along each side of the grid. Default: as many as the states need. */
  grid: optional(
    "--grid <points>",
    "points along each side of the grid",
    integer(8, LIMITS.grid.plane),
  ),
});

export const NODES_OPTION = toggle("--nodes", "draw the nodes");

export function checkPanelCount(count: number): void {
  if (count > LIMITS.panels)
    throw new InputError(
      `${count} panels are past the limit of ${LIMITS.panels}: use render or batch for more`,
    );
}

/** Stands for a picture's description in the key of a cache. Titles and names change no pixel of a panel. */
export const pictureKey = ({ look, series, ...options }: ViewBase): string =>
  JSON.stringify({
    ...options,
    sources: options.sources.length,
    labels: undefined,
    look: { ...look, title: undefined },
    series: series && { ...series, sources: series.sources.map((source) => prepare(source).key) },
  });
