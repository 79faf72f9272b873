import { lowered } from "../../atoms/configuration-text.js";
import { elementsNamed, isSymbol } from "../orbitals/element-names.js";
import { searchOrbitals, withoutFillers } from "../orbitals/search.js";
import type { ElementPlate } from "./section.js";

/** An element, perhaps its charge, and what follows. */
const ELEMENT_FIRST = /^([a-z]+|\d+)(?:\s*\^?([\d.]*[+-]))?(?:\s+(.*))?$/is;

function ofElement(plates: readonly ElementPlate[], query: string): ElementPlate[] {
  const [, word, charge, rest = ""] = ELEMENT_FIRST.exec(lowered(query).trim()) ?? [];
  const numbers = word ? elementsNamed(word) : [];
  const own = plates.filter(
    ({ atomicNumber, element }) =>
      numbers.includes(atomicNumber) &&
      (!charge || element.replace(/^[a-z]+/i, "") === charge.replace(/^1(?=[+-])/, "")),
  );
  // Enter opens the first, which should be the one on the element's tile.
  return searchOrbitals(own, rest).sort((a, b) => (rest ? 0 : Number(!a.face) - Number(!b.face)));
}

/** The plates that answer to Fe, 26, iron, Fe2+, 3dxy, d orbitals or iron 4s. */
export function search(plates: readonly ElementPlate[], typed: string): ElementPlate[] {
  const query = withoutFillers(typed);
  if (query === "") return [...plates];
  const elements = ofElement(plates, query);
  if (/^\d+$/.test(query) || (elements.length > 0 && isSymbol(query))) return elements;
  const orbitals = searchOrbitals(plates, query);
  return orbitals.length > 0 ? orbitals : elements;
}
