// How full space is, from which the shaders take their occlusion and shadow as the ray caster does.
import { sampleLattice } from "../../../../kernels/field.js";
import { GLASS } from "../../../../renderers/volume/lighting.js";
import type { Scene } from "../../../../renderers/volume/scene.js";
import { AXES, dot, scale, type Vector } from "../../../math/vector.js";

/** A cube of cells about the origin, with x changing fastest. Each has two bytes: a slight blur, and a wide one. */
export interface Occupancy {
  readonly bytes: Uint8Array;
  readonly side: number;
  /** The width of a cell. */
  readonly cell: number;
}

const SIDE = 56;
/** In cells. */
const BLUR = { near: 1, wide: 2.45 };

function blurred(values: Float32Array, sigma: number): Float32Array {
  const reach = Math.ceil(2 * sigma);
  const bell = Array.from({ length: 2 * reach + 1 }, (_, i) =>
    Math.exp(-((i - reach) ** 2) / (2 * sigma ** 2)),
  );
  const total = bell.reduce((sum, weight) => sum + weight);
  // The faces are empty, so a blur may run on from one row into the next.
  return [1, SIDE, SIDE ** 2].reduce((from, stride) => {
    const to = new Float32Array(from.length);
    bell.forEach((weight, i) => {
      const [shift, share] = [(i - reach) * stride, weight / total];
      for (let at = Math.max(0, -shift); at < to.length - Math.max(0, shift); at++)
        to[at] += share * from[at + shift];
    });
    return to;
  }, values);
}

/** `radius` holds the surface and the atoms. */
export function occupancyOf(scene: Scene, radius: number): Occupancy {
  const { cut, finish, innerIsovalues, opacity, overlays = [], solids = [] } = scene;
  const cell = (2.4 * radius) / SIDE;
  const start = (-cell * (SIDE - 1)) / 2;
  const placeOf = (at: number): Vector => [
    start + cell * (at % SIDE),
    start + cell * (Math.floor(at / SIDE) % SIDE),
    start + cell * Math.floor(at / SIDE ** 2),
  ];
  const solidity = finish ? GLASS.solidity : innerIsovalues.length > 0 ? 1 : (opacity ?? 1);
  const full = new Float32Array(SIDE ** 3);
  for (const { field, isovalue } of [scene, ...overlays]) {
    const { re, im } = sampleLattice(field, {
      origin: [start, start, start],
      steps: [scale(AXES[2], cell), scale(AXES[1], cell), scale(AXES[0], cell)],
      counts: [SIDE, SIDE, SIDE],
    });
    const level = isovalue * (innerIsovalues.at(-1) ?? 1);
    for (let at = 0; at < full.length; at++) {
      const inside = Math.min(1, (2 * Math.sqrt(re[at] ** 2 + im[at] ** 2)) / level - 1.5);
      if (inside <= 0) continue;
      const removed = Math.min(...cut.map((normal) => dot(normal, placeOf(at)) / cell + 0.5));
      const kept = cut.length > 0 ? Math.min(1, 1 - removed) : 1;
      full[at] = Math.max(full[at], solidity * inside * kept);
    }
  }
  for (const ball of solids) {
    if (ball.shape !== "ball") continue;
    const [size, centre] = [ball.radius / cell, ball.centre.map((part) => (part - start) / cell)];
    const [xs, ys, zs] = centre.map((part) =>
      Array.from(
        { length: 2 * Math.ceil(size) + 1 },
        (_, i) => Math.round(part) + i - Math.ceil(size),
      ),
    );
    for (const z of zs)
      for (const y of ys)
        for (const x of xs) {
          const inside = size + 0.5 - Math.hypot(x - centre[0], y - centre[1], z - centre[2]);
          const at = (z * SIDE + y) * SIDE + x;
          full[at] = Math.max(full[at], Math.min(1, 4 * size ** 3, inside));
        }
  }
  const near = blurred(full, BLUR.near);
  const both = [near, blurred(near, BLUR.wide)];
  const bytes = new Uint8Array(2 * full.length).map((_, i) => 255 * both[i & 1][i >> 1]);
  return { bytes, side: SIDE, cell };
}
