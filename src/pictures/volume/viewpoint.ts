import { least, range } from "d3-array";
import { type CameraAngles, cameraAt } from "../../../renderers/volume/camera.js";
import { histogramOf } from "../../field/density-histogram.js";
import type { Drawable } from "../../field/drawable.js";
import { principalAxes } from "../../math/principal-axes.js";
import { dot, length, normalise, ORIGIN, scale, subtract, type Vector } from "../../math/vector.js";

/**
 * As in a textbook, x comes forward to the left and y goes to the right. Near the golden section of
 * a right angle, the camera looks along no lobe and no nodal plane of any small m.
 */
const AZIMUTH = 35;
/** For s, for p, and from d on, where lobes in the xy plane would hide those behind them. */
const ELEVATIONS = [20, 22, 30];

/** One camera for all the orbitals of a subshell, so that they differ in a picture as they do in space. */
const subshellView = (l: number): CameraAngles => ({
  azimuth: AZIMUTH,
  elevation: ELEVATIONS[Math.min(l, ELEVATIONS.length - 1)],
});

/** The camera for a state. `moments` are the state at each time that must look well. */
export function viewpointFor(moments: readonly Drawable[]): CameraAngles {
  const { hints } = moments[0];
  if (hints.orbital) return subshellView(hints.orbital.l);
  const axis = longAxis(moments);
  return sideOn([length(axis) > 0 ? axis : dumbbellAxis(moments[0])]);
}

/** The camera for several states, as panels or overlaid. */
export function sharedViewpoint(drawables: readonly Drawable[]): CameraAngles {
  if (drawables.some(({ nuclei }) => nuclei.length > 1)) return sideOn(drawables.map(lineOfNuclei));
  if (drawables.every(({ hints }) => hints.orbital))
    return subshellView(Math.max(...drawables.map(({ resolution }) => resolution.highestL)));
  const leans = drawables.map((drawable) => longAxis([drawable]));
  return isFlatFan(leans) ? FROM_ABOVE : sideOn(leans);
}

/** From the side, the states of a set such as sp² hide each other. */
const FROM_ABOVE: CameraAngles = { azimuth: AZIMUTH, elevation: 58 };

/** Whether three or more states lean, all of them in the xy plane. */
const isFlatFan = (leans: readonly Vector[]): boolean =>
  leans.length > 2 && leans.every((lean) => Math.abs(lean[2]) < SIDE_ON * length(lean));

const lineOfNuclei = ({ nuclei: [first, second] }: Drawable): Vector =>
  second ? subtract(second.place, first.place) : ORIGIN;

/** The line of the nuclei, or the way that the state leans; zero if it has neither. */
function longAxis(moments: readonly Drawable[]): Vector {
  if (moments[0].nuclei.length > 1) return lineOfNuclei(moments[0]);
  const leans = moments.map((drawable) => histogramOf(drawable).centroid());
  const lean = leans.reduce((longest, each) => (length(each) > length(longest) ? each : longest));
  return length(lean) * moments[0].resolution.radialScale > 0.1 ? lean : ORIGIN;
}

/** ⟨x²⟩ along a p orbital is three times that across it. From this ratio, one lobe could hide the other. */
const DUMBBELL = 2.5;

/** The line of a state's two lobes, as of 2px + 2py; zero for any other shape. */
function dumbbellAxis(drawable: Drawable): Vector {
  // The rows of a symmetric tensor and their opposites spread as its eigenvalues, along its axes.
  const rows = histogramOf(drawable).secondMoments();
  const { axes, spreads } = principalAxes(rows.flatMap((row) => [row, scale(row, -1)]));
  return spreads[0] > DUMBBELL * spreads[1] ? axes[0] : ORIGIN;
}

/** The cosine of the angle to an axis, up to which a view is from its side. */
const SIDE_ON = 0.22;
/** A turn of this many degrees from the usual view is worth as much as an axis seen end on. */
const END_ON_COST = 2000;

/** The view nearest to the usual one that sees all `axes` from the side, or as nearly as can be. */
function sideOn(axes: readonly Vector[]): CameraAngles {
  const usual = subshellView(1);
  const directions = axes.filter((axis) => length(axis) > 0).map(normalise);
  // From an azimuth near a right angle, x or y would lie along z in the picture.
  const views = range(-90, 91, 2)
    .map((turn) => usual.azimuth + turn)
    .filter((azimuth) => Math.abs(((azimuth + 405) % 90) - 45) > 10)
    .flatMap((azimuth) => [usual.elevation, 17, 12].map((elevation) => ({ azimuth, elevation })));
  const cost = (view: CameraAngles): number => {
    const { towards } = cameraAt(view);
    const endOn = Math.max(SIDE_ON, ...directions.map((axis) => Math.abs(dot(towards, axis))));
    const turn = Math.hypot(view.azimuth - usual.azimuth, view.elevation - usual.elevation);
    return END_ON_COST * endOn + turn;
  };
  return least(views, cost) ?? usual;
}
