import { group, least } from "d3-array";
import { modelCaption } from "../../atoms/captions.js";
import { findSubshell, subshellText, valenceSubshells } from "../../atoms/configuration.js";
import type { SolvedAtom } from "../../atoms/kohn-sham.js";
import { radialMoment } from "../../atoms/radial.js";
import { solvedSubshell } from "../../atoms/subshell.js";
import { type Child, element } from "../browser/dom.js";
import type { Notes } from "../browser/gallery.js";
import { factList, rounded, titledFigure } from "../browser/notes.js";
import { linkToPlate } from "../browser/route.js";
import { asSibling } from "../browser/tiles.js";
import { orbitalFacts } from "../orbitals/facts.js";
import { heading, identityOf, sectionRemark, withVariables } from "../orbitals/labels.js";
import { orbitalGap } from "../orbitals/neighbours.js";
import { curveCaption, radialChart } from "../orbitals/radial-curve.js";
import { blockColour, orbitalTile, subshellGroups } from "../orbitals/rows.js";
import { atomOf, configurationOf, curveOf, elementName, speciesKey, symbolOf } from "./atom.js";
import { type Level, levelDiagram } from "./levels.js";
import type { ElementPlate } from "./section.js";
import { PARTS } from "./table.js";

/** The occupied levels, and the empty ones that the atlas has pictures of. */
function levelsOf(atom: SolvedAtom, open: ElementPlate, own: readonly ElementPlate[]): Level[] {
  const subshells = group([...atom.subshells, ...own.map(({ orbital }) => orbital)], subshellText);
  return [...subshells].map(([name, [subshell]]) => {
    const plates = own.filter(({ orbital }) => subshellText(orbital) === name);
    const plate = least(plates, ({ orbital }) => Math.abs(orbital.m));
    return {
      ...solvedSubshell(atom, subshell),
      link: plate && linkToPlate(plate),
      isOpen: plates.includes(open),
    };
  });
}

function distributions(atom: SolvedAtom, { orbital }: ElementPlate): Child[] {
  const others = valenceSubshells(atom.configuration).filter(
    (each) => !findSubshell([each], orbital),
  );
  const curves = [orbital, ...others].map((subshell) => curveOf(atom, subshell));
  const occupied = atom.subshells.map((subshell) => ({ ...subshell, ...curveOf(atom, subshell) }));
  const total = {
    at: (r: number) => occupied.reduce((sum, { electrons, at }) => sum + electrons * at(r), 0),
    reach: Math.max(...occupied.map(({ reach }) => reach)),
    highestShell: 20,
    colour: "var(--note)",
  };
  const names = curves.map(({ name }) => name).join(", ");
  return [
    ...titledFigure(
      "Radial distribution",
      radialChart(curves, `Radial curves of ${names}`),
      ...curveCaption(),
    ),
    ...titledFigure(
      "All the electrons",
      radialChart([total], "Radial curve of the whole atom", 0.5),
      ...withVariables(
        "Electrons per unit distance, whose peaks are the shells. The axis of r is stretched near the nucleus.",
      ),
    ),
  ];
}

/** The same element's other ions and configurations. */
function relatives(plate: ElementPlate, all: readonly ElementPlate[]): Child[] {
  const species = group(
    all.filter(({ atomicNumber }) => atomicNumber === plate.atomicNumber),
    speciesKey,
  );
  const links = [...species].map(([key, own]) => {
    const target = least(own, (other) => orbitalGap(other, plate)) ?? plate;
    const attributes = {
      href: linkToPlate(target),
      "aria-current": `${key === speciesKey(plate)}`,
    };
    return element("a", attributes, ...symbolOf(target));
  });
  return links.length > 1 ? [element("div", { class: "switch ions" }, ...links)] : [];
}

export function notesOn(plate: ElementPlate, all: readonly ElementPlate[]): Notes {
  const [{ orbital, atomicNumber }, atom] = [plate, atomOf(plate)];
  const own = all.filter((other) => speciesKey(other) === speciesKey(plate));
  const solved = solvedSubshell(atom, orbital);
  const numbers = {
    energy: solved.energy,
    meanRadius: radialMoment(atom, solved, 1),
    nodes: curveOf(atom, orbital).nodes,
  };
  const identity = [`${elementName(atomicNumber)}, Z = ${atomicNumber}`, ...identityOf(plate)];
  return {
    colour: blockColour(orbital.l),
    heading: [element("span", {}, ...symbolOf(plate)), " ", ...heading(plate)],
    subheading: withVariables(identity.join(" · ")),
    remark: sectionRemark(plate),
    siblings: [
      subshellGroups(own, PARTS, (other) => asSibling(orbitalTile(other, PARTS), other === plate)),
    ],
    body: [
      ...relatives(plate, all),
      factList([
        ["Configuration", configurationOf(plate)],
        ...orbitalFacts(plate, numbers),
        ["Total energy", [`${rounded(atom.totalEnergy, 7)} hartree`], [modelCaption(atom)]],
      ]),
      ...titledFigure(
        "Levels",
        levelDiagram(levelsOf(atom, plate, own)),
        "Energies in eV, on a logarithmic scale. The arrows are electrons, placed by Hund's rule.",
      ),
      ...distributions(atom, plate),
    ],
  };
}
