import { newPoints, type Points } from "../../../kernels/field.js";

/** A real function of space, evaluated at many points at once. */
export type Scalar = (points: Points) => Float32Array;

/** A grid's coordinates along x, y and z, rising. Its values are in order with z changing fastest. */
export type Stops = readonly [x: Float32Array, y: Float32Array, z: Float32Array];

/**
 * About `count` coordinates from −reach to reach that include the `nuclei` and crowd towards them
 * as shells do: evenly in √(distance + core). An even grid would lose the inner shells. Space that is
 * more than `tail` from every nucleus is empty, and is crossed in one step.
 */
export function crowdedStops(
  nuclei: readonly number[],
  reach: number,
  core: number,
  count: number,
  tail: number,
): Float32Array {
  const anchors: number[] = [];
  for (const place of nuclei.toSorted((a, b) => a - b))
    if (place - (anchors.at(-1) ?? -Infinity) > Math.min(core, reach) / count) anchors.push(place);
  const runs = anchors.flatMap((anchor, i) => [
    { anchor, end: i > 0 ? (anchors[i - 1] + anchor) / 2 : -reach },
    { anchor, end: i + 1 < anchors.length ? (anchor + anchors[i + 1]) / 2 : reach },
  ]);
  const spans = runs.map(
    ({ anchor, end }) => Math.sqrt(Math.min(tail, Math.abs(end - anchor)) + core) - Math.sqrt(core),
  );
  const total = spans.reduce((sum, span) => sum + span);
  const stops = runs.flatMap(({ anchor, end }, i) => {
    const cells = Math.max(1, Math.round(((count - 1) * spans[i]) / total));
    const away = (k: number): number => (Math.sqrt(core) + (spans[i] * k) / cells) ** 2 - core;
    const between = Array.from(
      { length: Math.abs(end - anchor) > tail ? cells : cells - 1 },
      (_, k) => anchor + Math.sign(end - anchor) * away(k + 1),
    );
    return [anchor, ...between, end];
  });
  return Float32Array.from(new Set(stops.map(Math.fround))).sort();
}

/** The points of a grid at one x, which is left for the caller to fill in. */
export function layerPoints(ys: Float32Array, zs: Float32Array): Points {
  const layer = newPoints(ys.length * zs.length);
  ys.forEach((y, j) => {
    layer.y.fill(y, j * zs.length, (j + 1) * zs.length);
    layer.z.set(zs, j * zs.length);
  });
  return layer;
}

/** Samples a function on a grid. Its outermost layer is kept within ±1, which closes every surface. */
export function sampleGrid(scalar: Scalar, [xs, ys, zs]: Stops): Float32Array {
  const layer = layerPoints(ys, zs);
  const values = new Float32Array(xs.length * layer.x.length);
  xs.forEach((x, i) => {
    layer.x.fill(x);
    const sampled = scalar(layer);
    for (let j = 0; j < ys.length; j++) {
      const onSide = i === 0 || j === 0 || i === xs.length - 1 || j === ys.length - 1;
      for (let at = j * zs.length; at < (j + 1) * zs.length; at += onSide ? 1 : zs.length - 1) {
        sampled[at] = Math.max(-1, Math.min(1, sampled[at]));
      }
    }
    values.set(sampled, i * sampled.length);
  });
  return values;
}
