import { InputError } from "../../base/errors.js";
import type { Vector } from "../../math/vector.js";
import {
  grouped,
  mode,
  type OptionType,
  optional,
  toggle,
  type ValuesOf,
} from "../../options/option.js";
import { distance } from "../../options/quantities.js";
import { decimal, numbersLike, oneOf } from "../../options/types.js";
import { prepare } from "../../sources/source.js";
import { checkLabels, checkPalette, KEY_OPTIONS } from "../page/options.js";
import { isSpan, PLOT_OPTIONS } from "../plot/limits.js";
import type { ViewBase } from "../view.js";
import { rayProfile } from "./ray.js";
import { checkTotal } from "./total.js";

/** r²R², R and R². */
export const RADIAL_QUANTITIES = ["distribution", "wavefunction", "density"] as const;
export type RadialQuantity = (typeof RADIAL_QUANTITIES)[number];

const ray: OptionType<Vector, readonly [x: number, y: number, z: number]> = (given) => {
  const [x, y, z] = numbersLike("0,0,1", decimal(-1e30, 1e30))(given);
  if (Math.hypot(x, y, z) > 1e-30) return [x, y, z];
  throw new InputError("a direction has some length: use one such as 0,0,1");
};

const radius = distance(-1e30, 1e30);

/** The limits are those of the axes, so they stay in `unit`. */
export const RADIAL_OPTIONS = {
  ...grouped("Plot", {
    quantity: optional(
      "--quantity <name>",
      "distribution for r²R², wavefunction for R, density for R², or all side by side (default: distribution; wavefunction with --along)",
      oneOf([...RADIAL_QUANTITIES, "all"]),
    ),
    along: optional(
      "--along <x,y,z>",
      "follow ψ, |ψ|² or 4πr²|ψ|² along the ray from the centre in this direction, such as 0,0,1",
      ray,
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
  const { sources, quantity, from = 0, to, log, ylim, total, along } = picture;
  const drawables = sources.map(prepare);
  if (along && total) throw new InputError("--total adds up all directions: leave out --along");
  if (along && drawables.some((drawable) => drawable.quantity))
    throw new InputError("--along follows a wavefunction, and this is none: draw it with slice");
  const profiles = drawables.map((drawable) =>
    along ? rayProfile(drawable, along) : drawable.radial,
  );
  if (profiles.includes(undefined))
    throw new InputError(
      "a molecule, or a state on several centres, has no radial function: draw it with slice, or follow a ray with --along",
    );
  if (quantity === "wavefunction" && !along && !profiles.every((profile) => profile?.subshell)) {
    throw new InputError(
      "a state that mixes subshells has no single R(r): use --quantity distribution or density, or --along",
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
    throw new InputError(
      `${along ? "ψ" : "R"} changes sign, so --log needs --quantity distribution or density`,
    );
  if (quantity === "all" && ylim)
    throw new InputError(
      "each quantity has a height of its own: leave out --ylim, or pick one --quantity",
    );
  if (log && ylim && ylim[0] <= 0)
    throw new InputError("a logarithmic axis has no zero: use --ylim above 0");
}
