import type { Plot } from "../../renderers/plot/plot.js";
import { InputError } from "../base/errors.js";
import { IMAGE_FORMATS } from "../formats/image/encode.js";
import { defaulted, optional, type Parser, toggle, type ValuesOf } from "../options/option.js";
import { decimal, numbersLike, oneOf } from "../options/types.js";
import type { PlotPicture } from "../pictures/plot/draw.js";
import { isSpan, withLimits } from "../pictures/plot/limits.js";
import { RADIAL_QUANTITIES } from "../pictures/radial/options.js";
import { grouped } from "./command.js";
import { type LOOK_OPTIONS, lookFrom } from "./picture-flags.js";

export const PLOT_FORMATS = [...IMAGE_FORMATS, "svg"] as const;

const limit = decimal(-1e30, 1e30);

const span: Parser<readonly [number, number]> = (text) => {
  const [low, high] = numbersLike("0,0.5", limit)(text);
  if (!isSpan(low, high))
    throw new InputError("put the lower limit first, and the higher one clearly above it");
  return [low, high];
};

/** Their values are a PlotLimits. */
export const PLOT_OPTIONS = grouped("Plot", {
  from: optional("--from <x>", "where the horizontal axis starts", limit),
  to: optional("--to <x>", "where the horizontal axis ends", limit),
  ylim: optional("--ylim <low,high>", "the limits of the vertical axis", span),
});

export const RADIAL_OPTIONS = grouped("Plot", {
  quantity: defaulted(
    "--quantity <name>",
    "distribution for r²R², wavefunction for R, or density for R²",
    oneOf(RADIAL_QUANTITIES),
    RADIAL_QUANTITIES[0],
  ),
  log: toggle("--log", "use a logarithmic vertical axis"),
});

/** A plot with the look and the limits that the flags ask for. */
export function plotPicture(
  plot: Plot,
  values: ValuesOf<typeof LOOK_OPTIONS> & Partial<ValuesOf<typeof PLOT_OPTIONS>>,
): PlotPicture {
  return { view: "plot", look: lookFrom(values), plot: withLimits(plot, values) };
}
