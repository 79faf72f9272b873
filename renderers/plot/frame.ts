import { type Axis, fractionAlong } from "../figure/axes.js";
import type { Box, Point } from "../figure/figure.js";
import type { Theme } from "../figure/theme.js";
import type { Curve } from "./plot.js";

/** A panel's place on the page, and the values along its sides. */
export interface Frame {
  readonly box: Box;
  readonly x: Axis;
  readonly y: Axis;
  readonly theme: Theme;
  /** The type size of its numbers and labels. */
  readonly size: number;
  /** Its type is large beside the gaps in the data. */
  readonly compact?: boolean;
}

/** Drops a baseline so that the line of text is centred on a height. */
export const HALF_HEIGHT = 0.36;

/** Values farther than this many frames away are drawn there, where coordinates are still exact. */
const FAR = 100;

function along(axis: Axis, value: number): number {
  const fraction = fractionAlong(axis, axis.log ? Math.max(0, value) : value);
  return Math.max(-FAR, Math.min(FAR, fraction));
}

export const pageX = ({ box, x }: Frame, value: number): number =>
  box.x + box.width * along(x, value);

export const pageY = ({ box, y }: Frame, value: number): number =>
  box.y + box.height * (1 - along(y, value));

export const onPage = (frame: Frame, [x, y]: Point): Point => [pageX(frame, x), pageY(frame, y)];

export function holds({ x, y, width, height }: Box, [across, down]: Point): boolean {
  const slack = 1e-6;
  return (
    across >= x - slack &&
    across <= x + width + slack &&
    down >= y - slack &&
    down <= y + height + slack
  );
}

/** The unbroken runs of a curve, on the page. */
export function runsOf(frame: Frame, { x, y }: Curve): Point[][] {
  const runs: Point[][] = [[]];
  for (let i = 0; i < x.length; i++) {
    const point = onPage(frame, [x[i], y[i]]);
    if (Number.isNaN(point[0] + point[1])) runs.push([]);
    else runs[runs.length - 1].push(point);
  }
  return runs.filter((run) => run.length > 1);
}
