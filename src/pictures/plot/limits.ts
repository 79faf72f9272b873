import type { Panel } from "../../../renderers/plot/plot.js";
import { InputError } from "../../base/errors.js";
import { toDigits } from "../../math/numbers.js";
import type { OptionType, ValuesOf } from "../../options/option.js";
import { grouped, optional } from "../../options/option.js";
import { decimal, numbersLike } from "../../options/types.js";

const limit = decimal(-1e30, 1e30);

const span: OptionType<readonly [low: number, high: number]> = (given) => {
  const [low, high] = numbersLike("0,0.5", limit)(given);
  if (!isSpan(low, high))
    throw new InputError("put the lower limit first, and the higher one clearly above it");
  return [low, high];
};

/** The part of a line plot to show, in the units of its axes. What is left out fits the data. */
export const PLOT_OPTIONS = grouped("Plot", {
  from: optional("--from <x>", "where the horizontal axis starts", limit),
  to: optional("--to <x>", "where the horizontal axis ends", limit),
  ylim: optional("--ylim <low,high>", "the limits of the vertical axis", span),
});

export type PlotLimits = ValuesOf<typeof PLOT_OPTIONS>;

/** Whether a range rises, and by enough that ticks along it can be told apart. */
export const isSpan = (low: number, high: number): boolean =>
  high - low > 1e-12 * Math.max(Math.abs(low), Math.abs(high), 1e-200);

/** A plot or a panel with a user's limits in place of its own. */
export function withLimits<Limited extends Panel>(panel: Limited, limits: PlotLimits): Limited {
  const { from = panel.x.from, to = panel.x.to } = limits;
  const [low, high] = limits.ylim ?? [panel.y.from, panel.y.to];
  if (from !== undefined && to !== undefined && !isSpan(from, to)) {
    const [start, end] = [from, to].map((limit) => toDigits(limit, 6));
    throw new InputError(`the plot would run from ${start} to ${end}: put --from below --to`);
  }
  const positive = (...values: (number | undefined)[]): boolean =>
    values.every((value = 1) => value > 0);
  if ((panel.x.log && !positive(from, to)) || (panel.y.log && !positive(low, high)))
    throw new InputError("a logarithmic axis has no zero: use limits above 0");
  return { ...panel, x: { ...panel.x, from, to }, y: { ...panel.y, from: low, to: high } };
}
