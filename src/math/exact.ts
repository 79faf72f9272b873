/** A fraction in lowest terms. */
export interface Ratio {
  readonly top: bigint;
  readonly bottom: bigint;
}

/** The greatest common divisor, never negative. */
export function gcd(a: bigint, b: bigint): bigint {
  let [larger, smaller] = [a, b];
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
  return larger < 0n ? -larger : larger;
}

export function ratio(top: bigint, bottom: bigint): Ratio {
  const common = gcd(top, bottom);
  return { top: top / common, bottom: bottom / common };
}

/** n! / (n − count)!, which is n! by default. */
export function falling(n: number, count = n): bigint {
  let product = 1n;
  for (let k = 0; k < count; k++) product *= BigInt(n - k);
  return product;
}

export const binomial = (n: number, k: number): bigint => falling(n, k) / falling(k);

/** √value = outside · √inside, with no square left inside. Quick when every prime factor is small. */
export function splitRoot(value: bigint): { outside: bigint; inside: bigint } {
  let [outside, inside, rest] = [1n, 1n, value];
  for (let factor = 2n; rest > 1n; factor++) {
    for (; rest % (factor * factor) === 0n; rest /= factor * factor) outside *= factor;
    if (rest % factor === 0n) [inside, rest] = [inside * factor, rest / factor];
  }
  return { outside, inside };
}
