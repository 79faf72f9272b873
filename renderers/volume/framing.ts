import { extent } from "d3-array";
import type { Box, Point } from "../figure/figure.js";
import { HALO_FLOOR } from "./lighting.js";
import { outlineOf, peakWithin, type Silhouette } from "./silhouette.js";

/** Where an isosurface may be drawn, in page units. */
export interface Frame {
  readonly box: Box;
  /** The shares of the width and the height that the isosurface may fill. */
  readonly fill: Point;
  /** Boxes at the frame's corners that the isosurface stays out of. */
  readonly corners: readonly Box[];
}

export interface Fit {
  /** The place in the view, to the right and down, that goes in the frame's middle. */
  readonly centre: Point;
  readonly unitsPerLength: number;
}

/** A halo is kept inside the frame down to this |f|; what is fainter may be left out. */
const GLOW_KEPT = 0.5;
const HIGHEST_FLOOR = 0.6;

/** The largest scale at which `outline`, a set of points in the view, suits the frame. */
export function fitPoints(
  outline: readonly Point[],
  { box, fill, corners }: Frame,
  centre: Point,
): number {
  let scale = Infinity;
  for (const point of outline) {
    const [x, y] = [point[0] - centre[0], point[1] - centre[1]];
    scale = Math.min(
      scale,
      (fill[0] * box.width) / 2 / Math.abs(x),
      (fill[1] * box.height) / 2 / Math.abs(y),
    );
    for (const corner of corners) {
      const [left, top] = [corner.x - box.x - box.width / 2, corner.y - box.y - box.height / 2];
      // The scales at which the point comes level with the corner's inner sides.
      const across = (left > 0 ? left : left + corner.width) / x;
      const down = (top > 0 ? top : top + corner.height) / y;
      if (across > 0 && down > 0) scale = Math.min(scale, Math.max(across, down));
    }
  }
  return scale;
}

export function centreOf(points: readonly Point[]): Point {
  const along = (axis: number): number => {
    const [low = 0, high = 0] = extent(points, (point) => point[axis]);
    return (low + high) / 2;
  };
  return [along(0), along(1)];
}

/** Centres an isosurface, with any other points that must show, and makes it as large as the frame allows. */
export function fitSilhouette(
  silhouette: Silhouette,
  others: readonly Point[],
  frame: Frame,
  glows: boolean,
  middle?: Point,
): Fit {
  const outline = [...outlineOf(silhouette, 1), ...others];
  const centre = middle ?? centreOf(outline);
  const glow = glows ? outlineOf(silhouette, GLOW_KEPT) : [];
  const scale = Math.min(
    fitPoints(outline, frame, centre),
    fitPoints(glow, { ...frame, fill: [1, 1], corners: [] }, centre),
  );
  // An isosurface may be too small for any column of the grid to meet it.
  const whole = Math.min(frame.box.width, frame.box.height) / (silhouette.side * silhouette.step);
  return { centre, unitsPerLength: Number.isFinite(scale) ? scale : whole };
}

/** The |f| at which the halo must start for the frame not to slice it. */
export function haloFloorFor(
  silhouette: Silhouette,
  { centre, unitsPerLength }: Fit,
  box: Box,
): number {
  const [halfWidth, halfHeight] = [box.width / 2 / unitsPerLength, box.height / 2 / unitsPerLength];
  const [left, top, right, bottom] = [
    centre[0] - halfWidth,
    centre[1] - halfHeight,
    centre[0] + halfWidth,
    centre[1] + halfHeight,
  ];
  const edges: [Point, Point][] = [
    [
      [left, top],
      [right, top],
    ],
    [
      [left, bottom],
      [right, bottom],
    ],
    [
      [left, top],
      [left, bottom],
    ],
    [
      [right, top],
      [right, bottom],
    ],
  ];
  return Math.min(
    HIGHEST_FLOOR,
    Math.max(HALO_FLOOR, ...edges.map((edge) => peakWithin(silhouette, ...edge))),
  );
}
