// The page solves an atom when it is opened, which is quicker than loading the solution.
import { type Subshell, splitCore, subshellText } from "../../atoms/configuration.js";
import { countText } from "../../atoms/configuration-text.js";
import { type SolvedAtom, solvedAtom } from "../../atoms/kohn-sham.js";
import { parseElement } from "../../atoms/parse-element.js";
import { radialFunction, radialNodes, radialReach } from "../../atoms/radial.js";
import type { Species } from "../../atoms/species.js";
import { solvedSubshell } from "../../atoms/subshell.js";
import { ELEMENTS } from "../../chemistry/elements.js";
import { type Child, element } from "../browser/dom.js";
import { type Curve, TAIL } from "../orbitals/radial-curve.js";
import { blockColour } from "../orbitals/rows.js";
import type { ElementPlate } from "./section.js";

export const speciesOf = (plate: ElementPlate): Species =>
  parseElement(plate.element, plate.configuration);

export const atomOf = (plate: ElementPlate): SolvedAtom => solvedAtom(speciesOf(plate));

/** An atlas may hold one atom in several configurations. */
export const speciesKey = (plate: ElementPlate): string =>
  `${plate.element} ${plate.configuration}`;

export function elementName(atomicNumber: number): string {
  const { name } = ELEMENTS[atomicNumber];
  return name[0].toUpperCase() + name.slice(1);
}

/** Fe²⁺ */
export function symbolOf(plate: ElementPlate): Child[] {
  const { symbol } = ELEMENTS[plate.atomicNumber];
  const charge = plate.element.slice(symbol.length).replace("-", "−");
  return charge ? [symbol, element("sup", {}, charge)] : [symbol];
}

/** [Ar] 3d⁶ 4s² */
export function configurationOf(plate: ElementPlate): Child[] {
  const { core, outer } = splitCore(speciesOf(plate).configuration);
  const subshells = outer.flatMap((each) => [
    ` ${subshellText(each)}`,
    element("sup", {}, countText(each.electrons)),
  ]);
  return [core ? `[${core}]` : "", ...subshells];
}

export function curveOf(atom: SolvedAtom, subshell: Subshell): Required<Curve> {
  const solved = solvedSubshell(atom, subshell);
  const radial = radialFunction(atom, solved);
  return {
    at: (r) => (r * radial(r)) ** 2,
    reach: radialReach(atom, solved, TAIL),
    highestShell: 4 * subshell.n,
    nodes: radialNodes(atom, solved),
    name: subshellText(subshell),
    colour: blockColour(subshell.l),
  };
}
