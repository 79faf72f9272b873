import { BOHRS_PER, type LengthUnit } from "../base/units.js";
import { type Complex, scaled } from "../math/complex.js";
import { toDigits } from "../math/numbers.js";
import { isHybrid } from "./hybrids.js";
import { orbitalName } from "./names.js";
import type { State, Summand } from "./state.js";

/** A coefficient as a sign and what is written after it. */
export function signAndRest(coefficient: Complex): { negative: boolean; rest: Complex } {
  const negative = (coefficient.re || coefficient.im) < 0;
  return { negative, rest: negative ? scaled(coefficient, -1) : coefficient };
}

/** The whole number whose square root `value` is, if that is the shorter way to write it. */
export function radicandOf(value: number): number | undefined {
  const square = Math.round(value * value);
  return !Number.isInteger(value) && Math.sqrt(square) === value && square < 1000
    ? square
    : undefined;
}

function coefficientText({ re, im }: Complex): string {
  if (im === 0) return re === 1 ? "" : radicandOf(re) ? `sqrt(${radicandOf(re)})*` : `${re}*`;
  if (re === 0) return im === 1 ? "i*" : `${im}i*`;
  return `(${re}${im < 0 ? "" : "+"}${im}i)*`;
}

function summandText({ ket, centre }: Summand, unit: LengthUnit): string {
  const name = isHybrid(ket) ? ket.set + (ket.lobe ? `:${ket.lobe}` : "") : orbitalName(ket);
  if (centre.every((coordinate) => coordinate === 0)) return name;
  // Fifteen digits hide the rounding of the trip through Bohr radii.
  const inUnit = (bohrs: number): number => toDigits(bohrs / BOHRS_PER[unit], 15);
  return `${name}@(${unit === "bohr" ? centre : centre.map(inUnit)})`;
}

/** The state as text that `parseState` reads back, with its centres in `unit`. */
export function stateText({ written }: State, unit: LengthUnit = "bohr"): string {
  return written
    .map((summand, i) => {
      const { negative, rest } = signAndRest(summand.coefficient);
      const sign = i > 0 ? (negative ? " - " : " + ") : negative ? "-" : "";
      return sign + coefficientText(rest) + summandText(summand, unit);
    })
    .join("");
}

const LONGEST_STEM = 80;

/** The stem of a file name that needs no quotes in a shell: 3_2_-1, 3dxy, sp3_2, 2s+2pz. */
export function stateStem(states: readonly State[], unit: LengthUnit = "bohr"): string {
  const stem = states
    .map((state) => stateText(state, unit))
    .join("_")
    .replace(/^-/, "minus-")
    .replace(/(\.\d{3})\d+/g, "$1")
    .replace(/[ ()]/g, "")
    .replace(/[,:*]/g, "_");
  return stem.slice(0, LONGEST_STEM);
}
