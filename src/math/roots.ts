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
