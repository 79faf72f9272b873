import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import type { Row } from "../../formats/table/write.js";
import { SUBSHELL_LETTERS } from "../../hydrogen/names.js";
import { grouped, optional, repeated, type ValuesOf } from "../../options/option.js";
import { decimal, numbersLike, range } from "../../options/types.js";
import { energyColumns, valueColumns } from "../shared/reports/columns.js";
import { checkSuperposeOptions, SUPERPOSE_OPTIONS } from "../shared/reports/motion.js";
import { showOption } from "../shared/reports/options.js";
import { UNIT_OPTIONS } from "../shared/reports/quantities.js";
import { defineReporter, type Report, refuseTogether } from "../shared/reports/report.js";
import type { Setting } from "../shared/reports/setting.js";
import type { Rotor } from "./model.js";
import { rotorDensityPlot, rotorDiagram } from "./plots.js";
import { rotorSuperpositionReport } from "./superposition.js";

const USUAL_LS = [0, 1, 2, 3, 4];

const OPTIONS = {
  ...grouped("Report", {
    l: optional(
      "-l, --angular <range>",
      "such as 2 or 0..3 (default: 0..4)",
      range(0, LIMITS.n.values, SUBSHELL_LETTERS),
    ),
    m: optional(
      "-m, --magnetic <range>",
      "such as -1..1 (default: all; 0 with --at and --superpose)",
      range(-LIMITS.n.values, LIMITS.n.values),
    ),
    show: showOption(["levels", "dipole", "density"]),
    at: repeated(
      "--at <theta,phi>",
      "print ψ in this direction, in radians (repeatable)",
      numbersLike("1.2,0.5", decimal(-7, 7)),
    ),
  }),
  ...SUPERPOSE_OPTIONS,
  ...UNIT_OPTIONS,
};

type Values = ValuesOf<typeof OPTIONS>;
type State = { readonly l: number; readonly m: number };

function statesOf(model: Rotor, ls: readonly number[], ms: readonly number[] | undefined): State[] {
  for (const m of ms ?? []) model.energy({ l: ls[ls.length - 1], m });
  const all = (l: number): number[] => Array.from({ length: 2 * l + 1 }, (_, i) => i - l);
  return ls.flatMap((l) => (ms ?? all(l)).filter((m) => Math.abs(m) <= l).map((m) => ({ l, m })));
}

/** The transitions that cos θ allows from these states up to the next l among them. */
function dipoleReport(
  { model, labelling, laboratory }: Setting<Rotor>,
  ls: readonly number[],
  states: readonly State[],
): Report {
  const lines = states
    .filter(({ l }) => ls.includes(l + 1))
    .map((lower) => {
      const upper = { l: lower.l + 1, m: lower.m };
      return {
        ...lower,
        from: model.energy(lower),
        to: model.energy(upper),
        dipole: model.dipole(lower, upper),
      };
    });
  if (lines.length === 0)
    throw new InputError(
      "cos θ joins only l and l + 1, so all these elements are zero: give neighbours, such as -l 0..3",
    );
  return {
    asked: "--show dipole",
    rows: () =>
      lines.map(({ l, m, from, to, dipole }) => ({
        l1: l,
        m1: m,
        l2: l + 1,
        m2: m,
        dipole,
        ...energyColumns(to - from, laboratory),
      })),
    plot: () => rotorDiagram(labelling, model, states, lines),
  };
}

function reportOf(setting: Setting<Rotor>, values: Values): Report {
  const { model, labelling, laboratory } = setting;
  const { show, at, superpose, l: ls = USUAL_LS } = values;
  checkSuperposeOptions(values);
  refuseTogether({ "--superpose": superpose, "-l": values.l });
  refuseTogether({ "--at": at, [`--show ${show}`]: show && show !== "density" });
  if (superpose && show !== "levels") return rotorSuperpositionReport(setting, values, superpose);
  refuseTogether({ "--superpose": superpose, "--show levels": show === "levels" });
  const states = statesOf(
    model,
    ls,
    values.m ?? (at.length > 0 || show === "density" ? [0] : undefined),
  );
  if (show === "dipole") return dipoleReport(setting, ls, states);
  const valueRows = (): Row[] =>
    states.flatMap((state) =>
      at.map(([theta, phi]) => ({
        ...state,
        theta,
        phi,
        ...valueColumns(model.wavefunction(state)([theta, phi])),
      })),
    );
  if (show === "density")
    return {
      asked: "--show density",
      rows: at.length > 0 ? valueRows : undefined,
      plot: () => rotorDensityPlot(labelling, model, states),
    };
  const levelRows = (): Row[] =>
    ls.map((l) => ({
      l,
      ...energyColumns(model.energy({ l }), laboratory),
      degeneracy: 2 * l + 1,
    }));
  return {
    asked: "--show levels",
    rows: at.length > 0 ? valueRows : levelRows,
    plot: () => rotorDiagram(labelling, model, states),
  };
}

export const reporter = defineReporter({ options: OPTIONS, moves: true, report: reportOf });
