import { Decimal } from "decimal.js";
import { type DecimalComplex, fockStateDigits, MOST_DIGITS } from "./fock-digits.js";

const GUARD_DIGITS = 15;

/** The oscillator's ψₙ(x) and |ψₙ(x)|² to `digits` digits. k and mass count as the decimals they print as. */
export function oscillatorDigits(
  { k, mass }: { readonly k: number; readonly mass: number },
  n: number,
  x: DecimalComplex,
  digits: number,
): DecimalComplex & { readonly density: string } {
  const Big = Decimal.clone({ precision: digits + 2 * GUARD_DIGITS });
  const perLength = new Big(k).times(mass).sqrt().sqrt();
  const natural = (part: string): string =>
    perLength.equals(1) ? part : perLength.times(part).toString();
  const state = fockStateDigits(
    n,
    { re: natural(x.re), im: natural(x.im) },
    Math.min(digits + GUARD_DIGITS, MOST_DIGITS),
  );
  const [re, im] = [state.re, state.im].map((part) => perLength.sqrt().times(part));
  const text = (value: Decimal): string => (value.isZero() ? "0" : value.toPrecision(digits));
  return { re: text(re), im: text(im), density: text(re.pow(2).plus(im.pow(2))) };
}
