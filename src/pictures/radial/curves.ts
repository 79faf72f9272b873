import { nice } from "d3-array";
import { BOHRS_PER } from "../../base/units.js";
import { radialFunction } from "../../hydrogen/radial.js";
import { radialDensity, radialReach, soleSubshell } from "../../hydrogen/radial-profile.js";
import { radialScaleOf, type State } from "../../hydrogen/state.js";
import type { RadialPicture } from "./options.js";

export type RadialRequest = Omit<RadialPicture, "view" | "look">;

/** The default range ends where the widest state's r²R² has fallen to this share of its peak. */
const TAIL = 5e-3;

/** One state for each different curve: the orbitals of a subshell all have the same one. */
export function distinctCurves(states: readonly State[]): State[] {
  const keyed = states.map((state): [string, State] => [
    JSON.stringify([soleSubshell(state) ?? state, radialScaleOf(state)]),
    state,
  ]);
  return [...new Map(keyed).values()];
}

/** The radii to show, in the picture's unit. */
export function radialRange({ states, unit, from = 0, to }: RadialRequest): [number, number] {
  if (to !== undefined) return [from, to];
  const reaches = distinctCurves(states).map((state) => radialReach(state, TAIL));
  const reach = Math.max(...reaches) / BOHRS_PER[unit];
  return [from, nice(0, from < reach ? reach : 2 * from, 16)[1]];
}

/** Prepares a state's curve. Both r and the value are in the picture's unit. */
export function radialCurve(
  state: State,
  { quantity, unit }: RadialRequest,
): (r: number) => number {
  const bohrs = BOHRS_PER[unit];
  if (quantity === "wavefunction") {
    const { n, l } = state.terms[0].orbital;
    return radialFunction(n, l, radialScaleOf(state) * bohrs);
  }
  const density = radialDensity(state);
  return (r) => density(r * bohrs) * bohrs ** 3 * (quantity === "distribution" ? r * r : 1);
}
