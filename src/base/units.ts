import { CODATA } from "./constants.js";

export const LENGTH_UNITS = ["bohr", "angstrom", "pm", "nm"] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];

/** How many Bohr radii each unit of length holds. */
export const BOHRS_PER: Record<LengthUnit, number> = {
  bohr: 1,
  angstrom: 1e-10 / CODATA.bohrRadius,
  pm: 1e-12 / CODATA.bohrRadius,
  nm: 1e-9 / CODATA.bohrRadius,
};

export const FEMTOSECONDS_PER_ATOMIC_TIME = CODATA.atomicTime * 1e15;
