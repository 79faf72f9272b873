import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";

export const SMALLEST_CELL = 16;

export interface SheetOptions {
  /** The width of each picture, in pixels. */
  readonly cell?: number;
}

/** The width of each picture on a sheet. `fitting` gives the widest that keeps the sheet within a side. */
export function cellWidthFor(
  fitting: (side: number) => number,
  asked: number | undefined,
  preferred: number,
): number {
  const widest = fitting(LIMITS.pictureSide);
  const cell = asked ?? Math.max(SMALLEST_CELL, preferred);
  if (cell <= widest) return cell;
  const fix =
    widest < SMALLEST_CELL ? "use an atlas with fewer pictures" : `use --cell ${widest} or less`;
  throw new InputError(
    `the sheet would be past the limit of ${LIMITS.pictureSide} pixels a side: ${fix}`,
  );
}
