import { nice } from "d3-array";
import { BOHRS_PER } from "../../base/units.js";
import type { Drawable, RadialProfile } from "../../field/drawable.js";
import { radialReach } from "../../math/radial-samples.js";
import { prepare } from "../../sources/source.js";
import type { RadialPicture } from "./options.js";
import { withTotal } from "./total.js";

export type RadialRequest = Omit<RadialPicture, "view" | "look">;

/** The default range ends where the widest state's r²R² has fallen to this share of its peak. */
const TAIL = 5e-3;

/** Something on one centre. */
export type RadialDrawable = Drawable & { readonly radial: RadialProfile };

const hasProfile = (drawable: Drawable): drawable is RadialDrawable =>
  drawable.radial !== undefined;

/** One drawable for each different curve. */
export function distinctCurves({ sources, total }: RadialRequest): RadialDrawable[] {
  const drawables = sources.map(prepare).filter(hasProfile);
  const curves = [...new Map(drawables.map((each) => [each.radial.key, each])).values()];
  return total ? withTotal(curves) : curves;
}

/** The radii to show, in the picture's unit. */
export function radialRange(request: RadialRequest): [number, number] {
  const { unit, from = 0, to } = request;
  if (to !== undefined) return [from, to];
  const reaches = distinctCurves(request).map(({ radial, resolution }) =>
    radialReach(radial.density(), radial.cutoff, resolution.highestShell, TAIL),
  );
  const reach = Math.max(...reaches) / BOHRS_PER[unit];
  return [from, nice(0, from < reach ? reach : 2 * from, 16)[1]];
}

/** Prepares a curve. Both r and the value are in the picture's unit. */
export function radialCurve(
  profile: RadialProfile,
  { quantity, unit }: RadialRequest,
): (r: number) => number {
  const [bohrs, { subshell }] = [BOHRS_PER[unit], profile];
  if (quantity === "wavefunction" && subshell) return (r) => subshell.at(r * bohrs) * bohrs ** 1.5;
  const density = profile.density();
  return (r) => density(r * bohrs) * bohrs ** 3 * (quantity === "distribution" ? r * r : 1);
}
