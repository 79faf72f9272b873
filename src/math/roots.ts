/** Where `f` changes sign between `low` and `high`, to the last digit. */
export function bisect(f: (x: number) => number, low: number, high: number): number {
  const startsPositive = f(low) > 0;
  let [near, far] = [low, high];
  for (let halving = 0; halving < 200; halving++) {
    const middle = (near + far) / 2;
    if (middle === near || middle === far) break;
    if (f(middle) > 0 === startsPositive) near = middle;
    else far = middle;
  }
  return (near + far) / 2;
}

/** The roots of `f`, given rising `stops` close enough that no two roots share an interval. */
export function rootsAlong(f: (x: number) => number, stops: readonly number[]): number[] {
  const signed = stops.map((x) => ({ x, sign: Math.sign(f(x)) })).filter(({ sign }) => sign !== 0);
  return signed.flatMap(({ x, sign }, i) =>
    i > 0 && sign !== signed[i - 1].sign ? [bisect(f, signed[i - 1].x, x)] : [],
  );
}

/**
 * Where a rising `f` crosses zero, to within `tolerance`, searching outwards from `guess` in steps
 * that start at `step`. Secant steps with the Illinois rule need far fewer calls than halving.
 */
export function risingRoot(
  f: (x: number) => number,
  guess: number,
  step: number,
  tolerance: number,
): number {
  let [far, atFar] = [guess, f(guess)];
  let [near, atNear] = [far, atFar];
  for (let stride = atFar > 0 ? -step : step; atNear * atFar > 0; stride *= 4) {
    [far, atFar] = [near, atNear];
    near += stride;
    atNear = f(near);
  }
  for (let call = 1; call < 400 && atNear !== 0; call++) {
    const closeEnough = tolerance + 2 * Number.EPSILON * Math.abs(near);
    if (!(Math.abs(far - near) > 2 * closeEnough)) break;
    // Where f is more like a step than a slope, halving does better.
    const share = call > 8 && call % 2 ? 0.5 : atNear / (atNear - atFar);
    const stride = Math.max(Math.abs(far - near) * share, closeEnough);
    const next = near + Math.sign(far - near) * stride;
    const atNext = f(next);
    if (atNext * atNear < 0) [far, atFar] = [near, atNear];
    else atFar /= 2;
    [near, atNear] = [next, atNext];
  }
  return near;
}
