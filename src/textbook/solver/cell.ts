export type Potential = (x: number) => number;

/** A stretch of the line, with V there as the three terms that a step of the sixth order needs. */
export interface Cell {
  readonly from: number;
  readonly to: number;
  readonly middle: number;
  /** h²V′ and h³V″/2, for a width h. */
  readonly slope: number;
  readonly bend: number;
}

/** Of the outer points of Gauss's three-point rule from the centre, in widths. */
export const GAUSS_OFFSET = Math.sqrt(15) / 10;

export function cellFrom(
  from: number,
  to: number,
  left: number,
  middle: number,
  right: number,
): Cell {
  const width = to - from;
  const slope = ((Math.sqrt(15) * width) / 3) * (right - left);
  return { from, to, middle, slope, bend: ((10 * width) / 3) * (left - 2 * middle + right) };
}

export function cellOf(potential: Potential, from: number, to: number): Cell {
  const [centre, offset] = [(from + to) / 2, GAUSS_OFFSET * (to - from)];
  return cellFrom(
    from,
    to,
    potential(centre - offset),
    potential(centre),
    potential(centre + offset),
  );
}

export const meanOf = ({ from, to, middle, bend }: Cell): number =>
  middle + bend / (12 * (to - from));
