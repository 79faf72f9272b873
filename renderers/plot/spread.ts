/** Labels are left out rather than moved more than this many of their own heights. */
const LONGEST_MOVE = 2.5;

/** The places nearest to rising `wanted` that are `gap` apart and lie from `low` to `high`. */
export function apart(wanted: readonly number[], gap: number, low: number, high: number): number[] {
  // With the gaps taken out this is isotonic regression: pool the neighbours that are out of order.
  const pools: { mean: number; count: number }[] = [];
  wanted.forEach((place, i) => {
    const pool = { mean: place - i * gap, count: 1 };
    for (let last = pools.at(-1); last && last.mean > pool.mean; last = pools.at(-1)) {
      pool.count += last.count;
      pool.mean += ((last.mean - pool.mean) * last.count) / pool.count;
      pools.pop();
    }
    pools.push(pool);
  });
  const highest = high - (wanted.length - 1) * gap;
  return pools
    .flatMap(({ mean, count }) => Array<number>(count).fill(Math.max(low, Math.min(highest, mean))))
    .map((place, i) => place + i * gap);
}

/**
 * Places labels along a line so that none overlaps. Each moves as little as it can; where a crowd
 * would have to move far, the later ones in `labels` are left out.
 */
export function spread<Label extends { readonly wanted: number }>(
  labels: readonly Label[],
  gap: number,
  low: number,
  high: number,
): (Label & { place: number })[] {
  const arrange = (chosen: readonly Label[]) => {
    const sorted = chosen.toSorted((a, b) => a.wanted - b.wanted);
    const places = apart(
      sorted.map(({ wanted }) => wanted),
      gap,
      low,
      high,
    );
    return sorted.map((label, i) => ({ ...label, place: places[i] }));
  };
  const fits = (chosen: readonly Label[]): boolean =>
    arrange(chosen).every(
      ({ wanted, place }) => place <= high + 1e-6 && Math.abs(place - wanted) <= LONGEST_MOVE * gap,
    );
  if (fits(labels)) return arrange(labels);
  const kept: Label[] = [];
  for (const label of labels) {
    if (kept.every(({ wanted }) => Math.abs(wanted - label.wanted) >= 0.8 * gap)) {
      if (fits([...kept, label])) kept.push(label);
    }
  }
  return arrange(kept);
}
