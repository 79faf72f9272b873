import { numberText, rich, type Text } from "../../../../renderers/figure/rich-text.js";
import { weightFor } from "../../../../renderers/plot/inks.js";
import type { Curve, Layer, Plot } from "../../../../renderers/plot/plot.js";
import { InputError } from "../../../base/errors.js";
import { peakOf } from "../../../math/numbers.js";
import type { LineModel } from "../numerics/model.js";
import { waveHeights } from "./curve-heights.js";
import { PSI, PSI_SQUARED, rescaled, type Sheet, shownRange } from "./labelling.js";
import { samplesOver } from "./samples.js";
import { floorOf, halfWavesOf, potentialCurve, rangeFor, rimOf } from "./well-frame.js";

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
  sheet: Sheet,
  model: LineModel,
  levels: readonly number[],
  content: WellContent,
  psi: Text = PSI,
): Plot {
  checkDrawable(levels, content);
  // Heights are settled on the whole well, so that --from and --to only move a window over it.
  const whole = rangeFor(model, levels);
  const range = shownRange(sheet, sheet.length, whole);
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
    const label = rich`*E*_{${n}} = ${numberText(y / sheet.energy.size, 5)}`;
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
    title: sheet.title,
    subtitle:
      content === "levels"
        ? sheet.parameters
        : rich`${what} at each level’s energy;  ${sheet.parameters}`,
    x: { title: rich`*${sheet.coordinate}*`, from: range[0], to: range[1] },
    y: { title: "Energy", from: bottom - 0.04 * (top - bottom), to: top + 0.07 * (top - bottom) },
    layers: [potentialCurve(model.potential, range, model.walls, whole), ...spike, ...layers],
  };
  return rescaled(plot, sheet.length, sheet.energy);
}
