import { rich, withMinus } from "../../../renderers/figure/rich-text.js";
import type { Plot } from "../../../renderers/plot/plot.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import type { Row } from "../../formats/table/write.js";
import { complex, plus, times } from "../../math/complex.js";
import { grouped, type OptionType, optional, type ValuesOf } from "../../options/option.js";
import { anyText, integer, listOf } from "../../options/types.js";
import { evolve } from "../shared/numerics/grid.js";
import { revivalTime } from "../shared/numerics/superposition.js";
import { type Evolution, historyPlot } from "../shared/plots/evolution.js";
import { PURE } from "../shared/plots/labelling.js";
import { timeColumns, valueColumns } from "../shared/reports/columns.js";
import {
  checkTermCount,
  levelTerms,
  motionPictures,
  SUPERPOSE_OPTIONS,
  superpositionName,
  timesFrom,
} from "../shared/reports/motion.js";
import { rowsAt } from "../shared/reports/places.js";
import type { Report } from "../shared/reports/report.js";
import type { Setting } from "../shared/reports/setting.js";
import { type Component, meanAxis, type Rotor, type RotorState, rotorMixture } from "./model.js";
import { COMPONENT_SYMBOLS, DEGREES } from "./plots.js";

/** Levels l, or states l:m, in the order given. */
const terms: OptionType<RotorState[], string | readonly (number | string | RotorState)[]> = (
  given,
) => {
  const most = LIMITS.n.values;
  const states = listOf((item): RotorState[] => {
    const isState = typeof item === "object" && item !== null && "l" in item;
    const [ls, m, ...rest] = isState
      ? [item.l, "m" in item ? item.m : undefined]
      : anyText(item).split(":");
    if (rest.length > 0) throw new InputError("write a state as l:m, such as 1:-1");
    return levelTerms(ls).map((l) => (m === undefined ? { l } : { l, m: integer(-most, most)(m) }));
  })(given);
  return checkTermCount(states.flat());
};

export const ROTOR_SUPERPOSE_OPTIONS = {
  ...SUPERPOSE_OPTIONS,
  ...grouped("Time", {
    superpose: optional(
      "--superpose <levels>",
      "follow the sum of these l, such as 0,1, or of these l:m, such as 0:0,1:1",
      terms,
    ),
  }),
};

const MEAN_COLUMNS = { x: "meanSinThetaCosPhi", y: "meanSinThetaSinPhi", z: "meanCosTheta" };

type Values = ValuesOf<typeof ROTOR_SUPERPOSE_OPTIONS> & {
  readonly m?: readonly number[];
  readonly show?: string;
  readonly component?: Component;
  readonly at: readonly number[][];
};

/** A sum of the rotor's states over time. A term without an m has that of -m. */
export function rotorSuperpositionReport(
  { model, labelling, laboratory }: Setting<Rotor>,
  values: Values,
  given: readonly RotorState[],
): Report {
  const { at, component = "z", show = values.component && "dipole" } = values;
  const [usualM, ...others] = values.m ?? [0];
  if (others.length > 0)
    throw new InputError("-m gives all terms one m: for several, write them as l:m");
  if (values.m && given.every(({ m }) => m !== undefined))
    throw new InputError("each term has its own m: leave out -m");
  const states = given.map(({ l, m = usualM }) => ({ l, m }));
  const ls = states.map(({ l }) => l);
  const hasOneM = states.every(({ m }) => m === states[0].m);
  const mixed = rotorMixture(model, states, values.weights);
  const period = revivalTime(mixed);
  const duration = values.duration ?? period;
  const orientation = meanAxis(mixed, component);
  const harmonics = states.map((state) => model.wavefunction(state));
  const waveAt = (time: number, phi = 0): ReturnType<Evolution["wavefunction"]> => {
    const now = evolve(mixed.coefficients, mixed.energies, time);
    return (theta) =>
      now.reduce((sum, part, i) => plus(sum, times(part, harmonics[i]([theta, phi]))), complex(0));
  };
  const moments = timesFrom(values, duration);
  const rows = (): Row[] =>
    at.length > 0
      ? rowsAt(moments, at, (t) => ([theta, phi]) => ({
          ...timeColumns(t, laboratory),
          theta,
          phi,
          ...valueColumns(waveAt(t, phi)(theta)),
        }))
      : moments.map((t) => ({
          ...timeColumns(t, laboratory),
          [MEAN_COLUMNS[component]]: orientation(t),
        }));
  const subtitle = hasOneM
    ? superpositionName(ls, "l", {
        ...labelling,
        parameters: rich`*m* = ${states[0].m},  ${labelling.parameters}`,
      })
    : superpositionName(
        states.map(({ l, m }) => withMinus(`${l}:${m}`)),
        "l:m",
        labelling,
      );
  const scales = { place: DEGREES, psi: PURE, density: PURE };
  const evolution = (): Evolution => ({
    subtitle: hasOneM ? subtitle : rich`${subtitle};  at *φ* = 0`,
    range: [0, Math.PI],
    halfWaves: Math.max(...ls),
    wavefunction: waveAt,
    scales,
  });
  const motion = motionPictures({ ...labelling, coordinate: "θ" }, evolution, values, {
    whole: period,
    overlaid: period / 2,
  });
  if (show === "density") return { asked: "--show density", rows, ...motion };
  const span = [duration, (Math.max(...mixed.energies) * duration) / Math.PI] as const;
  const plot = (): Plot =>
    historyPlot(labelling, subtitle, span, rich`⟨${COMPONENT_SYMBOLS[component]}⟩`, PURE, [
      { at: orientation },
    ]);
  const joins = (axis: Component): boolean =>
    states.some((first) => states.some((second) => model.dipole(first, second, axis) !== 0));
  const warnings =
    at.length === 0 && !values.component && !joins("z") && joins("x")
      ? ["⟨cos θ⟩ of these states stays zero: --component x or y follows their motion"]
      : [];
  return { asked: "--show dipole", rows, ...(show ? {} : motion), plot, warnings };
}
