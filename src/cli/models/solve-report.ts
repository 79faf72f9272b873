import { existsSync } from "node:fs";
import { basename } from "node:path";
import { rich, type Text } from "../../../renderers/figure/rich-text.js";
import { InputError } from "../../errors.js";
import type { Row } from "../../formats/table-out.js";
import { defineModel, type Interval, MASS } from "../../models/model.js";
import { PRESETS } from "../../models/solver/presets.js";
import type { Solution } from "../../models/solver/solve.js";
import type { Quantity } from "../../quantities.js";
import { listed, suggestion } from "../../wording.js";
import { type LineValues, levelsOf } from "./line-flags.js";
import { lineReport } from "./line-report.js";
import { type SetUpValues, setUp } from "./quantity-flags.js";
import type { Report } from "./report.js";

export const SOLVE_PARAMETERS = { mass: MASS };

/** Errors and the walls' effects are worth a warning above this, relative to a level's distance from the next. */
const PROMISED = 1e-7;

interface Source {
  readonly title: Text;
  readonly potential: string | ((x: number) => number);
  readonly ends?: Interval;
  readonly knots?: readonly number[];
  readonly units?: readonly Quantity[];
}

async function sourceOf(text: string | undefined): Promise<Source> {
  const names = [...PRESETS.keys()];
  if (!text)
    throw new InputError(
      `give --potential a formula such as "x^4", a file, or ${listed(names, "or")}`,
    );
  const preset = PRESETS.get(text.toLowerCase());
  if (preset) return { ...preset, potential: preset.formula };
  if (text === "-" || /\.[a-z]{3,4}$/i.test(text) || existsSync(text)) {
    const [{ readPotential }, { readTextFile }] = await Promise.all([
      import("../../formats/potential-table.js"),
      import("../../formats/text-file.js"),
    ]);
    const table = readPotential(await readTextFile(text));
    return {
      ...table,
      title: text === "-" ? "Tabulated potential" : `Potential from ${basename(text)}`,
      ends: [table.knots[0], table.knots[table.knots.length - 1]],
    };
  }
  if (suggestion(text, names) || /^[a-z]{3,}(-[a-z]{3,})+$/i.test(text))
    throw new InputError(
      `there is no preset ${text}${suggestion(text, names)}: use ${listed(names, "or")}`,
    );
  return { title: rich`*V* = ${text.replace(/^\s*v(\([xr]\))?\s*=\s*/i, "")}`, potential: text };
}

type Values = LineValues &
  Omit<SetUpValues, "from" | "to"> & { readonly potential?: string; readonly grid?: number };

export async function solveReport(
  values: Values,
  ends: { from?: Quantity; to?: Quantity },
): Promise<Report> {
  const source = await sourceOf(values.potential);
  const [from, to] = [ends.from?.value ?? source.ends?.[0], ends.to?.value ?? source.ends?.[1]];
  if (from === undefined || to === undefined)
    throw new InputError("a formula needs its two ends, such as --from -5 --to 5");
  const { knots, potential } = source;
  if (knots && source.ends) {
    const [start, end] = source.ends;
    const slack = 1e-9 * (end - start);
    if (from < start - slack || to > end + slack)
      throw new InputError(
        `the table runs from ${rounded(start, 6)} to ${rounded(end, 6)} bohr: keep --from and --to within that, or leave them out`,
      );
  }
  const { solve } = await import("../../models/solver/solve.js");
  const definition = defineModel(
    { name: "solve", title: "", summary: "", examples: [], parameters: SOLVE_PARAMETERS },
    ({ mass }) => solve(potential, { from, to, mass, knots, grid: values.grid }),
  );
  const setting = setUp(
    definition,
    values,
    [ends.from ?? [], ends.to ?? [], source.units ?? []].flat(),
  );
  const { model } = setting;
  const report = lineReport(
    { ...setting, sheet: { ...setting.sheet, title: source.title } },
    values,
  );
  const levels = values.superpose ?? levelsOf(model, values.levels);
  const listsLevels =
    !values.superpose &&
    values.at.length === 0 &&
    !values.between &&
    (values.show ?? "levels") === "levels";
  const withErrors = async (): Promise<Row[]> =>
    ((await report.rows?.()) ?? []).map(({ n, energy, ...rest }) => ({
      n,
      energy,
      error: model.error(Number(n)),
      ...rest,
    }));
  return {
    ...report,
    rows: listsLevels ? withErrors : report.rows,
    warnings: warningsOf(model, levels),
  };
}

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

function warningsOf(model: Solution, levels: readonly number[]): string[] {
  const { walls, mass } = model;
  const lowestBoxLevel = (Math.PI / (walls[1] - walls[0])) ** 2 / (2 * mass);
  const sizeOf = (n: number): number =>
    Math.max(Math.min(Math.abs(model.energy(n)), 1), lowestBoxLevel);
  const warnings: string[] = [];
  for (const n of levels) {
    // An end where V is infinite, such as r = 0 under a Coulomb pull, is a wall of the problem itself.
    const shifts = model
      .wallShifts(n)
      .map((shift, side) => (Number.isFinite(model.potential(walls[side])) ? shift : 0));
    const sides = ["--from", "--to"].filter(
      (_, side) => shifts[side] > PROMISED * sizeOf(n) || shifts[side] === Infinity,
    );
    if (sides.length === 0) continue;
    const shift = shifts[0] + shifts[1];
    const effect =
      shift < 0.1 * sizeOf(n)
        ? `, which raises it by about ${rounded(shift, 1).toExponential()} hartree`
        : "";
    warnings.push(
      `the box is too small from level ${n} up: ψ presses against ${sides.length > 1 ? "both ends" : "an end"}${effect}; move ${listed(sides, "and")} out, unless you mean a hard wall there`,
    );
    break;
  }
  const unsure = levels.find(
    (n) => model.error(n) > PROMISED * Math.max(sizeOf(n), 1e-5 * Math.abs(model.energy(n))),
  );
  if (unsure !== undefined)
    warnings.push(
      `level ${unsure} holds only to about ${rounded(model.error(unsure), 1).toExponential()} hartree: the grid is too coarse for it`,
    );
  const twin = levels.find((n) => levels.includes(n + 1) && !model.areDistinct(n, n + 1));
  if (twin !== undefined)
    warnings.push(
      `levels ${twin} and ${twin + 1} are too close to tell their states apart; the energies hold. If the potential is symmetric, put the ends symmetrically too`,
    );
  return warnings;
}
