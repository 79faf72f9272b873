import type { Quadric } from "../../../renderers/volume/scene.js";
import type { Orbital } from "../../hydrogen/orbital.js";
import { radialNodes } from "../../hydrogen/radial.js";
import { harmonic } from "../../math/harmonics.js";
import { rootsAlong } from "../../math/roots.js";
import { ORIGIN, scale, type Vector } from "../../math/vector.js";

const diagonal = (x: number, y: number, z: number): Quadric["a"] => [
  [x, 0, 0],
  [0, y, 0],
  [0, 0, z],
];

const plane = (normal: Vector): Quadric => ({ a: diagonal(0, 0, 0), b: scale(normal, 0.5), c: 0 });

/** An orbital's nodal spheres, double cones and planes, about its nucleus. */
export function nodalSheets({ n, l, m, form }: Orbital, contraction: number): Quadric[] {
  const order = Math.abs(m);
  const spheres = radialNodes(n, l, contraction).map((r) => ({
    a: diagonal(1, 1, 1),
    b: ORIGIN,
    c: -r * r,
  }));
  const polar = harmonic(l, order, "real");
  const stops = Array.from({ length: 8 * l }, (_, i) => ((Math.PI / 2) * (i + 0.5)) / (8 * l));
  const cones = rootsAlong((theta) => polar(Math.sin(theta), 0, Math.cos(theta)).re, stops).map(
    (theta) => {
      const slope = Math.cos(theta) ** 2;
      return { a: diagonal(-slope, -slope, 1 - slope), b: ORIGIN, c: 0 };
    },
  );
  const equator = (l - order) % 2 === 1 ? [plane([0, 0, 1])] : [];
  const meridians = Array.from({ length: form === "real" ? order : 0 }, (_, k) => {
    const phi = ((k + (m > 0 ? 0.5 : 0)) * Math.PI) / order;
    return plane([-Math.sin(phi), Math.cos(phi), 0]);
  });
  return [...spheres, ...cones, ...equator, ...meridians];
}
