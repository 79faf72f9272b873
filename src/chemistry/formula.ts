import { ELEMENTS } from "./elements.js";
import type { Atom } from "./model.js";

/** In Hill's order: carbon, hydrogen and then the alphabet; without carbon, the alphabet alone. */
export function formulaOf(atoms: readonly Atom[]): string {
  const counts = new Map<string, number>();
  for (const { element, ghost } of atoms) {
    const { symbol } = ELEMENTS[element];
    if (element > 0 && !ghost) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  }
  const first = counts.has("C") ? ["C", "H"].filter((symbol) => counts.has(symbol)) : [];
  return [...new Set([...first, ...[...counts.keys()].sort()])]
    .map((symbol) => `${symbol}${counts.get(symbol) === 1 ? "" : counts.get(symbol)}`)
    .join("");
}
