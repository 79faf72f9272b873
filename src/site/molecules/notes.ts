import { joined, rich, withMinus } from "../../../renderers/figure/rich-text.js";
import { orbitalsOf } from "../../atlas/collections/molecules/families.js";
import { DOT, formulaText, gapText } from "../../atlas/collections/molecules/sheet/words.js";
import type { MoleculeState } from "../../atlas/collections/molecules/state.js";
import { counted } from "../../base/wording.js";
import { electronVolts, occupationText, symmetryText } from "../../sources/molecule/label.js";
import { element } from "../browser/dom.js";
import type { Notes } from "../browser/gallery.js";
import { type Fact, factList, titledFigure } from "../browser/notes.js";
import { ladder } from "./ladder.js";
import { ofSameFile } from "./order.js";
import type { MoleculePlate } from "./section.js";
import { colourOf, isNatural, richNodes, titleOf } from "./words.js";

function factsOf(state: MoleculeState): Fact[] {
  const coloured: Fact[] = state.colorBy === undefined ? [] : [["Coloured by", [state.colorBy]]];
  if (state.shows !== "orbital") return coloured;
  const { number, energy, occupation, symmetry, spin, unrestricted } = state;
  const facts: (Fact | false)[] = [
    [
      energy === null ? "Natural orbital" : "Orbital",
      [`${number}`],
      unrestricted ? [`${spin} spin`] : [],
    ],
    energy !== null && [
      "Energy",
      richNodes(electronVolts(energy)),
      [withMinus(`${energy.toFixed(5)} hartree`)],
    ],
    ["Occupation", richNodes(occupationText(occupation))],
    symmetryText(symmetry) !== "" && ["Symmetry", [symmetry]],
  ];
  return [...facts.filter((fact) => fact !== false), ...coloured];
}

export function notesOn(plate: MoleculePlate, all: readonly MoleculePlate[]): Notes {
  const [{ state }, own] = [plate, ofSameFile(all, plate)];
  const [orbitals, facts] = [orbitalsOf(own), factsOf(state)];
  const gap = gapText(orbitals);
  const identity = [formulaText(state.formula), counted(state.atoms, "atom")].filter(
    ({ length }) => length > 0,
  );
  return {
    colour: colourOf(state),
    heading: [titleOf(state)],
    subheading: [element("bdi", {}, state.molecule), DOT, ...richNodes(joined(identity, DOT))],
    body: [
      ...(facts.length > 0 ? [factList(facts)] : []),
      ...ladder(own, plate).flatMap((diagram) =>
        titledFigure(
          isNatural(orbitals[0]) ? "Occupations" : "Levels",
          diagram,
          ...richNodes(rich`${gap ? rich`${gap}. ` : ""}Choose a level to see its orbital.`),
        ),
      ),
    ],
  };
}
