import { type CameraAngles, cameraAt, radians } from "../../../renderers/volume/camera.js";
import type { SoleOrbital } from "../../field/drawable.js";
import { AXES, scale, type Vector } from "../../math/vector.js";
import type { Cutaway } from "./options.js";

export type CutShape = Exclude<Cutaway, "auto">;

/** The wedge's faces, in degrees before and after the camera's azimuth. At 90° in all, one face is a sliver. */
const ROUND_WEDGE = [62, 48];
/** Faces run through the middle of lobes, as near to this far from the camera as there are any. */
const LOBED_WEDGE = 55;
const NARROWEST_FACE = 15;

/** The normals of the planes that bound a cut; what is in front of all of them is removed. */
export function cutPlanes(
  shape: CutShape,
  view: CameraAngles,
  orbital: SoleOrbital | undefined,
): Vector[] {
  const { towards } = cameraAt({ ...view, elevation: Math.max(-89, Math.min(89, view.elevation)) });

  const facing = AXES.map((axis, i) => scale(axis, towards[i] < 0 ? -1 : 1));
  if (shape === "none") return [];
  if (shape === "octant") return facing;
  if (shape === "half") {
    const sizes = towards.map(Math.abs);
    return [facing[sizes.indexOf(Math.max(...sizes))]];
  }
  const [from, to] = wedgeFaces(view.azimuth, orbital).map(radians);
  return [
    [-Math.sin(from), Math.cos(from), 0],
    [Math.sin(to), -Math.cos(to), 0],
  ];
}

/** The azimuths of a real orbital's lobes, over two turns; none if it is the same all round. */
function lobeAzimuths(orbital: SoleOrbital | undefined): number[] {
  if (!orbital || orbital.form === "complex" || orbital.m === 0) return [];
  const order = Math.abs(orbital.m);
  return Array.from(
    { length: 4 * order },
    (_, k) => (180 * (k - 2 * order) + (orbital.m < 0 ? 90 : 0)) / order,
  );
}

const nearest = (target: number, values: readonly number[]): number =>
  values.reduce((best, value) =>
    Math.abs(value - target) < Math.abs(best - target) ? value : best,
  );

function wedgeFaces(azimuth: number, orbital: SoleOrbital | undefined): number[] {
  const lobes = lobeAzimuths(orbital);
  if (lobes.length === 0) return [azimuth - ROUND_WEDGE[0], azimuth + ROUND_WEDGE[1]];
  // With two lobes only, the other face is the nodal plane between them.
  const halves = Math.abs(orbital?.m ?? 0) === 1 ? [0, 90] : [0];
  const faces = lobes.flatMap((lobe) =>
    halves.flatMap((half) => [-360, 0, 360].map((turn) => lobe + half + turn)),
  );
  const after = nearest(
    azimuth + LOBED_WEDGE,
    faces.filter((face) => face > azimuth + NARROWEST_FACE),
  );
  const before = nearest(
    azimuth - LOBED_WEDGE,
    faces.filter((face) => face < azimuth - NARROWEST_FACE),
  );
  return [before, after];
}
