import { rich } from "../../../../renderers/figure/rich-text.js";
import type { Plot } from "../../../../renderers/plot/plot.js";
import { InputError } from "../../../base/errors.js";
import { LIMITS } from "../../../base/limits.js";
import type { Row } from "../../../formats/table/write.js";
import { SUBSHELL_LETTERS, subshellName } from "../../../hydrogen/names.js";
import {
  defaulted,
  grouped,
  type OptionType,
  optional,
  type ValuesOf,
} from "../../../options/option.js";
import { integer, itemsOf, range } from "../../../options/types.js";
import type { CentralModel, CentralState } from "../numerics/central.js";
import type { LineModel } from "../numerics/model.js";
import { forbiddenProbability, matrixElement, probability } from "../numerics/observables.js";
import type { Labelling } from "../plots/labelling.js";
import { ladderPlot } from "../plots/ladder.js";
import { panelsPlot } from "../plots/panels.js";
import { wellPlot } from "../plots/well.js";
import { comparisonColumns, energyColumns, inPicometres, waveColumns } from "./columns.js";
import { checkPanels, comparisonPicture, MOST_INTEGRALS, probabilityPicture } from "./line.js";
import {
  BETWEEN_OPTION,
  COMPARE_OPTION,
  levelsOf,
  levelsOption,
  PANELS_OPTION,
  showOption,
} from "./options.js";
import { coordinates, type PointInput, placeOptions, pointsLike, rowsAt } from "./places.js";
import { place, type QuantityInput, UNIT_OPTIONS } from "./quantities.js";
import { defineReporter, type Report, refuseTogether } from "./report.js";
import type { Setting } from "./setting.js";

const USUAL_COUNT = 4;
const RADIAL_WAVE = rich`*rR*`;

const radiiOrPoints: OptionType<number[][], QuantityInput | PointInput> = (given) => {
  const [radius, ...others] = itemsOf(given);
  if (others.length === 2) return pointsLike("1,0,0.5", place)(given);
  const radii = others.length === 0 ? coordinates(place)(radius) : [];
  if (radii.length > 0 && radii.every((r) => r >= 0)) return radii.map((r) => [r]);
  throw new InputError("give a radius from 0 up, such as 1.5, or a point such as 1,0,0.5");
};

const OPTIONS = {
  ...grouped("Report", {
    levels: levelsOption(LIMITS.n.values, `the lowest ${USUAL_COUNT}`),
    l: optional(
      "-l, --angular <range>",
      "such as 0..2 or s,p (default: the lowest few; 0 for curves)",
      range(0, LIMITS.n.values - 1, SUBSHELL_LETTERS),
    ),
    m: defaulted(
      "-m, --magnetic <m>",
      "for ψ at a point",
      integer(-LIMITS.n.values, LIMITS.n.values),
      0,
    ),
    show: showOption(["levels", "wavefunction", "density", "expectation", "probability"]),
    panels: PANELS_OPTION,
    ...placeOptions("r|x,y,z", "print R at a radius, or ψ at a point", radiiOrPoints),
    between: BETWEEN_OPTION,
    compare: COMPARE_OPTION,
  }),
  ...UNIT_OPTIONS,
};

type Values = ValuesOf<typeof OPTIONS>;

/** The pairs of n and l that exist. Each n and l that was named must be in one. */
function statesOf(model: CentralModel, { levels, l: ls }: Values): CentralState[] {
  const ns = levelsOf(model.radialMotion(levels ? 0 : (ls?.[0] ?? 0)), levels, USUAL_COUNT);
  const lowestWith = (l: number): number => model.radialMotion(l).levels[0];
  const usualCount = lowestWith(1) > lowestWith(0) ? ns[ns.length - 1] : USUAL_COUNT;
  const firsts = (ls ?? [...Array(usualCount).keys()]).map((l) => ({ l, lowest: lowestWith(l) }));
  if (ls && levels) {
    model.energy({ n: ns[0], l: ls[0] });
    model.energy({ n: ns[ns.length - 1], l: ls[ls.length - 1] });
  }
  return ns.flatMap((n) => firsts.filter(({ lowest }) => n >= lowest).map(({ l }) => ({ n, l })));
}

function expectationColumns(model: CentralModel, { n, l }: CentralState, laboratory: boolean): Row {
  const mean = (f: (r: number) => number): number => matrixElement(model.radialMotion(l), n, n, f);
  const [meanR, meanR2, meanPotential] = [
    mean((r) => r),
    mean((r) => r * r),
    mean((r) => model.potential([r, 0, 0])),
  ];
  const spreadR = Math.sqrt(meanR2 - meanR ** 2);
  const meanKinetic = model.energy({ n, l }) - meanPotential;
  return {
    meanR,
    meanR2,
    spreadR,
    meanInverseR: mean((r) => 1 / r),
    meanKinetic,
    meanPotential,
    ...(laboratory ? inPicometres({ meanR, spreadR }) : {}),
  };
}

