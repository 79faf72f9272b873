import { range } from "d3-array";
import { BufferGeometry, Float32BufferAttribute } from "three";
import { AXES, scale } from "../../../math/vector.js";

/** x, y and z through the middle, in Bohr radii. */
export interface Axes {
  readonly back: number;
  readonly tip: number;
  /** The distance between ticks. */
  readonly step: number;
}

/** In pixels. */
const SIZES = { halfShaft: 0.8, head: 14, halfHead: 4.5, halfTick: 4, halfTickWidth: 0.55 };

/** A place on the axis, and pixels from there along it and across it. */
type Corner = readonly [place: number, along: number, across: number];

const quad = (a: Corner, b: Corner): Corner[] => {
  const [c, d] = [a, b].map(([place, along, across]): Corner => [place, along, -across]);
  return [a, b, c, b, d, c];
};

/** Arrows with ticks, for the shader that turns them to face the camera. */
export function axesGeometry({ back, tip, step }: Axes): BufferGeometry {
  const { halfShaft, head, halfHead, halfTick, halfTickWidth } = SIZES;
  const ticks = range(-Math.floor(back / step), (0.97 * tip) / step).filter(Boolean);
  const corners = [
    ...quad([-back, 0, halfShaft], [tip, 0, halfShaft]),
    ...quad([tip, 0, halfHead], [tip, head, 0]),
    ...ticks.flatMap((count) =>
      quad([count * step, -halfTickWidth, halfTick], [count * step, halfTickWidth, halfTick]),
    ),
  ];
  const attribute = (size: number, of: (axis: number, corner: Corner) => readonly number[]) =>
    new Float32BufferAttribute(
      AXES.flatMap((_, axis) => corners.flatMap((corner) => of(axis, corner))),
      size,
    );
  return new BufferGeometry()
    .setAttribute(
      "position",
      attribute(3, (axis, [place]) => scale(AXES[axis], place)),
    )
    .setAttribute(
      "normal",
      attribute(3, (axis) => AXES[axis]),
    )
    .setAttribute(
      "offset",
      attribute(2, (_, [, ...offset]) => offset),
    );
}
