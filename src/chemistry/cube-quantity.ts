import type { CubeQuantity, VoxelGrid } from "./model.js";
import { voxelVolume } from "./voxels.js";

const SIGNED =
  /\b(spin[ -]?dens\w*|spin scf|difference|transition|deformation|potential|esp|mep|laplacian|property: ds)\b/i;
const DENSITY = /\b(density|rho|elf|lol|property: d[tab])\b/i;
const ORBITAL = /\b(orbitals?|wave ?function|mo|[hls]omo|lumo|nto|psi [ab])\b/i;

/** What a cube holds, by the words in its comments, or else by its signs and its norm. */
export function guessQuantity(comments: string, grid: VoxelGrid): CubeQuantity {
  // As `export` writes it, before a name that may hold any word.
  const exported = /^(psi|real|density) in atomic units:/.exec(comments.trim())?.[1];
  if (exported) return exported === "density" ? "density" : "orbital";
  // Psi4 speaks of "85% of the density" whatever the cube holds.
  const words = comments.replace(/isocontour range.*/i, "").replaceAll("_", " ");
  if (SIGNED.test(words)) return "signed";
  const [saysDensity, saysOrbital] = [DENSITY.test(words), ORBITAL.test(words)];
  if (saysOrbital && !saysDensity) return "orbital";
  const { positive, negative, squares } = sums(grid.values);
  const normError = Math.abs(squares * Math.abs(voxelVolume(grid)) - 1);
  // Densities from plane waves dip a little below zero.
  if (negative <= 1e-3 * positive && Number.isFinite(positive))
    return !saysDensity && normError < 0.02 ? "orbital" : "density";
  return (saysOrbital || !saysDensity) && normError < 0.3 ? "orbital" : "signed";
}

function sums(values: Float32Array): Record<"positive" | "negative" | "squares", number> {
  let [positive, negative, squares] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value > 0) positive += value;
    else negative -= value;
    squares += value * value;
  }
  return { positive, negative, squares };
}
