import type { OrbitalPlate } from "./labels.js";

/** How unlike two plates' orbitals are: by shell first, then by subshell, then by m. */
export const orbitalGap = ({ orbital: a }: OrbitalPlate, { orbital: b }: OrbitalPlate): number =>
  Math.abs(a.n - b.n) * 1e6 + Math.abs(a.l - b.l) * 1e3 + Math.abs(a.m - b.m);
