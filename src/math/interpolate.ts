const STENCIL = 5;

/** The last place in rising `stops` that is not past x, kept short of the end so that it starts an interval. */
export function intervalOf(stops: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = stops.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (stops[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * A piecewise cubic through points with rising x: of the fourth order where they are smooth, while
 * Akima's slopes keep it from ringing beside a step or a corner. An x given twice is a jump.
 */
export function cubicThrough(x: readonly number[], y: readonly number[]): (at: number) => number {
  const chord = (i: number): number => (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
  const slopes: number[] = [];
  for (let start = 0, end = 1; start < x.length; end++) {
    if (end < x.length && x[end] > x[end - 1]) continue;
    const chords = Array.from({ length: end - start - 1 }, (_, i) => chord(start + i));
    for (const [i, slope] of akimaSlopes(chords).entries()) {
      const first = Math.max(start, Math.min(start + i - 2, end - STENCIL));
      const near = (values: readonly number[]): number[] =>
        values.slice(first, Math.min(first + STENCIL, end));
      slopes.push(smoothSlope(near(x), near(y), x[start + i]) ?? slope);
    }
    start = end;
  }
  return (at) => {
    const i = intervalOf(x, at);
    const width = x[i + 1] - x[i];
    if (width === 0) return y[i];
    const t = (at - x[i]) / width;
    const bend = (slopes[i] - chord(i)) * (1 - t) - (slopes[i + 1] - chord(i)) * t;
    return y[i] + t * (y[i + 1] - y[i]) + width * t * (1 - t) * bend;
  };
}

/** The slope of the quartic through five points, unless its last term shows that they are not smooth. */
function smoothSlope(x: readonly number[], y: readonly number[], at: number): number | undefined {
  if (x.length < STENCIL) return undefined;
  const differences = [y];
  for (let order = 1; order < STENCIL; order++) {
    const lower = differences[order - 1];
    differences.push(lower.slice(1).map((value, i) => (value - lower[i]) / (x[i + order] - x[i])));
  }
  // On an even grid: the fourth difference is more than half of the largest second one.
  if (
    1.5 * Math.abs(differences[4][0]) * (x[4] - x[0]) ** 2 >
    Math.max(...differences[2].map(Math.abs))
  )
    return undefined;
  let [value, slope] = [0, 0];
  for (let order = STENCIL - 1; order >= 0; order--) {
    slope = value + slope * (at - x[order]);
    value = differences[order][0] + value * (at - x[order]);
  }
  return slope;
}

/** The slope at each point, from the chords between the points. */
function akimaSlopes(chords: readonly number[]): number[] {
  if (chords.length < 2) return new Array(chords.length + 1).fill(chords[0] ?? 0);
  const beyond = (last: number, before: number): number[] => [
    2 * last - before,
    3 * last - 2 * before,
  ];
  const padded = [
    ...beyond(chords[0], chords[1]).reverse(),
    ...chords,
    ...beyond(chords[chords.length - 1], chords[chords.length - 2]),
  ];
  return padded.slice(3).map((_, i) => {
    const [farLeft, left, right, farRight] = padded.slice(i, i + 4);
    const [forLeft, forRight] = [Math.abs(farRight - right), Math.abs(left - farLeft)];
    const total = forLeft + forRight;
    return total > 0 ? (forLeft * left + forRight * right) / total : (left + right) / 2;
  });
}
