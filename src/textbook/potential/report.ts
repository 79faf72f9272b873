import { existsSync } from "node:fs";
import { basename } from "node:path";
import { rich, type Text, withMinus } from "../../../renderers/figure/rich-text.js";
import { InputError } from "../../base/errors.js";
import type { Quantity } from "../../base/quantities.js";
import { listed, suggestion } from "../../base/wording.js";
import type { Row } from "../../formats/table/write.js";
import { toDigits } from "../../math/numbers.js";
import type { ValuesOf } from "../../options/option.js";
import { defineModel, type Interval, type Parameter } from "../shared/numerics/model.js";
import { lineReport } from "../shared/reports/line.js";
import { levelsOf } from "../shared/reports/options.js";
import { hasLaboratoryUnit, unitWarnings } from "../shared/reports/quantities.js";
import type { Report } from "../shared/reports/report.js";
import { setUp } from "../shared/reports/setting.js";
import { leansOnAtomicUnits, unitsInFormula } from "../solver/formula.js";
import { solve } from "../solver/solve.js";
import { type POTENTIAL_OPTIONS, SOLVE_PARAMETERS } from "./options.js";
import { PRESET_PARAMETERS, PRESETS, type PresetParameter } from "./presets.js";
import { beatWarnings, gridWarnings, wallWarnings } from "./warnings.js";

const UNITLESS_FORMULA =
  "the formula is read in bohr and hartree wherever it names no unit: give each length and energy its own, as in 0.24eV*(abs(x) > 5nm) or 2hartree*(x/bohr)^2";

interface GivenPotential {
  readonly title: Text;
  readonly potential: string | ((x: number) => number);
  readonly ends?: Interval;
  readonly knots?: readonly number[];
  readonly units?: readonly Quantity[];
  /** Warnings of what it leaves in atomic units, which matter beside laboratory ones. */
  readonly unitless?: (ends: Interval) => readonly string[];
  readonly warnings?: readonly string[];
  readonly walled?: boolean;
  readonly coordinate?: string;
}

/** A formula as it would be printed: with its variable in italics, true signs and raised powers. */
function formulaTitle(formula: string): Text {
  const plain = withMinus(formula.replace(/^\s*v(\([xr]\))?\s*=\s*/i, ""))
    .replaceAll("**", "^")
    .replaceAll("*", "·");
  const pieces = plain.split(/((?<![a-z])[xr]\b|\^\d+(?![\d.e^]))/).flatMap((piece, i) => {
    if (i % 2 === 0) return rich`${piece}`;
    return piece.startsWith("^") ? rich`^{${piece.slice(1)}}` : rich`*${piece}*`;
  });
  return rich`*V* = ${pieces}`;
}

type Values = ValuesOf<typeof POTENTIAL_OPTIONS>;

/** The parameters that a preset takes, if `potential` names one. Any other is refused. */
function presetParameters(values: Values): Record<string, Parameter> {
  const takes = PRESETS.get(values.potential?.toLowerCase() ?? "")?.takes ?? [];
  for (const name of Object.keys(PRESET_PARAMETERS) as PresetParameter[]) {
    if (!values[name] || takes.includes(name)) continue;
    const takers = [...PRESETS].filter(([, preset]) => preset.takes.includes(name));
    throw new InputError(
      `--${name} goes with --potential ${listed(
        takers.map(([key]) => key),
        "or",
      )}`,
    );
  }
  return Object.fromEntries(takes.map((name) => [name, PRESET_PARAMETERS[name]]));
}

