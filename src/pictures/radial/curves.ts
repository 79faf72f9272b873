import { nice } from "d3-array";
import { BOHRS_PER, type LengthUnit } from "../../base/units.js";
import type { Drawable, RadialProfile } from "../../field/drawable.js";
import { radialReach } from "../../math/radial-samples.js";
import { prepare } from "../../sources/source.js";
import type { RadialPicture, RadialQuantity } from "./options.js";
import { isRay, rayProfile } from "./ray.js";
import { withTotal } from "./total.js";

export type RadialRequest = Omit<RadialPicture, "view" | "look">;

/** The default range ends where the widest state's r²R² has fallen to this share of its peak. */
const TAIL = 5e-3;

/** Something on one centre, or anything along a ray. */
export type RadialDrawable = Drawable & { readonly radial: RadialProfile };

const hasProfile = (drawable: Drawable): drawable is RadialDrawable =>
  drawable.radial !== undefined;

/** One drawable for each different curve. */
export function distinctCurves({ sources, total, along }: RadialRequest): RadialDrawable[] {
  const drawables = sources
    .map(prepare)
    .map((drawable) => (along ? { ...drawable, radial: rayProfile(drawable, along) } : drawable))
    .filter(hasProfile);
  const curves = [...new Map(drawables.map((each) => [each.radial.key, each])).values()];
  return total ? withTotal(curves) : curves;
}

/** The radii to show, in the picture's unit. */
export function radialRange(request: RadialRequest): [number, number] {
  const { unit, from = 0, to } = request;
  if (to !== undefined) return [from, to];
  // A ray may lie in a node, so the whole of a state sets the range where it can.
  const isCentral = request.sources.map(prepare).every(hasProfile);
  const reaches = distinctCurves(isCentral ? { ...request, along: undefined } : request).map(
    ({ radial, resolution }) =>
      radialReach(radial.density(), radial.cutoff, resolution.highestShell, TAIL),
  );
  const reach = Math.max(...reaches) / BOHRS_PER[unit];
  // A cube has no values past its faces.
  const faces = distinctCurves(request).map(({ gridded, radial }) =>
    gridded ? radial.cutoff / BOHRS_PER[unit] : Infinity,
  );
  const end = nice(0, from < reach ? reach : 2 * from, 16)[1];
  return [from, Math.min(end, ...faces.filter((face) => face > from))];
}

/** With "all": from ψ to the probability, less a wavefunction that these curves do not have. */
export function quantitiesOf(request: RadialRequest): RadialQuantity[] {
  const {
    along,
    log,
    quantity = along && !log ? "wavefunction" : along ? "density" : "distribution",
  } = request;
  if (quantity !== "all") return [quantity];
  const isSigned =
    !log && distinctCurves(request).every(({ radial }) => isRay(radial) || radial.subshell);
  return [...(isSigned ? (["wavefunction"] as const) : []), "density", "distribution"];
}

/** One curve, or one of the two parts of a complex ψ. Both r and the value are in the picture's unit. */
export interface RadialCurve {
  readonly part?: "re" | "im";
  at(r: number): number;
}

export function curvesOf(
  profile: RadialProfile,
  quantity: RadialQuantity,
  unit: LengthUnit,
): RadialCurve[] {
  const [bohrs, { subshell }] = [BOHRS_PER[unit], profile];
  if (quantity === "wavefunction" && isRay(profile)) {
    const psi = profile.wavefunction();
    const parts = profile.hasImaginaryPart() ? (["re", "im"] as const) : [undefined];
    return parts.map((part) => ({ part, at: (r) => psi(r * bohrs)[part ?? "re"] * bohrs ** 1.5 }));
  }
  if (quantity === "wavefunction" && subshell)
    return [{ at: (r) => subshell.at(r * bohrs) * bohrs ** 1.5 }];
  const density = profile.density();
  // R² holds all directions already; with 4π, a ray through an s orbital gives the same distribution.
  const sphere = isRay(profile) ? 4 * Math.PI : 1;
  return [
    {
      at: (r) =>
        density(r * bohrs) * bohrs ** 3 * (quantity === "distribution" ? sphere * r * r : 1),
    },
  ];
}
