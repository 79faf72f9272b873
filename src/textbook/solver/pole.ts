import { InputError } from "../../base/errors.js";
import { toDigits } from "../../math/numbers.js";
import type { Potential } from "./cell.js";

/**
 * An end where V is infinite. No mesh can reach it, so within `reach` of it ψ is Frobenius's series
 * for 2m·d²·V = s(s − 1) + linear·t + quadratic·t², where d is the distance and t = d/reach.
 */
export interface Pole {
  readonly end: number;
  readonly reach: number;
  /** s, the larger root: ψ starts as dˢ. */
  readonly power: number;
  readonly linear: number;
  readonly quadratic: number;
  /** The uncertainty of d·ψ′/ψ at the reach. */
  readonly doubt: number;
}

/** A fit of 2m·d²·V is as good as rounding allows at this misfit. */
const EXACT_FIT = 2e-15;

/** Where 2m·d²·V is above this, ψ falls by 2⁻¹⁰⁰ as d halves. */
const IMPENETRABLE = 1e4;

/** The pole at an end of a box that lies `span` to its right, or to its left if that is negative. */
export function poleAt(
  potential: Potential,
  end: number,
  span: number,
  mass: number,
): Pole | undefined {
  const strength = (d: number): number => 2 * mass * d * d * potential(end + Math.sign(span) * d);
  // Powers of two are added to the end without rounding.
  const binary = (d: number): number => 2 ** Math.floor(Math.log2(d));
  const scale = Math.min(Math.abs(span), Math.max(Math.abs(end), 1));
  const closest = binary(1e-13 * Math.max(Math.abs(end), scale));
  const [near, far] = [strength(closest), strength(1024 * closest)];
  if (!(Math.abs(near) * 1024 ** 2 > 1.5 * Math.abs(far))) return undefined;
  const isSteep = near / far > 1.05;
  if (isSteep && near < 0) throw tooSteep(end);

  const least = Math.max(16 * binary(1e-13 * Math.abs(end)), 1e-40 * scale);
  let reach = Math.max(binary(1e-6 * scale), least);
  if (isSteep) {
    while (reach > least && strength(reach) < IMPENETRABLE) reach /= 2;
    const power = 0.5 + Math.sqrt(0.25 + Math.min(Math.max(strength(reach), 0), IMPENETRABLE));
    return { end, reach, power, linear: 0, quadratic: 0, doubt: power - 1 };
  }
  let best = fitWithin(strength, reach);
  for (reach /= 2; reach >= least && best.misfit > EXACT_FIT; reach /= 2) {
    const fit = fitWithin(strength, reach);
    if (fit.misfit < best.misfit) best = fit;
    // Closer in, the formula's own rounding only grows.
    else if (best.misfit < 1e-7) break;
  }
  const { constant, misfit, ...terms } = best;
  const slack = 4 * misfit + Number.EPSILON * Math.abs(constant);
  const margin = 0.25 + constant;
  if (margin < -slack) throw tooSteep(end);
  // The root would make 1e-8 of the rounding in a pole that is meant to be the steepest allowed.
  const isCritical = misfit <= EXACT_FIT && margin <= slack + EXACT_FIT;
  const root = isCritical ? 0 : Math.sqrt(Math.max(margin, 0));
  const doubt = isCritical ? slack : Math.sqrt(root * root + slack) - root;
  return { end, ...terms, power: 0.5 + root, doubt };
}

interface Fit extends Pick<Pole, "reach" | "linear" | "quadratic"> {
  readonly constant: number;
  readonly misfit: number;
}

/** The parabola in t through t = 1, ½ and ¼, and how far its constant moves when those are halved. */
function fitWithin(strength: Potential, reach: number): Fit {
  const [whole, half, quarter, eighth] = [1, 2, 4, 8].map((part) => strength(reach / part));
  const atZero = (a: number, b: number, c: number): number => c + (a - b - 5 * (b - c)) / 3;
  const constant = atZero(whole, half, quarter);
  const quadratic = (8 * (whole - half - 2 * (half - quarter))) / 3;
  const linear = whole - constant - quadratic;
  const misfit = Math.abs(atZero(half, quarter, eighth) - constant);
  // The series is short, and must hold no node.
  const isSmall = Math.abs(linear) + Math.abs(quadratic) < 0.1 + 1e-3 * Math.abs(constant);
  return { reach, constant, linear, quadratic, misfit: isSmall ? misfit : misfit + 1 };
}

function tooSteep(end: number): InputError {
  return new InputError(
    `the potential falls too steeply at x = ${toDigits(end, 6)} to have a lowest level: it must stay above −1/(8·mass·d²), a distance d from the end`,
  );
}

const SERIES_TERMS = 12;

/** ψ and ψ′, away from the end, at a distance within the pole's reach, where ψ is about 1. */
export function nearPole(
  { reach, power, linear, quadratic }: Pole,
  mass: number,
  energy: number,
  distance: number,
): { value: number; slope: number } {
  const t = distance / reach;
  // Energies far from any level are tried too, and must not make the series diverge.
  const second = Math.max(-1, Math.min(quadratic - 2 * mass * energy * reach ** 2, 1));
  let [before, term, sum, weighted] = [0, 1, 1, power];
  for (let k = 1; k < SERIES_TERMS; k++) {
    [before, term] = [
      term,
      (linear * t * term + second * t * t * before) / (k * (k + 2 * power - 1)),
    ];
    sum += term;
    weighted += (k + power) * term;
  }
  return { value: t ** power * sum, slope: (t ** power * weighted) / distance };
}

/** ∫Vψ² within the reach, given ψ there. It is −∞ for the steepest pole allowed. */
export function potentialWithin(
  { reach, power, linear }: Pole,
  mass: number,
  value: number,
): number {
  // To first order in `linear`, ψ = tˢ(1 + rise·t).
  const [constant, rise] = [power * (power - 1), linear / (2 * power)];
  const integral = constant / (2 * power - 1) + (linear + 2 * rise * constant) / (2 * power);
  return ((value / (1 + rise)) ** 2 * integral) / (2 * mass * reach);
}
