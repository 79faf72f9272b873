import type { Quadric } from "../../../renderers/volume/scene.js";
import { nodalCones, nodalPlanes } from "../../hydrogen/angular-nodes.js";
import type { Orbital } from "../../hydrogen/orbital.js";
import { ORIGIN, scale, type Vector } from "../../math/vector.js";

const diagonal = (x: number, y: number, z: number): Quadric["a"] => [
  [x, 0, 0],
  [0, y, 0],
  [0, 0, z],
];

const plane = (normal: Vector): Quadric => ({ a: diagonal(0, 0, 0), b: scale(normal, 0.5), c: 0 });

/** An orbital's nodal spheres, double cones and planes, about its nucleus. */
export function nodalSurfaces(orbital: Orbital, radialNodes: readonly number[]): Quadric[] {
  const spheres = radialNodes.map((r) => ({
    a: diagonal(1, 1, 1),
    b: ORIGIN,
    c: -r * r,
  }));
  // The angles pair up about the equator into double cones; an odd one out is the equator itself.
  const angles = nodalCones(orbital);
  const cones = angles.slice(0, angles.length >> 1).map((theta) => {
    const slope = Math.cos(theta) ** 2;
    return { a: diagonal(-slope, -slope, 1 - slope), b: ORIGIN, c: 0 };
  });
  const equator = angles.length % 2 === 1 ? [plane([0, 0, 1])] : [];
  const meridians = nodalPlanes(orbital).map((phi) => plane([-Math.sin(phi), Math.cos(phi), 0]));
  return [...spheres, ...cones, ...equator, ...meridians];
}
