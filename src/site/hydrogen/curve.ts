import { radialCutoff, radialNodes } from "../../hydrogen/radial.js";
import { radialDensity } from "../../hydrogen/radial-profile.js";
import { orbitalState, radialScaleOf } from "../../hydrogen/state.js";
import { radialReach } from "../../math/radial-samples.js";
import { type Curve, TAIL } from "../orbitals/radial-curve.js";
import type { HydrogenPlate } from "./section.js";

export function curveOf({
  orbital,
  atom,
}: HydrogenPlate): Required<Omit<Curve, "name" | "colour">> {
  const [{ n, l }, scale] = [orbital, radialScaleOf(atom)];
  const density = radialDensity(orbitalState(orbital, atom));
  return {
    at: (r) => r * r * density(r),
    reach: radialReach(density, radialCutoff(n, scale), n, TAIL),
    highestShell: n,
    nodes: radialNodes(n, l, scale),
  };
}
