import type { Orbital } from "./orbital.js";

export const SUBSHELL_LETTERS = "spdfghiklmnoqrtuvwxyz";

/** The Cartesian names of the real orbitals, by l and then from m = −l up. Digits after a letter are powers. */
export const CARTESIAN_NAMES: readonly (readonly string[])[] = [
  [""],
  ["y", "z", "x"],
  ["xy", "yz", "z2", "xz", "x2-y2"],
  ["y(3x2-y2)", "xyz", "yz2", "z3", "xz2", "z(x2-y2)", "x(x2-3y2)"],
];

/** "3d", or nothing where the letters have run out. */
export function subshellName(n: number, l: number): string | undefined {
  return l < SUBSHELL_LETTERS.length ? `${n}${SUBSHELL_LETTERS[l]}` : undefined;
}

/** What follows the subshell in a real orbital's name: "xz2", or "3cos" past f. Complex orbitals have none. */
export function realSuffix({ l, m, form }: Orbital): string {
  if (form === "complex") return "";
  return CARTESIAN_NAMES[l]?.[m + l] ?? (m === 0 ? "0" : `${Math.abs(m)}${m > 0 ? "cos" : "sin"}`);
}

/** An orbital as it is typed: 3dxy or 5g3cos if it is real and has a name, else in numbers. */
export function orbitalName(orbital: Orbital): string {
  const { n, l, m, form } = orbital;
  if (form === "complex") return `(${n},${l},${m})`;
  const subshell = subshellName(n, l);
  return subshell === undefined ? `real(${n},${l},${m})` : subshell + realSuffix(orbital);
}
