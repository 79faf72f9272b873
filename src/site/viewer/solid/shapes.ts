// Balls, sticks and nodal surfaces as triangles.
import { type Rgb, rgbOf } from "../../../../renderers/colour/colour-map.js";
import { mixed } from "../../../../renderers/colour/custom-maps.js";
import { NODAL_COLOUR } from "../../../../renderers/volume/lighting.js";
import type { Quadric, Scene, Solid } from "../../../../renderers/volume/scene.js";
import { AXES, length, normalise, ORIGIN, subtract, type Vector } from "../../../math/vector.js";
import { type Patch, type Ring, type Turned, turnedPatch } from "./patch.js";

const NODAL_SEGMENTS = 96;
/** Along a stick, how near each ring is to black: it darkens where it enters a ball. */
const JOINTS = [0.4, 0.3, 0.06, 0, 0.06, 0.3, 0.4];

function ball(origin: Vector, radius: number, colour: Rgb, segments: number): Turned {
  const rings = Array.from({ length: segments / 2 + 1 }, (_, i): Ring => {
    const angle = (2 * Math.PI * i) / segments;
    const [along, out] = [-Math.cos(angle), Math.sin(angle)];
    return { place: [radius * along, radius * out], normal: [along, out], colour };
  });
  return { origin, axis: AXES[2], rings };
}

export function skeletonPatch(solids: readonly Solid[]): Patch {
  const segments = solids.length > 1000 ? 16 : solids.length > 150 ? 24 : 40;
  const hasJoints = new Set(solids.map(({ radius }) => radius)).size > 1;
  const shapes = solids.map((solid): Turned => {
    const colour = rgbOf(solid.colour);
    if (solid.shape === "ball") return ball(solid.centre, solid.radius, colour, segments);
    const span = subtract(solid.to, solid.from);
    const rings = JOINTS.map(
      (shade, i): Ring => ({
        place: [(length(span) * i) / (JOINTS.length - 1), solid.radius],
        normal: [0, 1],
        colour: mixed(colour, [0, 0, 0], hasJoints ? shade : 0),
      }),
    );
    return { origin: solid.from, axis: normalise(span), rings };
  });
  return turnedPatch(shapes, segments);
}

/** The nappe of a cone that makes the angle with this cosine with `axis`; at 0, a disc. */
function nappe(axis: Vector, cosine: number, radius: number, colour: Rgb): Turned {
  const sine = Math.sqrt(1 - cosine ** 2);
  const rings = [0, radius].map(
    (r): Ring => ({ place: [r * cosine, r * sine], normal: [-sine, cosine], colour }),
  );
  return { origin: ORIGIN, axis, rings };
}

/** An orbital's quadrics are spheres, planes through the nucleus, and double cones about z. */
function nodalShapes({ a, b, c }: Quadric, radius: number, colour: Rgb): Turned[] {
  if (c !== 0) return -c < radius ** 2 ? [ball(ORIGIN, Math.sqrt(-c), colour, NODAL_SEGMENTS)] : [];
  if (length(b) > 0) return [nappe(normalise(b), 0, radius, colour)];
  return [1, -1].map((sign) => nappe(AXES[2], sign * Math.sqrt(-a[0][0]), radius, colour));
}

export function nodalPatch({ nodalSurfaces, theme }: Scene) {
  if (!nodalSurfaces) return undefined;
  const { quadrics, radius } = nodalSurfaces;
  const colour = rgbOf(NODAL_COLOUR[theme]);
  const shapes = quadrics.flatMap((quadric) => nodalShapes(quadric, radius, colour));
  return shapes.length > 0 ? { patch: turnedPatch(shapes, NODAL_SEGMENTS), radius } : undefined;
}
