import { HAIR, type RichText, rich } from "../../renderers/figure/rich-text.js";
import { ELEMENTS } from "../chemistry/elements.js";
import { electronCount, type Occupation, subshellText } from "./configuration.js";
import { configurationText, countText } from "./configuration-text.js";
import { chargeOf, type Species, speciesName } from "./species.js";

/** "Iron", or "Fe²⁺" for an ion. */
export function speciesTitle(species: Species): string {
  if (chargeOf(species) !== 0) return speciesName(species, "superscript");
  const { name } = ELEMENTS[species.atomicNumber];
  return name[0].toUpperCase() + name.slice(1);
}

/** 3d⁶, with no exponent if it is empty. The hook of an f would touch the exponent. */
export function occupationTitle(subshell: Occupation): RichText {
  const name = subshellText(subshell);
  if (subshell.electrons === 0) return rich`${name}`;
  return rich`${name}${name.endsWith("f") ? HAIR : ""}^{${countText(subshell.electrons)}}`;
}

/** "Iron, [Ar] 3d⁶ 4s²" */
export const speciesCaption = (species: Species): string =>
  `${speciesTitle(species)}, ${configurationText(species.configuration, "superscript")}`;

/** A lone electron repels itself in this model, so the reader is told that there is a better answer. */
export function modelCaption(...atoms: readonly Species[]): string {
  if (atoms.every(({ configuration }) => electronCount(configuration) > 1)) return "LDA model";
  return atoms.length > 1
    ? "LDA model, inexact even for one electron"
    : "LDA model, not the exact solution";
}
