import { add, cross, dot, normalise, scale, type Vector } from "../../math/vector.js";

export const PLANE_NAMES = ["xz", "xy", "yz"] as const;
export type PlaneName = (typeof PLANE_NAMES)[number];

/** Unit vectors: the plane's two axes as drawn, and the direction that an offset moves it in. */
export interface PlaneAxes {
  readonly right: Vector;
  readonly up: Vector;
  readonly normal: Vector;
  /** Where along the normal an offset counts from. Default: the origin. */
  readonly through?: number;
}

/** A plane that something other than the axes lays down. */
export interface PlacedPlane extends PlaneAxes {
  /** "molecular plane" */
  readonly name: string;
  readonly through: number;
  /** How far, as part of `through`, it lies above the plane that it is named for. */
  readonly lift?: number;
}

/** Half the width and half the height of a rectangle about a plane's middle. */
export type Halves = readonly [across: number, up: number];

const UNIT: Record<string, Vector> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

/** A named plane has its first axis to the right. Any other is seen from its normal's side, with z up. */
export function planeAxes(plane: PlaneName | Vector | PlacedPlane): PlaneAxes {
  if (typeof plane === "object" && "normal" in plane) return plane;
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

/** The middle of a plane: its point that is nearest to the drawable's centre. */
export const planeOrigin = (
  { centre }: { centre: Vector },
  { normal, through = 0 }: PlaneAxes,
  offset: number,
): Vector => add(centre, scale(normal, through + offset - dot(centre, normal)));

/** The sizes that a part of ψ takes on a plane, in a₀^(−3/2). */
export interface PlaneProbe {
  readonly peak: number;
  /** The peak of the faintest lobe that matters. */
  readonly weakestLobe: number;
  /** The largest size × distance² of a lobe: its size over the area that it takes in the picture. */
  readonly heft: number;
  /** The distance from the plane's middle beyond which the size is below `size`. */
  reach(size: number): number;
}
