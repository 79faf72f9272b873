import { isGrid } from "../../../kernels/field.js";
import { joined, rich } from "../../../renderers/figure/rich-text.js";
import { distanceToFace } from "../../chemistry/voxels.js";
import type { Drawable, RadialProfile } from "../../field/drawable.js";
import { type Complex, complex, modulus, squaredModulus } from "../../math/complex.js";
import { radialSamples } from "../../math/radial-samples.js";
import {
  add,
  direction,
  length,
  normalise,
  ORIGIN,
  scale,
  type Vector,
} from "../../math/vector.js";

/** ψ on a ray from the centre. Its `density` is |ψ|² there. */
export interface RayProfile extends RadialProfile {
  /** Prepares ψ as a function of the distance along the ray. */
  wavefunction(): (r: number) => Complex;
  hasImaginaryPart(): boolean;
}

/** On a node, what is left of ψ is rounding: less than this share of ψ elsewhere at that distance. */
const ROUNDING = 1e-13;

/** Directions that lie on no plane or cone of symmetry. */
const ASKEW = [direction(1, 0.4), direction(2.3, 2.9)];

/** Something that has no profile of its own is sampled as finely as a shell with so many humps. */
const USUAL_HUMPS = 8;

export const isRay = (profile: RadialProfile): profile is RayProfile => "wavefunction" in profile;

/** A molecule's ray ends where |ψ| is below this, and a cube's at its face. */
const FAINT = 1e-4;

function reachAlong(drawable: Drawable, towards: Vector): number {
  const field = drawable.gridded && drawable.field(drawable.centre, FAINT);
  if (field && isGrid(field)) return distanceToFace(field, ORIGIN, towards);
  const balls = drawable.support(drawable.centre);
  return Math.max(...balls.map((ball) => length(ball.centre) + ball.radius));
}

export function rayProfile(drawable: Drawable, along: Vector): RayProfile {
  const { centre, label, radial, resolution } = drawable;
  const towards = normalise(along);
  const cutoff = radial?.cutoff ?? reachAlong(drawable, towards);
  const wavefunction = (): ((r: number) => Complex) => {
    const psi = drawable.wavefunction();
    const at = (unit: Vector, r: number): Complex => psi(...add(centre, scale(unit, r)));
    return (r) => {
      const value = at(towards, r);
      // Around several centres, ψ elsewhere may be truly larger by any factor.
      const others = radial ? ASKEW.map((unit) => modulus(at(unit, r))) : [];
      const noise = ROUNDING * Math.max(modulus(value), ...others);
      const [re, im] = [value.re, value.im].map((part) => (Math.abs(part) > noise ? part : 0));
      return complex(re, im);
    };
  };
  return {
    key: drawable.key,
    name: label.file ? rich`${label.file} ${label.panelTitle}` : label.panelTitle,
    column: label.text,
    subtitle: radial?.subtitle ?? joined(label.notes, ", "),
    cutoff,
    humps: radial?.humps ?? USUAL_HUMPS,
    step: radial?.step ?? 0.1 / resolution.radialScale,
    wavefunction,
    density() {
      const psi = wavefunction();
      return (r) => squaredModulus(psi(r));
    },
    hasImaginaryPart() {
      const psi = wavefunction();
      return radialSamples(0, cutoff, 200).some((r) => psi(r).im !== 0);
    },
  };
}
