import { numberText, rich, type Text } from "../../../../renderers/figure/rich-text.js";
import { weightFor } from "../../../../renderers/plot/inks.js";
import type { Curve, Layer, Plot } from "../../../../renderers/plot/plot.js";
import { InputError } from "../../../base/errors.js";
import { peakOf } from "../../../math/numbers.js";
import type { LineModel } from "../numerics/model.js";
import { type Labelling, PSI, PSI_SQUARED, rescaled, shownRange } from "./labelling.js";
import { samplesOver } from "./samples.js";
import { floorOf, halfWavesOf, potentialCurve, rangeFor, rimOf } from "./well-frame.js";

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
function waveHeights(energies: readonly number[], depth: number): number[] {
  const even = depth / (energies.length + 1);
  const most = Math.min(0.6 * even, TALLEST * depth);
  const bands = bandsOf([...energies], even);
  const heights = bands.flatMap((band, i) =>
    band.map(() => Math.min(Math.max(ROOM * gapAround(bands, i), SHORTEST * depth), most)),
  );
  const least = Math.min(...heights);
  return least > heights[0] / 2 ? heights.map(() => least) : heights;
}

export type WellContent = "levels" | "wavefunction" | "density";

const MOST_LEVELS = { levels: 501, wavefunction: 60, density: 60 };

/** A density stays on one side of its level, so it may be taller than a wave. */
const HEIGHT_SHARE = { levels: 0, wavefunction: 1, density: 1.8 };

/** A curve takes time in proportion to its n. */
const MOST_STEPS = 200_000;

/** More levels than this are drawn in one colour, without their lines across the frame. */
const MOST_COLOURED = 16;

function checkDrawable(levels: readonly number[], content: WellContent): void {
  if (levels.length > MOST_LEVELS[content])
    throw new InputError(
      `this picture holds at most ${MOST_LEVELS[content]} levels: pick fewer with -n`,
    );
  if (content !== "levels" && levels.reduce((sum, n) => sum + n) > MOST_STEPS)
    throw new InputError(
      `the n of a picture's curves may add up to ${MOST_STEPS}: pick fewer with -n`,
    );
}

/** Levels inside their potential, each with its ψ or |ψ|² standing on it. */
export function wellPlot(
  labelling: Labelling,
  model: LineModel,
  levels: readonly number[],
  content: WellContent,
  psi: Text = PSI,
): Plot {
  checkDrawable(levels, content);
  // Heights are settled on the whole well, so that --from and --to only move a window over it.
  const whole = rangeFor(model, levels);
  const range = shownRange(labelling, labelling.length, whole);
  const energies = levels.map((n) => model.energy(n));
  const [lowest, highest] = [energies[0], energies[energies.length - 1]];
  const floor = floorOf(model, whole, lowest, highest);
  const rim = rimOf(model, whole, floor, highest);
  const heights = waveHeights(energies, rim - floor).map(
    (height) => HEIGHT_SHARE[content] * height,
  );
  const isCrowded = levels.length > MOST_COLOURED;

  const bars = (n: number, y: number, ink: number): Layer[] =>
    model
      .allowed(n)
      .map(([from, to]) => ({ type: "level", y, from, to, ink, weight: isCrowded ? 0.7 : 2 }));
  const curve = (n: number, energy: number, ink: number, height: number): Curve => {
    const [waves, state] = [halfWavesOf(model, n, whole), model.wavefunction(n)];
    const valuesAt = (x: number[]): number[] =>
      x.map((place) => state(place) ** (content === "density" ? 2 : 1));
    const x = samplesOver(
      [Math.max(range[0], model.walls[0]), Math.min(range[1], model.walls[1])],
      waves,
      whole,
    );
    const values = valuesAt(x);
    const isCut = range[0] > whole[0] || range[1] < whole[1];
    const scale = height / (peakOf(isCut ? valuesAt(samplesOver(whole, waves)) : values) || 1);
    const weight = weightFor(isCrowded ? Math.max(waves, 100) : waves);
    return {
      type: "curve",
      x,
      y: values.map((value) => energy + scale * value),
      ink,
      weight,
      fillTo: energy,
    };
  };
  const layers = levels.flatMap((n, i): Layer[] => {
    const [y, ink] = [energies[i], isCrowded ? 0 : i];
    const label = rich`*E*_{${n}} = ${numberText(y / labelling.energy.size, 5)}`;
    return [
      { type: "level", y, ink, dashed: true, weight: isCrowded ? 0 : 0.6, opacity: 0.6, label },
      ...(content === "levels" ? bars(n, y, ink) : [curve(n, y, ink, heights[i])]),
    ];
  });

  const dips =
    content === "wavefunction"
      ? levels.map((n, i) => energies[i] - (n > model.levels[0] ? heights[i] : 0))
      : [];
  const bottom = Math.min(floor, ...dips);
  const top = Math.max(rim, ...energies.map((energy, i) => energy + heights[i]));
  const spike: Layer[] = model.spike
    ? [{ type: "arrow", from: [0, 0], to: [0, floor], ink: "note" }]
    : [];
  const what = content === "density" ? (psi === PSI ? PSI_SQUARED : rich`(${psi})^{2}`) : psi;
  const plot: Plot = {
    title: labelling.title,
    subtitle:
      content === "levels"
        ? labelling.parameters
        : rich`${what} at each level’s energy;  ${labelling.parameters}`,
    x: { title: rich`*${labelling.coordinate}*`, from: range[0], to: range[1] },
    y: { title: "Energy", from: bottom - 0.04 * (top - bottom), to: top + 0.07 * (top - bottom) },
    layers: [potentialCurve(model.potential, range, model.walls, whole), ...spike, ...layers],
  };
  return rescaled(plot, labelling.length, labelling.energy);
}
