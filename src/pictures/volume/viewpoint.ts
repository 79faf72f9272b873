import { type CameraAngles, cameraAt } from "../../../renderers/volume/camera.js";
import { histogramOf } from "../../field/density-histogram.js";
import type { Drawable, SoleOrbital } from "../../field/drawable.js";
import { dot, length, subtract, type Vector } from "../../math/vector.js";

/** Only views from the +x, +y side show the whole wheel of position colours. */
const ROUND_VIEW: CameraAngles = { azimuth: 62, elevation: 20 };
const LOBED_AZIMUTH = 54;
/** For panels: clear of the lobes and nodal planes of all p and d orbitals. */
export const SHARED_VIEW: CameraAngles = { azimuth: 60, elevation: 24 };

/** How far from a lobe's centre the camera stands, times |m|. Along a lobe or a nodal plane, lobes hide each other. */
const ASIDE = { whole: 45, open: 66 };
/** How much the camera rises for an orbital that lies flat in the xy plane. */
const RISE = { whole: 20, cut: 10 };

/** The azimuths of a real orbital's lobes, over two turns; none if it is the same all round. */
export function lobeAzimuths(orbital: SoleOrbital | undefined): number[] {
  if (!orbital || orbital.form === "complex" || orbital.m === 0) return [];
  const order = Math.abs(orbital.m);
  return Array.from(
    { length: 4 * order },
    (_, k) => (180 * (k - 2 * order) + (orbital.m < 0 ? 90 : 0)) / order,
  );
}

export const nearest = (target: number, values: readonly number[]): number =>
  values.reduce((best, value) =>
    Math.abs(value - target) < Math.abs(best - target) ? value : best,
  );

/** The camera that shows a state best. `moments` are the state at each time that must look well. */
export function viewpointFor(moments: readonly Drawable[], cut: boolean): CameraAngles {
  const orbital = moments[0].hints.orbital;
  if (!orbital) return sideOn(longAxis(moments));
  const order = Math.abs(orbital.m);
  const lobes = lobeAzimuths(orbital);
  const flatness = order === 0 || (order === 1 && lobes.length > 0) ? 0 : (order / orbital.l) ** 4;
  const elevation = ROUND_VIEW.elevation + flatness * (cut ? RISE.cut : RISE.whole);
  if (lobes.length === 0) return { azimuth: ROUND_VIEW.azimuth, elevation };
  const aside = (cut || order === 1 ? ASIDE.open : ASIDE.whole) / order;
  return {
    azimuth: nearest(
      LOBED_AZIMUTH,
      lobes.flatMap((lobe) => [lobe + aside, lobe - aside]),
    ),
    elevation,
  };
}

/** The line of the nuclei, or the way that the state leans; zero if it has neither. */
function longAxis(moments: readonly Drawable[]): Vector {
  const [first, second] = moments[0].nuclei;
  if (second) return subtract(second.place, first.place);
  const leans = moments.map((drawable) => histogramOf(drawable).centroid());
  const lean = leans.reduce((longest, each) => (length(each) > length(longest) ? each : longest));
  return length(lean) * moments[0].resolution.radialScale > 0.1 ? lean : [0, 0, 0];
}

/** The cosine of the angle to an axis, past which a view is too nearly along it. */
const END_ON = 0.36;

/** The view nearest to the usual one that sees `axis` from the side. */
function sideOn(axis: Vector): CameraAngles {
  const views = Array.from({ length: 180 }, (_, i) => ({
    ...ROUND_VIEW,
    azimuth: ROUND_VIEW.azimuth + (i % 2 ? -i - 1 : i),
  }));
  return (
    views.find((view) => Math.abs(dot(cameraAt(view).towards, axis)) <= END_ON * length(axis)) ??
    ROUND_VIEW
  );
}
