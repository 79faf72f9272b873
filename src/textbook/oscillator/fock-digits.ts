import { Decimal } from "decimal.js";
import { InputError } from "../../base/errors.js";
import { checkFockLevel } from "./fock.js";

/** A complex number as decimal text, which is taken to be exact. */
export interface DecimalComplex {
  readonly re: string;
  readonly im: string;
}

/** decimal.js holds π to 1025 digits, and its sine needs twice the working precision of them. */
const MOST_DIGITS = 400;
const MOST_WORKING_DIGITS = 490;
const GUARD_DIGITS = 20;

/** e^(−x²/2) leaves the range of decimal.js's exponents soon after this. */
const FARTHEST = 1e6;

type Pair = readonly [re: Decimal, im: Decimal];

type Position = number | string | { readonly re: number | string; readonly im: number | string };

/**
 * The oscillator's state ψₙ(x), as `fockState` defines it, to `digits` significant digits (at most
 * 400), at one position or many. Give x as text to keep a decimal such as "0.1" exact.
 */
export function fockStateDigits(n: number, x: Position, digits: number): DecimalComplex;
export function fockStateDigits(
  n: number,
  x: readonly Position[] | Float64Array | Float32Array,
  digits: number,
): DecimalComplex[];
export function fockStateDigits(
  n: number,
  x: Position | ArrayLike<Position>,
  digits: number,
): DecimalComplex | DecimalComplex[] {
  checkFockLevel(n);
  if (!(Number.isInteger(digits) && digits >= 1 && digits <= MOST_DIGITS))
    throw new InputError(
      `${digits} digits are not allowed: use a whole number from 1 to ${MOST_DIGITS}`,
    );
  return typeof x === "object" && x !== null && "length" in x
    ? Array.from(x, (position) => stateDigits(n, position, digits))
    : stateDigits(n, x, digits);
}

function stateDigits(n: number, x: Position, digits: number): DecimalComplex {
  const parts = (typeof x === "object" && x !== null ? [x.re, x.im] : [x, 0]).map((part) =>
    `${part}`.trim(),
  );
  for (const part of parts) {
    if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,9})?$/i.test(part) || Math.abs(+part) > FARTHEST)
      throw new InputError(`x = ${part} is not allowed: use a decimal number from -1e6 to 1e6`);
  }
  // Near a node, as many digits cancel as x has.
  const given = Math.max(...parts.map((part) => new Decimal(part).precision()));
  const precision = digits + GUARD_DIGITS + given;
  if (parts.every(Number) && precision > MOST_WORKING_DIGITS) {
    throw new InputError(
      `a complex x and its result may have ${MOST_WORKING_DIGITS - GUARD_DIGITS} digits together: use fewer`,
    );
  }
  const [re, im] = evaluate(n, parts, Decimal.clone({ precision })).map((part) =>
    part.isZero() ? "0" : part.toPrecision(digits),
  );
  return { re, im };
}

function evaluate(n: number, parts: readonly string[], Big: typeof Decimal): Pair {
  const [x, y] = parts.map((part) => new Big(part));
  const times = ([a, b]: Pair, [c, d]: Pair): Pair => [
    a.times(c).minus(b.times(d)),
    a.times(d).plus(b.times(c)),
  ];
  // Hₖ₊₁ = 2z Hₖ − 2k Hₖ₋₁ needs no square roots, and these numbers do not overflow.
  const twice: Pair = [x.times(2), y.times(2)];
  let previous: Pair = [new Big(0), new Big(0)];
  let current: Pair = [new Big(1), new Big(0)];
  let squaredNorm = Big.acos(-1).sqrt();
  for (let k = 0; k < n; k++) {
    const [re, im] = times(twice, current);
    const next: Pair = [re.minus(previous[0].times(2 * k)), im.minus(previous[1].times(2 * k))];
    [previous, current] = [current, next];
    squaredNorm = squaredNorm.times(2 * (k + 1));
  }
  const size = y.minus(x).times(y.plus(x)).div(2).exp().div(squaredNorm.sqrt());
  const angle = x.times(y).neg();
  return times(current, [size.times(angle.cos()), size.times(angle.sin())]);
}

/** Guard digits for the change to the oscillator's own unit of length. */
const SCALING_DIGITS = 15;

/** The oscillator's ψₙ(x) and |ψₙ(x)|² to `digits` digits. The parameters count as the decimals they print as. */
export function oscillatorDigits(
  { k, mass, omega }: { readonly k: number; readonly mass: number; readonly omega?: number },
  n: number,
  x: DecimalComplex,
  digits: number,
): DecimalComplex & { readonly density: string } {
  const Big = Decimal.clone({ precision: digits + 2 * SCALING_DIGITS });
  // A k that was worked out from ω has been rounded.
  const perLength = (omega ? new Big(omega).times(mass) : new Big(k).times(mass).sqrt()).sqrt();
  const natural = (part: string): string =>
    perLength.equals(1) ? part : perLength.times(part).toString();
  const state = fockStateDigits(
    n,
    { re: natural(x.re), im: natural(x.im) },
    Math.min(digits + SCALING_DIGITS, MOST_DIGITS),
  );
  const [re, im] = [state.re, state.im].map((part) => perLength.sqrt().times(part));
  const text = (value: Decimal): string => (value.isZero() ? "0" : value.toPrecision(digits));
  return { re: text(re), im: text(im), density: text(re.pow(2).plus(im.pow(2))) };
}