function valueRows(
  model: CentralModel,
  states: readonly CentralState[],
  { at, m }: Values,
  laboratory: boolean,
): Row[] {
  if (at.some(({ length }) => length !== at[0].length))
    throw new InputError("give --at either radii or points, not both");
  return rowsAt(states, at, (state) => {
    if (at[0].length === 1) {
      const radial = model.radialFunction(state);
      return ([r]) => ({ ...state, ...waveColumns({ r }, radial(r), laboratory, 3) });
    }
    const psi = model.wavefunction({ ...state, m });
    return ([x, y, z]) => ({
      ...state,
      m,
      ...waveColumns({ x, y, z }, psi([x, y, z]), laboratory),
    });
  });
}

function levelDiagram(
  labelling: Labelling,
  model: CentralModel,
  states: readonly CentralState[],
): Plot {
  const ls = [...new Set(states.map(({ l }) => l))];
  const rungs = states.map(({ n, l }) => ({
    column: l,
    energy: model.energy({ n, l }),
    ink: l,
    name: subshellName(n, l) ?? `${n}`,
  }));
  const ticks = ls.length <= 25 ? ls.map((l) => ({ value: l, label: `${l}` })) : undefined;
  return ladderPlot(labelling, rungs, { title: rich`Angular momentum *l*`, ticks });
}

function reportOf({ model, ...setting }: Setting<CentralModel>, values: Values): Report {
  const { at, between, compare, show = between && "probability" } = values;
  refuseTogether({
    "--compare": compare,
    "--at": at,
    [`--show ${show}`]: show && (compare || !["wavefunction", "density"].includes(show)),
  });
  if (between && show !== "probability")
    throw new InputError("--between goes with --show probability");
  checkPanels(values, show);
  const states = statesOf(model, values);
  const asked = compare ? "--compare" : values.panels ? "--panels" : `--show ${show ?? "levels"}`;
  if (
    (compare || show === "expectation" || show === "probability") &&
    states.length > MOST_INTEGRALS
  )
    throw new InputError(
      `${asked} takes at most ${MOST_INTEGRALS} states at once: narrow -n or -l`,
    );
  const eachState = (columns: (state: CentralState) => Row) => (): Row[] =>
    states.map((state) => ({ ...state, ...columns(state) }));
  const radial = (): Setting<LineModel> => {
    const [l, ...others] = values.l ?? [0];
    if (others.length > 0) throw new InputError(`${asked} draws one l: pick it with -l`);
    return {
      ...setting,
      model: model.radialMotion(l),
      labelling: { ...setting.labelling, title: rich`${setting.labelling.title}, *l* = ${l}` },
    };
  };
  if (compare) {
    const rows = async (): Promise<Row[]> => {
      const { numericLevel } = await import("../../solver/compare.js");
      return eachState((state) =>
        comparisonColumns(model.energy(state), numericLevel(model.radialMotion(state.l), state.n)),
      )();
    };
    const plot = (): Promise<Plot> => {
      const { labelling, model: motion } = radial();
      const levels = levelsOf(motion, values.levels, USUAL_COUNT).map((n) => ({
        model: motion,
        n,
      }));
      return comparisonPicture(labelling, levels, RADIAL_WAVE);
    };
    return { asked, rows, plot };
  }
  if (show === "expectation")
    return {
      asked,
      rows: eachState((state) => expectationColumns(model, state, setting.laboratory)),
    };
  if (show === "probability") {
    return {
      asked,
      rows: eachState(
        ({ n, l }): Row =>
          between
            ? { probability: probability(model.radialMotion(l), n, ...between) }
            : { forbiddenProbability: forbiddenProbability(model.radialMotion(l), n) },
      ),
      plot: () => probabilityPicture(radial(), values.levels, between),
    };
  }
  const rows =
    at.length > 0
      ? () => valueRows(model, states, values, setting.laboratory)
      : eachState((state) => energyColumns(model.energy(state), setting.laboratory));
  if (!values.panels && (!show || show === "levels"))
    return { asked, rows, plot: () => levelDiagram(setting.labelling, model, states) };
  const plot = (): Plot => {
    const { labelling, model: motion } = radial();
    const levels = levelsOf(motion, values.levels, USUAL_COUNT);
    const content = show === "density" ? show : "wavefunction";
    return (values.panels ? panelsPlot : wellPlot)(labelling, motion, levels, content, RADIAL_WAVE);
  };
  return { asked, rows: at.length > 0 ? rows : undefined, plot };
}

export const reporter = defineReporter({ options: OPTIONS, report: reportOf });
