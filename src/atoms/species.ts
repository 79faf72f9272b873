import { ELEMENTS } from "../chemistry/elements.js";
import { type Configuration, electronCount, roundedCount } from "./configuration.js";
import { configurationText, countText, inNotation, type Notation } from "./configuration-text.js";

/** An atom or an ion in one configuration: all that a calculation depends on. */
export interface Species {
  readonly atomicNumber: number;
  readonly configuration: Configuration;
}

export const chargeOf = ({ atomicNumber, configuration }: Species): number =>
  roundedCount(atomicNumber - electronCount(configuration));

/** "Fe", "Na+", "Fe2+" */
export function speciesName(species: Species, notation: Notation = "plain"): string {
  const charge = chargeOf(species);
  const size = Math.abs(charge) === 1 ? "" : countText(Math.abs(charge));
  const suffix = charge === 0 ? "" : size + (charge > 0 ? "+" : "-");
  return ELEMENTS[species.atomicNumber].symbol + inNotation(suffix, notation);
}

/** "Fe2+ ([Ar] 3d6)": it tells any two species apart, so it also serves as a key. */
export const speciesText = (species: Species): string =>
  `${speciesName(species)} (${configurationText(species.configuration)})`;
