import { type RichText, rich } from "../../../renderers/figure/rich-text.js";
import type { LengthUnit } from "../../base/units.js";
import { type Drawable, lengthPower } from "../../field/drawable.js";

export const UNIT_SYMBOLS: Record<LengthUnit, RichText> = {
  bohr: rich`*a*_{0}`,
  angstrom: rich`Å`,
  pm: rich`pm`,
  nm: rich`nm`,
};

/** The unit of a drawable's values. */
export function valueUnit(drawable: Drawable, unit: LengthUnit): RichText {
  const power = lengthPower(drawable);
  return power === 0 ? rich`a.u.` : rich`${UNIT_SYMBOLS[unit]}^{${power === 3 ? "−3" : "−3/2"}}`;
}

export const DENSITY_SYMBOL = rich`|*ψ*|^{2}`;

export const BOHR_NOTE = [rich`*a*_{0} = Bohr radius,`, rich`52.9 pm`];
