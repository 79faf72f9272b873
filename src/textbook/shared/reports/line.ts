import { rich, type Text } from "../../../../renderers/figure/rich-text.js";
import type { Plot } from "../../../../renderers/plot/plot.js";
import { InputError } from "../../../base/errors.js";
import type { Row } from "../../../formats/table/write.js";
import { grouped } from "../../../options/option.js";
import type { Interval, LineModel } from "../numerics/model.js";
import {
  expectations,
  forbiddenProbability,
  forbiddenStretches,
  probability,
  turningPoints,
} from "../numerics/observables.js";
import { type Labelling, measure } from "../plots/labelling.js";
import { comparisonPlot, type LevelRow, panelsPlot } from "../plots/panels.js";
import { classicalPlot, probabilityPlot } from "../plots/probability.js";
import { wellPlot } from "../plots/well.js";
import { comparisonColumns, energyColumns, inPicometres, waveColumns } from "./columns.js";
import { checkSuperposeOptions } from "./motion.js";
import {
  type AskedLevels,
  COMPARE_OPTION,
  LINE_OPTIONS,
  type LineValues,
  levelsOf,
  soleLevel,
} from "./options.js";
import { rowsAt } from "./places.js";
import { UNIT_OPTIONS } from "./quantities.js";
import { defineReporter, type Report, refuseTogether } from "./report.js";
import type { Setting } from "./setting.js";
import { superpositionReport } from "./superposition.js";

export const MOST_INTEGRALS = 1000;

/** What any particle on a line can show. */
export function lineReport(setting: Setting<LineModel>, values: LineValues): Report {
  const { model, labelling, laboratory } = setting;
  const { at, between, show = between && "probability" } = values;
  checkSuperposeOptions(values);
  if (between && show !== "probability")
    throw new InputError("--between goes with --show probability");
  if (at.length > 0 && show && !["wavefunction", "density"].includes(show))
    refuseTogether({ "--at": at, [`--show ${show}`]: true });
  checkPanels(values, show);
  if (values.superpose) return superpositionReport(setting, values, values.superpose);
  const levels = levelsOf(model, values.levels);
  const asked = `--show ${show ?? "wavefunction"}`;
  if (values.panels) {
    const content = show === "density" ? show : "wavefunction";
    return { asked: "--panels", plot: () => panelsPlot(labelling, model, levels, content) };
  }
  const eachLevel = (columns: (n: number) => Row) => (): Row[] =>
    levels.map((n) => ({ n, ...columns(n) }));
  switch (show) {
    case "expectation":
      return { asked, rows: eachLevel((n) => expectationColumns(model, n, laboratory)) };
    case "classical":
      return {
        asked,
        plot: () => classicalPlot(labelling, model, soleLevel(model, values.levels, asked)),
      };
    case "probability":
      if (levels.length > MOST_INTEGRALS)
        throw new InputError(`${asked} takes at most ${MOST_INTEGRALS} levels at once`);
      return {
        asked,
        rows: eachLevel(
          (n): Row =>
            between
              ? { probability: probability(model, n, ...between) }
              : { forbiddenProbability: forbiddenProbability(model, n) },
        ),
        plot: () => probabilityPicture(setting, values.levels, between),
      };
  }
  const valueRows = (): Row[] =>
    rowsAt(levels, at, (n) => {
      const psi = model.wavefunction(n);
      return (x) => ({ n, ...waveColumns({ x }, psi(x), laboratory) });
    });
  const levelRows = eachLevel((n) => {
    const [innerTurn, outerTurn] = laboratory ? turningPoints(model, n) : [0, 0];
    return {
      ...energyColumns(model.energy(n), laboratory),
      ...(laboratory ? inPicometres({ innerTurn, outerTurn }) : {}),
    };
  });
  return {
    asked,
    rows: at.length > 0 ? valueRows : !show || show === "levels" ? levelRows : undefined,
    plot: () => wellPlot(labelling, model, levels, show ?? "wavefunction"),
  };
}

export function checkPanels(
  {
    panels,
    at,
    superpose,
    compare,
  }: { panels: boolean; at: readonly unknown[]; superpose?: unknown; compare?: boolean },
  show: string | undefined,
): void {
  if (!panels) return;
  const isOther = show !== undefined && !["wavefunction", "density"].includes(show);
  refuseTogether({
    "--panels": true,
    "--at": at,
    "--superpose": superpose,
    "--compare": compare,
    [`--show ${show}`]: isOther,
  });
}

/** One level's density, shaded between the limits or else where it is classically forbidden. */
export function probabilityPicture(
  { model, labelling }: Setting<LineModel>,
  levels: AskedLevels,
  between: Interval | undefined,
): Plot {
  const n = soleLevel(model, levels, "--show probability");
  if (!between)
    return probabilityPlot(
      labelling,
      model,
      n,
      forbiddenStretches(model, n),
      "Classically forbidden",
    );
  const [from, to] = between.map((x) =>
    Number.isFinite(x) ? measure(x, labelling.length) : x > 0 ? "∞" : "−∞",
  );
  return probabilityPlot(labelling, model, n, [between], rich`From ${from} to ${to}`);
}

function expectationColumns(model: LineModel, n: number, laboratory: boolean): Row {
  const all = expectations(model, n);
  return {
    ...all,
    ...(laboratory ? inPicometres({ meanX: all.meanX, spreadX: all.spreadX }) : {}),
  };
}

/** The exact levels beside those of the numerical solver. */
export function comparisonReport(
  { model, labelling }: Setting<LineModel>,
  values: Pick<LineValues, "levels" | "at" | "superpose" | "panels"> & { readonly show?: string },
): Report {
  for (const flag of ["show", "at", "superpose", "panels"] as const)
    refuseTogether({ "--compare": true, [`--${flag}`]: values[flag] });
  return {
    asked: "--compare",
    async rows() {
      const { numericLevel } = await import("../../solver/compare.js");
      return levelsOf(model, values.levels).map((n) => ({
        n,
        ...comparisonColumns(model.energy(n), numericLevel(model, n)),
      }));
    },
    plot: () =>
      comparisonPicture(
        labelling,
        levelsOf(model, values.levels).map((n) => ({ model, n })),
      ),
  };
}

export async function comparisonPicture(
  labelling: Labelling,
  levels: readonly LevelRow[],
  psi?: Text,
): Promise<Plot> {
  const { numericLevel } = await import("../../solver/compare.js");
  return comparisonPlot(
    labelling,
    levels,
    ({ model, n }) => numericLevel(model, n).wavefunction(),
    psi,
  );
}

export const reporter = defineReporter({
  options: { ...LINE_OPTIONS, ...grouped("Report", { compare: COMPARE_OPTION }), ...UNIT_OPTIONS },
  moves: true,
  report: (setting: Setting<LineModel>, values) =>
    values.compare ? comparisonReport(setting, values) : lineReport(setting, values),
});
