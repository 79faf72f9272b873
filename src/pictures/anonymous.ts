import { orbital } from "../hydrogen/orbital.js";
import { type State, soleOrbital } from "../hydrogen/state.js";

/**
 * A state without its name, so that states which look the same compare as equal and are drawn once.
 * Where phase does not show, those are complex orbitals of opposite m, and both forms for m = 0.
 */
export function anonymous(state: State, blindToPhase: boolean): State {
  const sole = soleOrbital(state);
  if (!blindToPhase || !sole || (sole.form === "real" && sole.m !== 0))
    return { ...state, written: [] };
  const same = orbital(sole.n, sole.l, Math.abs(sole.m));
  return { ...state, terms: [{ ...state.terms[0], orbital: same }], written: [] };
}
