import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import type { Row } from "../../formats/table/write.js";
import { SUBSHELL_LETTERS } from "../../hydrogen/names.js";
import { grouped, optional, type ValuesOf } from "../../options/option.js";
import { decimal, oneOf, range } from "../../options/types.js";
import { energyColumns, valueColumns } from "../shared/reports/columns.js";
import { checkSuperposeOptions } from "../shared/reports/motion.js";
import { showOption } from "../shared/reports/options.js";
import { placeOptions, pointsLike, rowsAt } from "../shared/reports/places.js";
import { parameterOptions, UNIT_OPTIONS } from "../shared/reports/quantities.js";
import { defineReporter, type Report, refuseTogether } from "../shared/reports/report.js";
import type { Alternative, Setting } from "../shared/reports/setting.js";
import { COMPONENTS, type Component, type Rotor } from "./model.js";
import { rotorDensityPlot, rotorDiagram, type Transition } from "./plots.js";
import { ROTOR_SUPERPOSE_OPTIONS, rotorSuperpositionReport } from "./superposition.js";

const USUAL_LS = [0, 1, 2, 3, 4];

const BY_BOND = {
  parameter: "inertia",
  from: {
    mass: { help: "the reduced mass of a diatomic molecule", dimension: "mass" },
    distance: { help: "its bond length", dimension: "length" },
  },
  value: ({ mass, distance }) => mass * distance ** 2,
} satisfies Alternative;

const OPTIONS = {
  ...parameterOptions(BY_BOND.from, BY_BOND.parameter),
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
    component: optional(
      "--component <axis>",
      "of the dipole: x, y (given divided by i) or z (default: z)",
      oneOf(COMPONENTS),
    ),
    ...placeOptions(
      "theta,phi",
      "print ψ in this direction, in radians",
      pointsLike("1.2,0.5", decimal(-7, 7)),
      "angle",
    ),
  }),
  ...ROTOR_SUPERPOSE_OPTIONS,
  ...UNIT_OPTIONS,
};

type Values = ValuesOf<typeof OPTIONS>;
type State = { readonly l: number; readonly m: number };

function statesOf(model: Rotor, ls: readonly number[], ms: readonly number[] | undefined): State[] {
  for (const m of ms ?? []) model.energy({ l: ls[ls.length - 1], m });
  const all = (l: number): number[] => Array.from({ length: 2 * l + 1 }, (_, i) => i - l);
  return ls.flatMap((l) => (ms ?? all(l)).filter((m) => Math.abs(m) <= l).map((m) => ({ l, m })));
}

/** The transitions that a component allows from these states up to the next l among them. */
function dipoleReport(
  { model, labelling, laboratory }: Setting<Rotor>,
  ls: readonly number[],
  states: readonly State[],
  component: Component = "z",
): Report {
  const lines = states
    .filter(({ l }) => ls.includes(l + 1))
    .flatMap((lower) =>
      (component === "z" ? [0] : [-1, 1]).map((step): Transition => {
        const upper = { l: lower.l + 1, m: lower.m + step };
        return { lower, upper, dipole: model.dipole(lower, upper, component) };
      }),
    );
  if (lines.length === 0)
    throw new InputError(
      "a dipole joins only l and l + 1, so all these elements are zero: give neighbours, such as -l 0..3",
    );
  // With -m, a line may end on a state that was not asked for.
  const all = [...states, ...lines.map(({ upper }) => upper)];
  const drawn = [...new Map(all.map((state) => [`${state.l}:${state.m}`, state])).values()];
  return {
    asked: "--show dipole",
    rows: () =>
      lines.map(({ lower, upper, dipole }) => ({
        l1: lower.l,
        m1: lower.m,
        l2: upper.l,
        m2: upper.m,
        dipole,
        ...energyColumns(model.energy(upper) - model.energy(lower), laboratory),
      })),
    plot: () => rotorDiagram(labelling, model, drawn, lines, component),
  };
}

function reportOf(setting: Setting<Rotor>, values: Values): Report {
  const { model, labelling, laboratory } = setting;
  const { at, superpose, component, show = component && "dipole", l: ls = USUAL_LS } = values;
  checkSuperposeOptions(values);
  refuseTogether({ "--superpose": superpose, "-l": values.l });
  refuseTogether({ "--at": at, [`--show ${show}`]: show && show !== "density" });
  refuseTogether({ "--component": component, "--at": at });
  refuseTogether({ "--component": component, [`--show ${show}`]: show && show !== "dipole" });
  if (superpose && show !== "levels") return rotorSuperpositionReport(setting, values, superpose);
  refuseTogether({ "--superpose": superpose, "--show levels": show === "levels" });
  const states = statesOf(
    model,
    ls,
    values.m ?? (at.length > 0 || show === "density" ? [0] : undefined),
  );
  if (show === "dipole") return dipoleReport(setting, ls, states, component);
  const valueRows = (): Row[] =>
    rowsAt(states, at, (state) => {
      const psi = model.wavefunction(state);
      return ([theta, phi]) => ({ ...state, theta, phi, ...valueColumns(psi([theta, phi])) });
    });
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

export const reporter = defineReporter({
  options: OPTIONS,
  moves: true,
  alternative: BY_BOND,
  report: reportOf,
});
