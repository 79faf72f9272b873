// Where an isosurface runs into a face of its voxels, it may end in a wedge thinner than any stride.
// A ray that takes a sample just inside each face cannot step over it.
import { FAR } from "./cut";
import { add, dot, times } from "./lanes";
import { LATTICE } from "./lattice";
import { floatAt, vectorAt } from "./memory";
import { Voxels } from "./voxels";

/** In the voxels' own steps. */
const INSET: f32 = 0.01;

/* inline */ function latticeVector(index: usize, last: f32): v128 {
  return f32x4.replace_lane(v128.load(LATTICE + 12 * index), 3, last);
}

/** The depth past `depth` at which the ray (i, j) is just inside a face, or FAR. */
export function nextFace(voxels: Voxels, i: f32, j: f32, depth: f32): f32 {
  const across = add(times(latticeVector(1, 0), i), times(latticeVector(2, 0), j));
  const start = add(latticeVector(0, 1), across);
  let entry = -FAR;
  let exit = FAR;
  for (let axis = 0; axis < 3; axis++) {
    const row = vectorAt(voxels.frame, axis);
    const index = dot(row, start);
    const slope = dot(row, latticeVector(3, 0));
    const low = (INSET - index) / slope;
    const high = (floatAt(voxels.frame, 12 + axis) - INSET - index) / slope;
    entry = max(entry, min(low, high));
    exit = min(exit, max(low, high));
  }
  if (!(entry < exit)) return FAR;
  return depth < entry ? entry : depth < exit ? exit : FAR;
}
