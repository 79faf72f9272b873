import { harmonic } from "../math/harmonics.js";
import { rootsAlong } from "../math/roots.js";
import type { Orbital } from "./orbital.js";

/** The polar angles of an orbital's nodal cones, rising, in radians. π/2 is the xy plane. */
export function nodalCones({ l, m }: Orbital): number[] {
  const angular = harmonic(l, Math.abs(m), "real");
  const count = 4 * (l + 1);
  const stops = Array.from({ length: count }, (_, i) => (Math.PI * (i + 0.5)) / count);
  return rootsAlong((theta) => angular(Math.sin(theta), 0, Math.cos(theta)).re, stops);
}

/** The azimuths of the nodal planes through the z axis, from 0 up to π. Only real orbitals have them. */
export function nodalPlanes({ m, form }: Orbital): number[] {
  const length = form === "real" ? Math.abs(m) : 0;
  return Array.from({ length }, (_, k) => (Math.PI * (k + (m > 0 ? 0.5 : 0))) / length);
}
