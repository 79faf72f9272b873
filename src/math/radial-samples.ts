/** Radii that follow every wave of a shell: its nodes are about evenly spaced in √r. */
export function radialSamples(from: number, to: number, count: number): Float64Array {
  const [first, last] = [Math.sqrt(from), Math.sqrt(to)];
  const radii = new Float64Array(count).map(
    (_, i) => (first + ((last - first) * i) / (count - 1)) ** 2,
  );
  [radii[0], radii[count - 1]] = [from, to];
  return radii;
}

/** The radius past which r²R² stays below `share` of its peak. */
export function radialReach(
  density: (r: number) => number,
  cutoff: number,
  highestShell: number,
  share: number,
): number {
  const radii = radialSamples(0, cutoff, 200 + 2 * highestShell);
  const values = radii.map((r) => r * r * density(r));
  const floor = share * Math.max(...values);
  return radii[values.findLastIndex((value) => value >= floor)];
}
