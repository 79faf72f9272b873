import { elementsNamed, isSymbol } from "../orbitals/element-names.js";
import type { OrbitalPlate } from "../orbitals/labels.js";
import { searchOrbitals, withoutFillers } from "../orbitals/search.js";
import { elementsOf } from "./filling.js";

/** An element finds the subshell that it is filling. A number is a shell if the atlas has that shell. */
export function search<Own extends OrbitalPlate>(plates: readonly Own[], typed: string): Own[] {
  const query = withoutFillers(typed);
  const numbers = elementsNamed(query);
  const filling = plates.filter(({ orbital }) =>
    elementsOf(orbital).some(({ number }) => numbers.includes(number)),
  );
  if (isSymbol(query) && filling.length > 0) return filling;
  const orbitals = searchOrbitals(plates, query);
  return orbitals.length > 0 ? orbitals : filling;
}
