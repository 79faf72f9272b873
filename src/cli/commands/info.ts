import { csvTable, jsonTable, type Row } from "../../formats/table/write.js";
import { type Facts, factsOf } from "../../hydrogen/facts.js";
import { toDigits } from "../../math/numbers.js";
import { STATE_HELP, STATE_OPTIONS, statesFrom, stemFrom } from "../../sources/hydrogen/options.js";
import { TABLE_OPTIONS, tableWork } from "../../work/table-work.js";
import { defineCommand } from "../command.js";

/** A list is one cell, with spaces between its numbers. */
const csvRow = (facts: Facts): Row =>
  Object.fromEntries(
    Object.entries(facts).map(([key, value]) => [
      key,
      Array.isArray(value) ? value.join(" ") : (value ?? ""),
    ]),
  );

/** One state as a block of labelled lines: a row of seventeen columns would not fit a terminal. */
function forReading(facts: Facts): string {
  const { unit } = facts;
  const shown = (value: number, suffix: string): string => `${toDigits(value, 7)}${suffix}`;
  const length = (value: number): string => shown(value, ` ${unit}`);
  const list = (values: readonly number[] | null, suffix: string): string | undefined =>
    values?.length === 0
      ? "none"
      : values
          ?.map((value) => shown(value, ""))
          .join(", ")
          .concat(suffix);
  const numbers = (["n", "l", "m"] as const).filter((key) => facts[key] !== null);
  const lines = {
    "quantum numbers": numbers.map((key) => `${key} = ${facts[key]}`).join(", "),
    [facts.n === null ? "mean energy" : "energy"]:
      `${shown(facts.energy, " hartree")} = ${shown(facts.energyEv, " eV")}`,
    "⟨r⟩": length(facts.meanRadius),
    "⟨r²⟩": `${length(facts.meanSquareRadius)}²`,
    "⟨1/r⟩": `${length(facts.meanInverseRadius)}⁻¹`,
    "most probable r": length(facts.mostProbableRadius),
    "50 % lies within": length(facts.radius50),
    "90 % lies within": length(facts.radius90),
    "99 % lies within": length(facts.radius99),
    "nodal spheres, r": list(facts.radialNodes, ` ${unit}`),
    "nodal cones, θ": list(facts.nodalCones, " degrees"),
    "nodal planes, φ": list(facts.nodalPlanes, " degrees"),
  };
  return Object.entries({ state: facts.name, ...lines })
    .map(([label, value]) => (value ? `${label.padEnd(18)}${value}\n` : ""))
    .join("");
}

export const info = defineCommand({
  name: "info",
  summary: "print a state's energy, size and nodes",
  description: `Prints the energy, ⟨r⟩, ⟨r²⟩, ⟨1/r⟩, the most probable radius, the radii that hold 50, 90 and 99 % of the probability, and the nodes. A subshell gives each of its real orbitals.\n\n${STATE_HELP}`,
  operands: "<state...>",
  flags: { ...STATE_OPTIONS, ...TABLE_OPTIONS },
  examples: [
    "orbitals info 3dz2",
    "orbitals info 1s 2s 3s --unit angstrom --json",
    "orbitals info 1s --reduced-mass positronium",
  ],
  plan(operands, values) {
    const states = statesFrom(operands, values);
    const all = states.map((state) => factsOf(state, values.unit));
    const table = {
      csv: () => csvTable(all.map(csvRow)),
      json: () => jsonTable(all),
      terminal: () => all.map(forReading).join("\n"),
    };
    return tableWork(table, values, `${stemFrom(operands, states, values.unit)}-info`);
  },
});
