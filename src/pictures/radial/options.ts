import type { LengthUnit } from "../../base/units.js";
import type { State } from "../../hydrogen/state.js";
import type { Look } from "../look.js";
import type { PlotLimits } from "../plot/limits.js";

/** r²R², R and R². */
export const RADIAL_QUANTITIES = ["distribution", "wavefunction", "density"] as const;
export type RadialQuantity = (typeof RADIAL_QUANTITIES)[number];

/** Curves over r. The limits are those of the axes, so they are in `unit`. */
export interface RadialPicture extends PlotLimits {
  readonly view: "radial";
  readonly look: Look;
  readonly states: readonly State[];
  readonly unit: LengthUnit;
  readonly quantity: RadialQuantity;
  /** A logarithmic vertical axis. */
  readonly log?: boolean;
}
