import { type ElementFacts, elementFacts, subshellFacts } from "../atoms/facts.js";
import { solvedAtom } from "../atoms/kohn-sham.js";
import { levelsPlot } from "../atoms/levels-plot.js";
import { parseElements } from "../atoms/parse-element.js";
import { InputError } from "../base/errors.js";
import { IMAGE_FORMATS } from "../formats/image/formats.js";
import { alignedTable } from "../formats/table/write.js";
import { toDigits } from "../math/numbers.js";
import { lookFrom, pageOf } from "../pictures/look.js";
import { namedStates } from "../sources/atom/subject.js";
import { resolveOutput } from "../work/output.js";
import { pictureWork } from "../work/picture-work.js";
import { tableWork } from "../work/table-work.js";
import type { Work } from "../work/work.js";
import { factsTable } from "./facts-table.js";
import { asksForPicture, asTable, type InfoValues } from "./info-options.js";

type Values = InfoValues & { readonly element: string };

const atomLine = ({ element, configuration, totalEnergy }: ElementFacts): string =>
  `${element}, ${configuration}: total energy ${totalEnergy.toFixed(6)} hartree (LDA model)`;

/** An atom's subshells under one line about it, in as many columns as a terminal has room for. */
function forReading(subshells: readonly ElementFacts[]): string {
  const rows = subshells.map(({ name, electrons, unit, ...facts }) => ({
    subshell: name,
    electrons: electrons ?? 0,
    "energy (hartree)": toDigits(facts.energy, 7),
    "energy (eV)": toDigits(facts.energyEv, 6),
    [`⟨r⟩ (${unit})`]: toDigits(facts.meanRadius, 5),
    "90 % within": toDigits(facts.radius90, 5),
  }));
  return `${atomLine(subshells[0])}\n${alignedTable(rows)}`;
}

export function planElementInfo(operands: readonly string[], values: Values): Work {
  const { states, stem } = namedStates(operands, values, "any");
  if (operands.length > 0) {
    const all = states.map((state) => elementFacts(state, values.unit));
    const table = factsTable(all, (facts) => ({ atom: atomLine(facts) }));
    return tableWork(table, asTable(values), `${stem}-info`);
  }
  const atoms = parseElements(values.element, values.configuration);
  if (!asksForPicture(values)) {
    const all = atoms.map((species) => subshellFacts(species, values.unit));
    const table = { ...factsTable(all.flat()), terminal: () => all.map(forReading).join("\n") };
    return tableWork(table, asTable(values), `${stem}-info`);
  }
  if (values.json) throw new InputError("--json disagrees with a picture: leave one of them out");
  const format = IMAGE_FORMATS.find((name) => name === values.format);
  const output = resolveOutput({ output: values.output, format }, IMAGE_FORMATS, `${stem}-levels`);
  const look = lookFrom(values);
  const plot = levelsPlot(
    atoms.map((species) => solvedAtom(species)),
    pageOf(look),
  );
  return pictureWork({ view: "plot", look, plot }, output);
}
