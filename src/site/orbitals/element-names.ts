import { OTHER_SPELLINGS } from "../../atoms/parse-element.js";
import { ELEMENTS, findElement } from "../../chemistry/elements.js";

/** Fewer letters than this are no start of a name. */
const LEAST_LETTERS = 3;

/** The atomic numbers that a word may mean: by number, symbol, name or the start of a name. */
export function elementsNamed(word: string): number[] {
  if (/^\d+$/.test(word)) return Number(word) > 0 && ELEMENTS[Number(word)] ? [Number(word)] : [];
  const lower = word.toLowerCase();
  const exact = findElement(OTHER_SPELLINGS.get(lower) ?? lower);
  if (exact) return [exact.number];
  if (lower.length < LEAST_LETTERS) return [];
  const spelt = [...OTHER_SPELLINGS].filter(([name]) => name.startsWith(lower));
  return ELEMENTS.slice(1)
    .filter(({ name, symbol }) => name.startsWith(lower) || spelt.some(([, of]) => of === symbol))
    .map(({ number }) => number);
}

/** Typed as a symbol is written, S is sulfur; s is a subshell. */
export const isSymbol = (word: string): boolean => findElement(word)?.symbol === word;
