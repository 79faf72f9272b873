import { parseElement } from "../../../atoms/parse-element.js";
import type { Species } from "../../../atoms/species.js";
import { elementOrbital } from "../../../atoms/state.js";
import { type AtomSource, atomSource } from "../../../sources/atom/source.js";
import { type OrbitalNumbers, orbitalOf } from "../hydrogen/selection.js";

/** An atom's orbital as the manifest has it. */
export interface ElementOrbital extends OrbitalNumbers {
  /** "Fe", "Fe2+" */
  readonly element: string;
  readonly atomicNumber: number;
  /** "[Ar] 3d6 4s2" */
  readonly configuration: string;
}

export const speciesOf = ({ element, configuration }: ElementOrbital): Species =>
  parseElement(element, configuration);

/** The atom is solved here, on the thread that plans, and only for the first of its orbitals. */
export const sourceOf = (state: ElementOrbital): AtomSource =>
  atomSource(elementOrbital(speciesOf(state), orbitalOf(state)));
