import type { State } from "../../hydrogen/state.js";
export interface HydrogenSource {
  readonly kind: "hydrogen";
  readonly state: State;
}

export const hydrogenSource = (state: State): HydrogenSource => ({ kind: "hydrogen", state });
