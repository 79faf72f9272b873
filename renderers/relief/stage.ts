import type { Triple } from "../../kernels/field.js";
import type { Box, Point } from "../figure/figure.js";
import { type Camera, type CameraAngles, cameraAt, inView } from "../volume/camera.js";

/** A surface stands over the square from −1 to 1, between two heights. This says where that lands. */
export interface Stage {
  readonly camera: Camera;
  readonly floor: number;
  readonly ceiling: number;
  /** The place of (0, 0, 0), and the length of one unit. */
  readonly origin: Point;
  readonly scale: number;
}

const HEIGHTS = { signed: [-0.5, 0.5], unsigned: [0, 0.85] };

/** The square's corners, anticlockwise. */
export const CORNERS: readonly Point[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

export function placeOn({ camera, origin, scale }: Stage, at: Triple): Point {
  const [across, down] = inView(camera, at);
  return [origin[0] + scale * across, origin[1] + scale * down];
}

/** The largest stage that fits `box`, for a surface whose height at (x, y) is `shareAt` of the ceiling. */
export function stageIn(
  box: Box,
  angles: CameraAngles,
  signed: boolean,
  shareAt: (x: number, y: number) => number,
): Stage {
  const camera = cameraAt(angles);
  const [floor, ceiling] = HEIGHTS[signed ? "signed" : "unsigned"];
  const stops = Array.from({ length: 101 }, (_, i) => i / 50 - 1);
  const [left] = CORNERS.toSorted(
    (a, b) => inView(camera, [...a, 0])[0] - inView(camera, [...b, 0])[0],
  );
  const outermost: Triple[] = [
    [...left, ceiling],
    ...CORNERS.map(([x, y]): Triple => [x, y, floor]),
    ...stops.flatMap((x) => stops.map((y): Triple => [x, y, ceiling * shareAt(x, y)])),
  ];
  const downs = outermost.map((at) => inView(camera, at)[1]);
  const [top, bottom] = [Math.min(...downs), Math.max(...downs)];
  const scale = Math.min(
    box.width / (-2 * inView(camera, [...left, 0])[0]),
    box.height / (bottom - top),
  );
  const origin: Point = [box.x + box.width / 2, box.y + (box.height - scale * (top + bottom)) / 2];
  return { camera, floor, ceiling, origin, scale };
}
