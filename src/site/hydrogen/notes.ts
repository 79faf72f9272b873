import { meanRadius } from "../../hydrogen/radial.js";
import { radialScaleOf, shellEnergy } from "../../hydrogen/state.js";
import { catalogue } from "../browser/catalogue.js";
import { element } from "../browser/dom.js";
import type { Notes } from "../browser/gallery.js";
import { loadScript } from "../browser/load-script.js";
import { factList, rounded, titledFigure } from "../browser/notes.js";
import { orbitalFacts } from "../orbitals/facts.js";
import { altText, heading, identityOf, sectionRemark, withVariables } from "../orbitals/labels.js";
import { curveCaption, radialChart } from "../orbitals/radial-curve.js";
import { blockColour } from "../orbitals/rows.js";
import { curveOf } from "./curve.js";
import { equations } from "./equations.js";
import { elementsOf } from "./filling.js";
import type { HydrogenPlate } from "./section.js";

/** Its lines are filled in when the typesetter has come. */
function formula(plate: HydrogenPlate): HTMLElement {
  const lines = new Map(equations(plate).map((tex) => [tex, element("p")]));
  loadScript("typesetter", catalogue().scripts.typesetter)
    .catch(() => (tex: string, line: HTMLElement) => line.append(tex))
    .then((typeset) => {
      for (const [tex, line] of lines) typeset(tex, line);
    });
  const attributes = { id: "formula", tabindex: 0, role: "group", "aria-label": "Formula" };
  return element("div", attributes, ...lines.values());
}

function atomName({ atom: { charge, reducedMass } }: HydrogenPlate): string {
  const changes = [
    ...(charge === 1 ? [] : [`Z = ${rounded(charge, 6)}`]),
    ...(reducedMass === 1 ? [] : [`μ = ${rounded(reducedMass, 6)} electron masses`]),
  ];
  return changes.join(", ") || "hydrogen";
}

export function notesOn(plate: HydrogenPlate): Notes {
  const [{ orbital, atom }, curve] = [plate, curveOf(plate)];
  const { n, l } = orbital;
  const names = elementsOf(orbital).map(({ name }) => name);
  const numbers = {
    energy: shellEnergy(n, atom),
    meanRadius: meanRadius(n, l, radialScaleOf(atom)),
    nodes: curve.nodes,
  };
  const chart = radialChart([curve], altText({ ...plate, kind: "radial" }));
  return {
    colour: blockColour(l),
    heading: heading(plate),
    subheading: withVariables([...identityOf(plate), atomName(plate)].join(" · ")),
    remark: sectionRemark(plate),
    body: [
      factList([
        ...orbitalFacts(plate, numbers),
        ["Elements", [names.length ? `${names[0]} to ${names.at(-1)}` : "none known"]],
      ]),
      element("h3", {}, "Wavefunction"),
      formula(plate),
      ...titledFigure("Where the electron is", chart, ...curveCaption()),
    ],
  };
}
