import { capacity, MADELUNG_ORDER, type Subshell } from "../../atoms/configuration.js";
import { type ChemicalElement, ELEMENTS } from "../../chemistry/elements.js";

/** The elements across which a subshell fills, by the n + l rule. Most subshells have none. */
export function elementsOf({ n, l }: Subshell): readonly ChemicalElement[] {
  const place = MADELUNG_ORDER.findIndex((subshell) => subshell.n === n && subshell.l === l);
  if (place < 0) return [];
  const first = MADELUNG_ORDER.slice(0, place).reduce((sum, each) => sum + capacity(each.l), 1);
  return ELEMENTS.slice(first, first + capacity(l));
}
