/** As shares of the well's depth: the largest wave, and the smallest that can still be read. */
const TALLEST = 0.3;
const SHORTEST = 0.006;

/** A wave takes this much of the gap to the next level, so that two never meet. */
const ROOM = 0.46;

/** A tunnelling pair or band spans less than these shares of the gap around it and of an even gap. */
const BAND = { ofGap: 0.3, ofEven: 0.45 };
/** The top levels may be converging, as hydrogen's do, and must be closer to count as one. */
const TOP_BAND = { ofGap: 0.2, ofEven: 0.2 };

/** The levels in groups that share their room: each is cut at its widest gap until it is a band. */
function bandsOf(energies: number[], even: number, below = Infinity, above = Infinity): number[][] {
  const gaps = energies.slice(1).map((energy, i) => energy - energies[i]);
  const span = energies[gaps.length] - energies[0];
  const { ofGap, ofEven } = above === Infinity ? TOP_BAND : BAND;
  if (gaps.length === 0 || !(span > Math.min(ofGap * Math.min(below, above), ofEven * even)))
    return [energies];
  const widest = Math.max(...gaps);
  const cut = gaps.indexOf(widest) + 1;
  return [
    ...bandsOf(energies.slice(0, cut), even, below, widest),
    ...bandsOf(energies.slice(cut), even, widest, above),
  ];
}

function gapAround(bands: readonly number[][], i: number): number {
  const [below = [-Infinity], band, above = [Infinity]] = [bands[i - 1], bands[i], bands[i + 1]];
  return Math.min(band[0] - below[below.length - 1], above[0] - band[band.length - 1]);
}

/**
 * The height of each level's wave, clear of its neighbours. All are equal, unless the levels crowd
 * so much towards the top that the lowest, which matter most, would be dwarfed.
 */
export function waveHeights(energies: readonly number[], depth: number): number[] {
  const even = depth / (energies.length + 1);
  const most = Math.min(0.6 * even, TALLEST * depth);
  const bands = bandsOf([...energies], even);
  const heights = bands.flatMap((band, i) =>
    band.map(() => Math.min(Math.max(ROOM * gapAround(bands, i), SHORTEST * depth), most)),
  );
  const least = Math.min(...heights);
  return least > heights[0] / 2 ? heights.map(() => least) : heights;
}
