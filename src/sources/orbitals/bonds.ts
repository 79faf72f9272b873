import { length, subtract, type Vector } from "../../math/vector.js";

/** Distances within this ratio count as equal, since typed coordinates are rounded. */
const TIE = 1.05;
/** Centres farther apart than this many times the distance to their nearest belong to different groups. */
const LONGEST = 1.75;

/**
 * The pairs of centres that are near neighbours, by index: the relative neighbourhood graph, in
 * which two are joined unless a third is nearer to both, less its lines between separate groups.
 */
export function bondsOf(centres: readonly Vector[]): [number, number][] {
  const apart = centres.map((a) => centres.map((b) => length(subtract(a, b))));
  const nearest = apart.map((row, i) => Math.min(...row.filter((_, j) => j !== i)));
  return apart.flatMap((row, i) =>
    row.flatMap((distance, j): [number, number][] =>
      j > i &&
      distance <= LONGEST * Math.max(nearest[i], nearest[j]) &&
      row.every((other, k) => TIE * Math.max(other, apart[j][k]) >= distance)
        ? [[i, j]]
        : [],
    ),
  );
}
