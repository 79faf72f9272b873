import { type Complex, complex } from "./complex.js";
import type { Vector } from "./vector.js";

export type HarmonicForm = "complex" | "real";

/**
 * The recurrence for Q(z), where Y_lm = (−1)^m Q(z) (x + iy)^m on the unit sphere, m = `order` ≥ 0:
 * Q starts at `first`, and each step makes it rise·z·Q − fall·(the Q before).
 */
export interface PolarRecurrence {
  readonly first: number;
  readonly rise: Float64Array;
  readonly fall: Float64Array;
}

export function polarRecurrence(l: number, order: number): PolarRecurrence {
  let first = Math.sqrt(1 / (4 * Math.PI));
  for (let k = 1; k <= order; k++) first *= Math.sqrt((2 * k + 1) / (2 * k));
  const rise = Float64Array.from({ length: l - order }, (_, step) => {
    const degree = order + 1 + step;
    return Math.sqrt((4 * degree * degree - 1) / (degree * degree - order * order));
  });
  return { first, rise, fall: rise.map((value, step) => (step ? value / rise[step - 1] : 0)) };
}

/** The weights in Y = Q(z) · (cosine · Re w + sine · Im w), where w = (x + iy)^|m|. */
export function azimuthalWeights(
  m: number,
  form: HarmonicForm,
): { cosine: Complex; sine: Complex } {
  const zero = complex(0);
  if (m === 0) return { cosine: complex(1), sine: zero };
  if (form === "real") {
    const weight = complex(Math.SQRT2);
    return m > 0 ? { cosine: weight, sine: zero } : { cosine: zero, sine: weight };
  }
  // The Condon–Shortley phase: (−1)^m for positive m only.
  const phase = m > 0 && m % 2 === 1 ? -1 : 1;
  return { cosine: complex(phase), sine: complex(0, phase * Math.sign(m)) };
}

/** Prepares Y_lm as a function of a unit vector. Finite for l up to 1000. */
export function harmonic(
  l: number,
  m: number,
  form: HarmonicForm,
): (x: number, y: number, z: number) => Complex {
  const order = Math.abs(m);
  const { first, rise, fall } = polarRecurrence(l, order);
  const { cosine, sine } = azimuthalWeights(m, form);
  return (x, y, z) => {
    let previous = 0;
    let re = first;
    for (let step = 0; step < rise.length; step++) {
      const next = rise[step] * z * re - fall[step] * previous;
      previous = re;
      re = next;
    }
    let im = 0;
    for (let k = 0; k < order; k++) {
      const turned = re * x - im * y;
      im = re * y + im * x;
      re = turned;
    }
    return complex(cosine.re * re + sine.re * im, cosine.im * re + sine.im * im);
  };
}

/** ψ = phase · e^(i·winding·φ) · (a real function), with φ measured around the z axis through `pivot`. */
export interface RealForm {
  readonly phase: Complex;
  readonly winding: number;
  readonly pivot: Vector;
}
