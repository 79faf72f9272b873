import { maxIndex } from "d3-array";
import { type Field, newPoints, samplePoints } from "../../../kernels/field.js";
import { add, dot, ORIGIN, scale, subtract, type Vector } from "../../math/vector.js";
import type { Measure } from "../maximise.js";
import type { Halves, PlaneAxes } from "./axes.js";

interface PolarGridSize {
  readonly radius: number;
  readonly rings: number;
  readonly spokes: number;
  readonly halves: Halves;
}

export interface Lobe {
  readonly size: number;
  /** The size times the distance from the nucleus, which never counts as quite zero. */
  readonly weight: number;
  /** The highest sample. */
  readonly place: Vector;
  /** The top, between the samples, so that it does not hop from ring to ring as the plane moves. */
  readonly top: Vector;
  /** The distance to the next ring. */
  readonly step: number;
  /** From 0 for a mere shoulder of a higher lobe, to 1 for one that stands clear. Slow. */
  prominence(): number;
}

/** A lobe stands clear if every way to a higher one dips by this share of its size. */
const CLEAR_DIP = 0.5;

/** The local maxima on rings that are evenly spaced in √r, as shells are. Points outside the rectangle move onto its sides. */
export function polarGridAround(
  field: Field,
  centre: Vector,
  { right, up, normal }: PlaneAxes,
  measure: Measure,
  { radius, rings, spokes, halves }: PolarGridSize,
): { lobes: Lobe[]; reach(size: number): number } {
  const height = dot(centre, normal);
  const [across, above] = [dot(centre, right), dot(centre, up)];
  const radiusOf = (ring: number): number => radius * (ring / rings) ** 2;
  const within = (place: number, half: number): number => Math.max(-half, Math.min(half, place));
  const points = newPoints(rings * spokes);
  for (let spoke = 0; spoke < spokes; spoke++) {
    const angle = (2 * Math.PI * spoke) / spokes;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let ring = 0, i = spoke; ring < rings; ring++, i += spokes) {
      const u = within(across + radiusOf(ring) * cos, halves[0]);
      const v = within(above + radiusOf(ring) * sin, halves[1]);
      points.x[i] = u * right[0] + v * up[0];
      points.y[i] = u * right[1] + v * up[1];
      points.z[i] = u * right[2] + v * up[2];
    }
  }
  const { re: sizes, im } = samplePoints(field, points);
  for (let i = 0; i < sizes.length; i++) sizes[i] = measure(sizes[i], im[i]);
  const pointAt = (i: number): Vector => [points.x[i], points.y[i], points.z[i]];
  /** From a summit to the vertex of the parabola through it and two neighbours. */
  const shift = (before: number, i: number, after: number): Vector => {
    const share =
      (sizes[after] - sizes[before]) / (4 * sizes[i] - 2 * sizes[before] - 2 * sizes[after]);
    if (!share) return ORIGIN;
    return scale(subtract(pointAt(share > 0 ? after : before), pointAt(i)), Math.abs(share));
  };
  const lobes: Lobe[] = [];
  for (let ring = 0; ring < rings; ring++) {
    for (let spoke = 0; spoke < spokes; spoke++) {
      const i = ring * spokes + spoke;
      if (!(sizes[i] > 0) || !isSummit(sizes, ring, spoke, spokes)) continue;
      const beside = (turn: number): number => ring * spokes + ((spoke + spokes + turn) % spokes);
      const toTop = add(shift(i - spokes, i, i + spokes), shift(beside(-1), i, beside(1)));
      lobes.push({
        size: sizes[i],
        weight: sizes[i] * Math.hypot(radiusOf(ring), height, radius / (8 * rings)),
        place: pointAt(i),
        top: add(pointAt(i), toTop),
        step: radiusOf(ring + 1) - radiusOf(ring) + (Math.PI * radiusOf(ring)) / spokes,
        prominence: () => dipFrom(sizes, i, spokes) / CLEAR_DIP,
      });
    }
  }
  const distanceOf = (i: number): number => Math.hypot(points.x[i], points.y[i], points.z[i]);
  const reach = (size: number): number => {
    let farthest = 0;
    for (let spoke = 0; spoke < spokes; spoke++) {
      let i = (rings - 2) * spokes + spoke;
      while (i >= 0 && sizes[i] < size) i -= spokes;
      if (i < 0) continue;
      const past = Math.min(1, (sizes[i] - size) / Math.abs(sizes[i] - sizes[i + spokes]));
      farthest = Math.max(farthest, (1 - past) * distanceOf(i) + past * distanceOf(i + spokes));
    }
    return farthest;
  };
  return { lobes, reach };
}

function isSummit(sizes: Float32Array, ring: number, spoke: number, spokes: number): boolean {
  const here = sizes[ring * spokes + spoke];
  const last = Math.min(ring + 1, sizes.length / spokes - 1);
  for (let other = Math.max(0, ring - 1); other <= last; other++) {
    for (let turn = spokes - 1; turn <= spokes + 1; turn++)
      if (sizes[other * spokes + ((spoke + turn) % spokes)] > here) return false;
  }
  return true;
}

/** The least share of a summit's size that a way to a higher point must lose, up to `CLEAR_DIP`: a best-first flood. */
function dipFrom(sizes: Float32Array, summit: number, spokes: number): number {
  const top = sizes[summit];
  const [shore, seen] = [[summit], new Set([summit])];
  let pass = top;
  while (shore.length > 0) {
    const [at] = shore.splice(
      maxIndex(shore, (i) => sizes[i]),
      1,
    );
    // Of equal summits, the first is the higher.
    if (sizes[at] > top || (sizes[at] === top && at < summit)) return 1 - pass / top;
    pass = Math.min(pass, sizes[at]);
    const spoke = at % spokes;
    for (let row = at - spoke - spokes; row <= at - spoke + spokes; row += spokes) {
      for (let turn = spokes - 1; turn <= spokes + 1; turn++) {
        const next = row + ((spoke + turn) % spokes);
        if (!(sizes[next] > (1 - CLEAR_DIP) * top) || seen.has(next)) continue;
        seen.add(next);
        shore.push(next);
      }
    }
  }
  return CLEAR_DIP;
}
