import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { Drawable } from "./drawable.js";

const KINDS = {
  plane: { where: "slices", mostN: LIMITS.n.slice, mostPoints: LIMITS.grid.plane },
  volume: {
    where: "3D pictures and grids",
    mostN: LIMITS.n.volume,
    mostPoints: LIMITS.grid.volume,
  },
};

/** Refuses a shell, or a count of points along a side, that is past the limits. */
export function checkGridLimits(
  drawables: readonly Drawable[],
  kind: keyof typeof KINDS,
  points = 0,
): void {
  const { where, mostN, mostPoints } = KINDS[kind];
  const n = Math.max(...drawables.map(({ resolution }) => resolution.highestShell));
  if (n > mostN)
    throw new InputError(`n = ${n} is past the limit for ${where}: use n up to ${mostN}`);
  if (points > mostPoints)
    throw new InputError(
      `a grid of ${points} is past the limit for ${where}: use up to ${mostPoints} points a side`,
    );
}
