import { ELEMENTS } from "../chemistry/elements.js";
import { configurationText } from "./configuration-text.js";
import { chargeOf, type Species, speciesName } from "./species.js";

/** "Iron", or "Fe²⁺" for an ion. */
export function speciesTitle(species: Species): string {
  if (chargeOf(species) !== 0) return speciesName(species, "superscript");
  const { name } = ELEMENTS[species.atomicNumber];
  return name[0].toUpperCase() + name.slice(1);
}

/** "Iron, [Ar] 3d⁶ 4s²" */
export const speciesCaption = (species: Species): string =>
  `${speciesTitle(species)}, ${configurationText(species.configuration, "superscript")}`;

/** A lone electron repels itself in this model, so the reader is told that there is a better answer. */
export const modelCaption = (species: Species): string =>
  species.atomicNumber - chargeOf(species) > 1 ? "LDA model" : "LDA model, not the exact solution";