async function potentialFrom(values: Values): Promise<GivenPotential> {
  const [text, names] = [values.potential, [...PRESETS.keys()]];
  if (!text)
    throw new InputError(
      `give --potential a formula such as "x^4", a file, or ${listed(names, "or")}`,
    );
  const preset = PRESETS.get(text.toLowerCase());
  const sizeOf = (name: PresetParameter): number =>
    values[name]?.value ?? PRESET_PARAMETERS[name].fallback;
  if (preset)
    return {
      ...preset,
      ...preset.shape({ separation: sizeOf("separation"), softening: sizeOf("softening") }),
    };
  if (text === "-" || /\.[a-z]{3,4}$/i.test(text) || existsSync(text)) {
    const [{ readPotential }, { readTextFile }] = await Promise.all([
      import("../../formats/table/potential.js"),
      import("../../formats/files/text-file.js"),
    ]);
    const table = readPotential(await readTextFile(text));
    return {
      ...table,
      unitless: () => table.unitless,
      title: text === "-" ? "Tabulated potential" : `Potential from ${basename(text)}`,
      ends: [table.knots[0], table.knots[table.knots.length - 1]],
    };
  }
  if (suggestion(text, names) || /^[a-z]{3,}(-[a-z]{3,})+$/i.test(text))
    throw new InputError(
      `there is no preset ${text}${suggestion(text, names)}: use ${listed(names, "or")}`,
    );
  return {
    title: formulaTitle(text),
    potential: text,
    units: unitsInFormula(text),
    unitless: (ends) => (leansOnAtomicUnits(text, ends) ? [UNITLESS_FORMULA] : []),
    coordinate: /(?<![a-z])r\b/i.test(text) ? "r" : "x",
  };
}

export async function potentialReport({
  from: left,
  to: right,
  ...values
}: Values): Promise<Report> {
  const ends = { from: left, to: right };
  const parameters = { ...presetParameters(values), ...SOLVE_PARAMETERS };
  const given = await potentialFrom(values);
  const [from, to] = [ends.from?.value ?? given.ends?.[0], ends.to?.value ?? given.ends?.[1]];
  if (from === undefined || to === undefined)
    throw new InputError("a formula needs its two ends, such as --from -5 --to 5");
  const { knots, potential } = given;
  if (knots && given.ends) {
    const [start, end] = given.ends;
    const slack = 1e-6 * (end - start);
    if (from < start - slack || to > end + slack)
      throw new InputError(
        `the table runs from ${toDigits(start, 7)} to ${toDigits(end, 7)} bohr: keep --from and --to within that, or leave them out`,
      );
  }
  const definition = defineModel(
    { name: "solve", title: "", summary: "", examples: [], parameters },
    ({ mass }) => solve(potential, { from, to, mass, knots, grid: values.grid }),
  );
  const setting = setUp(
    definition,
    values,
    [ends.from ?? [], ends.to ?? [], given.units ?? []].flat(),
  );
  const { model } = setting;
  const report = lineReport(
    {
      ...setting,
      labelling: { ...setting.labelling, title: given.title, coordinate: given.coordinate ?? "x" },
    },
    values,
  );
  const levels = values.superpose ?? levelsOf(model, values.levels);
  const listsLevels =
    !values.superpose &&
    values.at.length === 0 &&
    !values.between &&
    !values.panels &&
    (values.show ?? "levels") === "levels";
  const withErrors = async (): Promise<Row[]> =>
    ((await report.rows?.()) ?? []).map(({ n, energy, ...rest }) => ({
      n,
      energy,
      error: model.error(Number(n)),
      ...rest,
    }));
  const { lengthUnit = "bohr", energyUnit = "hartree" } = values;
  const mixesUnits =
    hasLaboratoryUnit({ ...values, ...ends }, given.units) ||
    lengthUnit !== "bohr" ||
    energyUnit !== "hartree";
  return {
    ...report,
    takesRange: true,
    rows: listsLevels ? withErrors : report.rows,
    warnings: [
      ...(given.warnings ?? []),
      ...unitWarnings({ ...values, ...ends }, given.units),
      ...((mixesUnits && given.unitless?.([from, to])) || []),
      ...(given.walled ? [] : wallWarnings(model, levels)),
      ...gridWarnings(model, levels, !listsLevels),
      ...beatWarnings(model, values.superpose ?? []),
    ],
  };
}
