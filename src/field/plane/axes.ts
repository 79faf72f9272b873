import { cross, normalise, type Vector } from "../../math/vector.js";

export const PLANE_NAMES = ["xz", "xy", "yz"] as const;
export type PlaneName = (typeof PLANE_NAMES)[number];

/** Unit vectors: the plane's two axes as drawn, and the direction that an offset moves it in. */
export interface PlaneAxes {
  readonly right: Vector;
  readonly up: Vector;
  readonly normal: Vector;
}

/** Half the width and half the height of a rectangle about a plane's middle. */
export type Halves = readonly [across: number, up: number];

const UNIT: Record<string, Vector> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

/** A named plane has its first axis to the right. Any other is seen from its normal's side, with z up. */
export function planeAxes(plane: PlaneName | Vector): PlaneAxes {
  if (typeof plane === "string") {
    return {
      right: UNIT[plane[0]],
      up: UNIT[plane[1]],
      normal: UNIT["xyz".replace(plane[0], "").replace(plane[1], "")],
    };
  }
  const normal = normalise(plane);
  const level = Math.hypot(normal[0], normal[1]) < 1e-12;
  const right = level ? UNIT.x : normalise(cross(UNIT.z, normal));
  return { right, up: cross(normal, right), normal };
}
