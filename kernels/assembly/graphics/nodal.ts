// Nodal surfaces as glass: quadrics (spheres, cones, planes) inside a ball about the grid's middle.
// The cut leaves them whole: a sphere would otherwise be hidden in the gap between two shells.
import { CUT_PLANES, FAR } from "./cut";
import { clamp, smoothstep } from "./elementary";
import { side } from "./grid";
import { add, dot, splat, times } from "./lanes";
import { floatAt, vectorAt } from "./memory";
import { addToSignature, gather, Ray } from "./rays";

/** Each is a symmetric 4 × 4 matrix Q, for pᵀQp = 0 with p = (x, y, z, 1) in steps from the middle. */
export let quadrics: usize = 0;
export let quadricCount: i32 = 0;
/** The radius of the ball, in grid steps. */
export let nodalRadius: f32 = 0;
/** Linear red, green, blue, and 1. */
export const NODAL_COLOUR = memory.data(16, 16);

/** Opacity seen face on, what is added edge on, and that of the line along the rim. */
export let nodalOpacity: f32 = 0;
const EDGE_ON: f32 = 5;
const RIM_OPACITY: f32 = 0.6;
const RIM_WIDTH: f32 = 0.005;

/** Lays the surfaces between two depths over a ray. All have one colour, so their order does not matter. */
export function crossNodalSurfaces(ray: Ray, from: f32, to: f32): void {
  const middle: f32 = 0.5 * ((side - 1) as f32);
  const start = f32x4(ray.i - middle, ray.j - middle, 0, 1);
  for (let index = 0; index < quadricCount; index++) {
    const matrix = quadrics + 64 * index;
    const atStart = transform(matrix, start);
    const along = vectorAt(matrix, 2);
    // a·z² + 2b·z + c = 0, solved in the form that also serves a plane, where a = 0.
    const a = f32x4.extract_lane(along, 2);
    const b = f32x4.extract_lane(atStart, 2);
    const c = dot(atStart, start);
    if (b * b <= a * c) continue;
    const q = -(b + copysign(sqrt(b * b - a * c), b));
    for (let root = 0; root < 2; root++) {
      const z = root === 0 ? c / q : q / a;
      const depth = z + middle;
      if (!(depth > from && depth < to)) continue;
      const isSphere = floatAt(matrix, 15) !== 0;
      if (isSphere) traceOnCut(ray, depth);
      crossQuadric(
        ray,
        sqrt(dot(start, start) - 1 + z * z) / nodalRadius,
        add(atStart, times(along, z)),
        isSphere,
      );
    }
  }
}

/* inline */ function transform(matrix: usize, p: v128): v128 {
  return f32x4(
    dot(vectorAt(matrix, 0), p),
    dot(vectorAt(matrix, 1), p),
    dot(vectorAt(matrix, 2), p),
    dot(vectorAt(matrix, 3), p),
  );
}

/** A white line where a sphere meets a face of the cut: the gap there is dark in both themes. */
function traceOnCut(ray: Ray, depth: f32): void {
  if (ray.cutExit === FAR) return;
  const toFace = abs((depth - ray.cutExit) * floatAt(CUT_PLANES, 4 * ray.cutFace + 2));
  gather(ray, splat(1 - smoothstep(RIM_WIDTH, 2 * RIM_WIDTH, toFace / nodalRadius)));
}

/** `radius` is a share of the ball's. */
function crossQuadric(ray: Ray, radius: f32, gradient: v128, isSphere: bool): void {
  if (radius > 1) return;
  const normal = f32x4.replace_lane(gradient, 3, 0);
  const slant: f32 = 1 - abs(f32x4.extract_lane(normal, 2)) / sqrt(dot(normal, normal) + 1e-30);
  // A sphere's rim is its outline; the others end at the ball.
  const toRim: f32 = isSphere ? 0.5 * radius * (1 - slant) * (1 - slant) : 1 - radius;
  const rim = RIM_OPACITY * (1 - smoothstep(RIM_WIDTH, 2 * RIM_WIDTH, toRim));
  const glass = nodalOpacity * (1 + EDGE_ON * slant * slant * slant * slant);
  gather(ray, times(v128.load(NODAL_COLOUR), clamp(glass + rim, 0, 1)));
  addToSignature(ray, 64);
}
