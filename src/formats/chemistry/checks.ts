// What the readers ask of atoms and shells. Each check calls `fail` with the reason.

import { counted } from "../../base/wording.js";
import { withPrimitiveNorms } from "../../chemistry/conventions.js";
import { MOLECULE_LIMITS, type Shell } from "../../chemistry/model.js";
import { squaredNorm } from "../../chemistry/shells.js";
import type { Vector } from "../../math/vector.js";

export type Fail = (reason: string) => never;

export function checkLimit(count: number, limit: number, noun: string, fail: Fail): void {
  if (count > limit)
    fail(
      `${counted(count, noun)} are past the limit of ${counted(limit, noun)}: use a smaller file`,
    );
}

export function checkPosition([x, y, z]: Iterable<number>, fail: Fail): Vector {
  if (Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) > MOLECULE_LIMITS.position)
    fail("a coordinate is past the limit of a million: move the molecule to the origin");
  // Adding 0 makes −0 plain, as it comes back from JSON.
  return [x + 0, y + 0, z + 0];
}

export function checkAngularMomentum(l: number, fail: Fail): void {
  if (l > MOLECULE_LIMITS.l)
    fail(`a shell with l = ${l} is past the limit of h (l = 5): use a smaller basis`);
}

export function checkPrimitiveCount(count: number, fail: Fail): void {
  if (!Number.isInteger(count) || count < 1 || count > MOLECULE_LIMITS.primitives)
    fail(
      `a shell has ${count} primitives, and may have 1 to ${MOLECULE_LIMITS.primitives}: write the file again`,
    );
}

export function checkExponent(exponent: number, fail: Fail): void {
  const { low, high } = MOLECULE_LIMITS.exponent;
  if (!(exponent >= low && exponent <= high))
    fail(`the exponent ${exponent} is outside 1e-12 to 1e14: check the basis`);
}

export function checkContraction(shell: Shell, fail: Fail): void {
  const norms = [squaredNorm(shell), squaredNorm(withPrimitiveNorms(shell))];
  if (!norms.every((norm) => norm > 0 && norm < Infinity))
    fail("a shell's weights are all zero, cancel or overflow: check the basis");
}

/** A file's title or label, kept short. */
export const shortened = (text: string, length: number): string =>
  [...text.slice(0, 4 * length).replace(/\s+/g, " ")].slice(0, length).join("").trim();
