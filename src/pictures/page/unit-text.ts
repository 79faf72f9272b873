import { type RichText, rich } from "../../../renderers/figure/rich-text.js";
import type { LengthUnit } from "../../base/units.js";

export const UNIT_SYMBOLS: Record<LengthUnit, RichText> = {
  bohr: rich`*a*_{0}`,
  angstrom: rich`Å`,
  pm: rich`pm`,
  nm: rich`nm`,
};

export const DENSITY_SYMBOL = rich`|*ψ*|^{2}`;

export const BOHR_NOTE = [rich`*a*_{0} = Bohr radius,`, rich`52.9 pm`];
