import type { Recurrence } from "../../../kernels/fock.js";
import { checkWhole } from "../../base/checks.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { type Complex, complex } from "../../math/complex.js";

/** ψ₀ underflows long before ψₙ does, so the recurrence keeps its scale apart, in steps of this. */
const RESCALE = 2 ** 300;
const LOG_RESCALE = 300 * Math.LN2;
const LOG_PEAK = -Math.log(Math.PI) / 4;

/** Past this on the real axis, every state up to the highest is zero in double precision. */
const FAR = 1e4;

let cached: Recurrence = { rise: new Float64Array(), fall: new Float64Array() };

export const checkFockLevel = (n: number): void => checkWhole("n", n, 0, LIMITS.n.oscillator);

/** The coefficients up to k = n, or more of them. They are kept for later calls. */
export function fockRecurrence(n: number): Recurrence {
  checkFockLevel(n);
  if (cached.rise.length <= n) {
    const length = Math.max(n + 1, 2 * cached.rise.length);
    cached = {
      rise: new Float64Array(length).map((_, k) => Math.sqrt(2 / (k + 1))),
      fall: new Float64Array(length).map((_, k) => Math.sqrt(k / (k + 1))),
    };
  }
  return cached;
}

/** Climbs to ψₙ(x), leaving each level on the way in `levels`, if that is given. */
export function climbReal(n: number, x: number, levels?: Float64Array): number {
  const { rise, fall } = fockRecurrence(n);
  if (Math.abs(x) > FAR) {
    levels?.fill(0);
    return 0;
  }
  const exponent = LOG_PEAK - (x * x) / 2;
  let rescales = 0;
  // The scale is applied in two halves, since it alone may underflow where ψ does not.
  let half = Math.exp(exponent / 2);
  let previous = 0;
  let current = 1;
  for (let k = 0; ; k++) {
    if (levels) levels[k] = current * half * half;
    if (k === n) return current * half * half;
    const next = rise[k] * x * current - fall[k] * previous;
    previous = current;
    current = next;
    if (Math.abs(current) > RESCALE) {
      previous /= RESCALE;
      current /= RESCALE;
      half = Math.exp((exponent + ++rescales * LOG_RESCALE) / 2);
    }
  }
}

/** Climbs to the analytic continuation of ψₙ, pushing each level onto `levels`, if that is given. */
export function climbComplex(n: number, { re: x, im: y }: Complex, levels?: Complex[]): Complex {
  const { rise, fall } = fockRecurrence(n);
  const exponent = LOG_PEAK - ((x - y) * (x + y)) / 2;
  let rescales = 0;
  let [re, im, previousRe, previousIm] = [Math.cos(x * y), -Math.sin(x * y), 0, 0];
  const value = (): Complex => {
    const half = Math.exp((exponent + rescales * LOG_RESCALE) / 2);
    const scaled = half === 0 ? complex(0) : complex(re * half * half + 0, im * half * half + 0);
    if (Number.isFinite(scaled.re) && Number.isFinite(scaled.im)) return scaled;
    throw new InputError(
      `ψ at ${x}${y < 0 ? "" : "+"}${y}i is past the range of a double: ask for it to a number of digits`,
    );
  };
  for (let k = 0; k < n; k++) {
    levels?.push(value());
    const nextRe = rise[k] * (x * re - y * im) - fall[k] * previousRe;
    const nextIm = rise[k] * (x * im + y * re) - fall[k] * previousIm;
    previousRe = re;
    previousIm = im;
    re = nextRe;
    im = nextIm;
    if (Math.abs(re) + Math.abs(im) > RESCALE) {
      [re, im, previousRe, previousIm] = [re, im, previousRe, previousIm].map(
        (part) => part / RESCALE,
      );
      rescales++;
    }
  }
  levels?.push(value());
  return value();
}
