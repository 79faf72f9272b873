import { csvTable, jsonTable, type Row } from "../formats/table/write.js";
import type { Facts } from "../hydrogen/facts.js";
import { toDigits } from "../math/numbers.js";

/** A list is one cell, with spaces between its numbers. */
const csvRow = (facts: Facts): Row =>
  Object.fromEntries(
    Object.entries(facts).map(([key, value]) => [
      key,
      Array.isArray(value) ? value.join(" ") : (value ?? ""),
    ]),
  );

type Lines = Record<string, string>;

/** One state as a block of labelled lines: a row of seventeen columns would not fit a terminal. */
function forReading(facts: Facts, more: Lines): string {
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
  return Object.entries({ state: facts.name, ...more, ...lines })
    .map(([label, value]) => (value ? `${label.padEnd(18)}${value}\n` : ""))
    .join("");
}

/** `linesOf` gives what a terminal shows under a state's name, beside the usual facts. */
export const factsTable = <Each extends Facts>(
  all: readonly Each[],
  linesOf = (_: Each): Lines => ({}),
) => ({
  csv: () => csvTable(all.map(csvRow)),
  json: () => jsonTable(all),
  terminal: () => all.map((facts) => forReading(facts, linesOf(facts))).join("\n"),
});
