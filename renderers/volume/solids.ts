import type { Triple } from "../../kernels/field.js";
import { graphics, upload } from "../../kernels/graphics.js";
import { rgbOf } from "../colour/colour-map.js";
import type { Point } from "../figure/figure.js";
import { inView } from "./camera.js";
import type { Scene, Solid } from "./scene.js";
import { inSteps, type Silhouette } from "./silhouette.js";

/** In pixels. Anything thinner could pass between the rays at a pixel's corners. */
const LEAST_RADIUS = 0.55;
const NO_JOINT = -1e9;

const endsOf = (solid: Solid): Triple[] =>
  solid.shape === "ball" ? [solid.centre, solid.centre] : [solid.from, solid.to];

/** Hands the solids to the kernel, each as the floats of its `Solid`. */
export function loadSolids(
  { solids = [], camera }: Scene,
  silhouette: Silhouette,
  stepsPerPixel: number,
): void {
  const { step } = silhouette;
  const balls = new Map(
    solids.flatMap((solid) =>
      solid.shape === "ball" ? [[solid.centre.join(), solid.radius / step]] : [],
    ),
  );
  const floats = solids.flatMap((solid) => {
    const ends = endsOf(solid);
    const [start, end] = ends.map((point) =>
      inView(camera, point).map((place) => inSteps(silhouette, place)),
    );
    const offset = end.map((place, i) => place - start[i]);
    const length = Math.hypot(...offset);
    const axis = length > 0 ? offset.map((part) => part / length) : [1, 0, 0];
    // Seen end on, an axis has no direction in the picture, and any serves.
    const slant = Math.hypot(axis[0], axis[1]);
    const flat = slant > 1e-6 ? [axis[0] / slant, axis[1] / slant, slant] : [1, 0, 1e-6];
    return [
      ...[...start, 0, ...axis, 0],
      ...[...rgbOf(solid.colour).map((value) => value / 255), 1],
      ...[Math.max(solid.radius / step, LEAST_RADIUS * stepsPerPixel), length, ...flat],
      Number(solid.shape === "cone" && length > 0),
      // A ball no thicker than its stick makes no crease.
      ...ends.map((point) => {
        const radius = balls.get(point.join()) ?? 0;
        return length > 0 && radius > solid.radius / step ? radius : NO_JOINT;
      }),
    ];
  });
  graphics().setSolids(upload(floats), solids.length);
}

const COMPASS = Array.from({ length: 8 }, (_, i) => [
  Math.cos((i * Math.PI) / 4),
  Math.sin((i * Math.PI) / 4),
]);

/** Points in the view, to the right and down, that a frame must hold to show the solids whole. */
export function outlineOfSolids({
  solids = [],
  camera,
}: Pick<Scene, "solids" | "camera">): Point[] {
  return solids.flatMap((solid) =>
    endsOf(solid).flatMap((end, i): Point[] => {
      const [x, y] = inView(camera, end);
      if (i === 1 && solid.shape !== "stick") return [[x, y]];
      return COMPASS.map(([across, down]) => [x + solid.radius * across, y + solid.radius * down]);
    }),
  );
}
