import { range } from "d3-array";
import { isAtomPlane } from "../field/plane/atom-planes.js";
import { type PlaneName, planeAxes } from "../field/plane/axes.js";
import { evolved } from "../hydrogen/beats.js";
import { highestShell, radialScaleOf, type State, wavefunction } from "../hydrogen/state.js";
import { squaredModulus } from "../math/complex.js";
import { GOLDEN_ANGLE } from "../math/numbers.js";
import { add, dot, scale, type Vector } from "../math/vector.js";
import { offsetsOf, type SlicePicture } from "../pictures/slice/options.js";

const PLANES: readonly PlaneName[] = ["xz", "yz", "xy"];
const PROBES = 200;

/** Shares of a period that no symmetry in time can make alike. */
const SHARES = [0, 0.27, 0.61];

/** Whether the density changes with time anywhere on a plane, by more than rounding. */
function movesOn(state: State, period: number, plane: PlaneName | Vector, offset: number): boolean {
  const { right, up, normal } = planeAxes(plane);
  const { centre } = state.terms[0];
  const foot = add(centre, scale(normal, offset - dot(centre, normal)));
  const reach = (2 * highestShell(state) ** 2) / radialScaleOf(state);
  const waves = SHARES.map((share) => wavefunction(evolved(state, share * period, 0)));
  const probes = range(PROBES).map((i) => {
    const [r, angle] = [reach * (i / PROBES) ** 2, i * GOLDEN_ANGLE];
    const at = add(foot, add(scale(right, r * Math.cos(angle)), scale(up, r * Math.sin(angle))));
    return waves.map((psi) => squaredModulus(psi(...at)));
  });
  // The mean density sets the floor on a nodal plane, where all values are rounding.
  const floor = 1e-9 * Math.max(...probes.flat(), reach ** -3);
  return probes.some((densities) => Math.max(...densities) - Math.min(...densities) > floor);
}

/** Settles an automatic plane on one that shows the beat, and warns of a chosen one that does not. */
export function movingSlice(
  picture: SlicePicture,
  state: State,
  period: number,
  showsPhase: boolean,
): { shown: SlicePicture; warnings: string[] } {
  const { plane } = picture;
  const moves = (on: PlaneName | Vector): boolean =>
    offsetsOf(picture).some((offset) => movesOn(state, period, on, offset));
  if (plane !== "auto" && plane !== "all" && !isAtomPlane(plane) && moves(plane))
    return { shown: picture, warnings: [] };
  const better = PLANES.find(moves);
  if (better && plane === "auto") return { shown: { ...picture, plane: better }, warnings: [] };
  if (showsPhase || (better && plane === "all")) return { shown: picture, warnings: [] };
  const way = better ? `--plane ${better}` : "another --plane or --offset, or --view cloud";
  return {
    shown: picture,
    warnings: [
      `this state's shells do not meet on this plane, so the slice does not change in time: try ${way}`,
    ],
  };
}
