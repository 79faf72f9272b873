import { InputError } from "../../base/errors.js";
import { defaulted, grouped, mode, optional, toggle, type ValuesOf } from "../../options/option.js";
import { distance } from "../../options/quantities.js";
import { oneOf } from "../../options/types.js";
import { prepare } from "../../sources/source.js";
import { checkLabels, checkPalette, KEY_OPTIONS } from "../page/options.js";
import { isSpan, PLOT_OPTIONS } from "../plot/limits.js";
import type { ViewBase } from "../view.js";
import { checkTotal } from "./total.js";

/** r²R², R and R². */
export const RADIAL_QUANTITIES = ["distribution", "wavefunction", "density"] as const;
export type RadialQuantity = (typeof RADIAL_QUANTITIES)[number];

const radius = distance(-1e30, 1e30);

/** The limits are those of the axes, so they stay in `unit`. */
export const RADIAL_OPTIONS = {
  ...grouped("Plot", {
    quantity: defaulted(
      "--quantity <name>",
      "distribution for r²R², wavefunction for R, or density for R²",
      oneOf(RADIAL_QUANTITIES),
      RADIAL_QUANTITIES[0],
    ),
    log: toggle("--log", "use a logarithmic vertical axis"),
    total: mode(
      "--total",
      "with --element: count each subshell's electrons, and add their sum, the shell structure",
    ),
  }),
  ...PLOT_OPTIONS,
  ...grouped("Plot", {
    from: optional("--from <length>", "where r starts, such as 2 or 50pm", radius),
    to: optional("--to <length>", "where r ends", radius),
  }),
  ...KEY_OPTIONS,
};

/** Curves over r. */
export interface RadialPicture extends ViewBase, ValuesOf<typeof RADIAL_OPTIONS> {
  readonly view: "radial";
}

export function checkRadial(picture: RadialPicture): void {
  const { sources, quantity, from = 0, to, log, ylim, total } = picture;
  const profiles = sources.map((source) => prepare(source).radial);
  if (profiles.includes(undefined))
    throw new InputError("a state on several centres has no radial function: draw it with slice");
  if (quantity === "wavefunction" && !profiles.every((profile) => profile?.subshell)) {
    throw new InputError(
      "a state that mixes subshells has no single R(r): use --quantity distribution or density",
    );
  }
  if (total) checkTotal(profiles);
  if (total && quantity === "wavefunction")
    throw new InputError("--total adds up densities: use --quantity distribution or density");
  const curves = new Set(profiles.map((profile) => profile?.key)).size + (total ? 1 : 0);
  checkLabels(picture.labels, curves, "curve");
  checkPalette(picture.colors, curves, "curve");
  if (from < 0) throw new InputError("a radius is never negative: use --from 0 or more");
  if (to !== undefined && !isSpan(from, to))
    throw new InputError(`r would run from ${from} to ${to}: put --from below --to`);
  if (log && quantity === "wavefunction")
    throw new InputError("R changes sign, so --log needs --quantity distribution or density");
  if (log && ylim && ylim[0] <= 0)
    throw new InputError("a logarithmic axis has no zero: use --ylim above 0");
}
