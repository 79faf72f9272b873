import { rich } from "../../../renderers/figure/rich-text.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import type { Row } from "../../formats/table/write.js";
import { evenlySpaced, peakOf } from "../../math/numbers.js";
import { grouped, type ValuesOf } from "../../options/option.js";
import { WHOLE_LINE } from "../shared/numerics/model.js";
import { type Evolution, historyPlot } from "../shared/plots/evolution.js";
import { PURE } from "../shared/plots/labelling.js";
import { inPicometres, timeColumns } from "../shared/reports/columns.js";
import { motionPictures, TIME_OPTIONS, timesFrom, waveRows } from "../shared/reports/motion.js";
import { levelsOf, levelsOption, PLACE_OPTIONS, showOption } from "../shared/reports/options.js";
import { UNIT_OPTIONS } from "../shared/reports/quantities.js";
import { defineReporter, type Report, refuseTogether } from "../shared/reports/report.js";
import type { Setting } from "../shared/reports/setting.js";
import type { DrivenOscillator } from "./model.js";

const MOST_CURVES = 24;

/** At the resonance, the motion is followed until the mean level is about this. */
const USUAL_QUANTA = 6;

const OPTIONS = {
  ...grouped("Report", {
    levels: levelsOption(LIMITS.n.values),
    show: showOption(["populations", "position", "density"]),
    ...PLACE_OPTIONS,
  }),
  ...TIME_OPTIONS,
  ...UNIT_OPTIONS,
};

/** One beat of the drive against the oscillator, or at the resonance the time to climb a few levels. */
function usualDuration({ undriven, frequency }: DrivenOscillator, force: number): number {
  const period = (2 * Math.PI) / undriven.frequency;
  const beat = (2 * Math.PI) / Math.abs(frequency - undriven.frequency);
  const climb = Math.sqrt(8 * USUAL_QUANTA) / Math.abs(force * undriven.length);
  const slowest = Math.max(period, (2 * Math.PI) / frequency);
  return Math.max(2 * slowest, Math.min(2 * beat, climb, 100 * period));
}

function evolutionOf({ model, labelling }: Setting<DrivenOscillator>, duration: number): Evolution {
  const { undriven } = model;
  const path = evenlySpaced(0, duration, 997).map(model.means);
  const edge = peakOf(path.map(({ meanX }) => meanX)) + 3.5 * undriven.length;
  return {
    subtitle: labelling.parameters,
    range: [-edge, edge],
    halfWaves: (2 * edge * peakOf(path.map(({ meanP }) => meanP))) / Math.PI,
    wavefunction: model.wavefunction,
    backdrop: {
      walls: WHOLE_LINE,
      potential: model.potential,
      energies: [-0.1 * undriven.potential(edge), undriven.potential(edge)],
    },
  };
}

function reportOf(setting: Setting<DrivenOscillator>, values: ValuesOf<typeof OPTIONS>): Report {
  const { model, labelling, laboratory, parameters } = setting;
  const { at, show } = values;
  refuseTogether({ "--at": at, [`--show ${show}`]: show && show !== "density" });
  const usual = usualDuration(model, parameters.force);
  const duration = values.duration ?? usual;
  const times = timesFrom(values, duration);
  const span = [
    duration,
    ((model.frequency + model.undriven.frequency) * duration) / Math.PI,
  ] as const;
  const motion = motionPictures(labelling, () => evolutionOf(setting, duration), values, {
    whole: usual,
  });
  const meanRows = (): Row[] =>
    times.map((t) => {
      const means = model.means(t);
      return {
        ...timeColumns(t, laboratory),
        ...means,
        ...(laboratory ? inPicometres({ meanX: means.meanX }) : {}),
      };
    });
  if (show === "density" || at.length > 0)
    return {
      asked: "--show density",
      rows: at.length > 0 ? () => waveRows(model.wavefunction, times, at, laboratory) : undefined,
      ...motion,
    };
  if (show === "position") {
    const series = [{ at: (t: number) => model.means(t).meanX }];
    return {
      asked: "--show position",
      rows: meanRows,
      plot: () =>
        historyPlot(labelling, labelling.parameters, span, rich`⟨*x*⟩`, labelling.length, series),
    };
  }
  const levels = levelsOf(model.undriven, values.levels);
  return {
    asked: "--show populations",
    animation: show ? undefined : motion.animation,
    rows: () =>
      times.flatMap((t) =>
        levels.map((n) => ({
          ...timeColumns(t, laboratory),
          n,
          population: model.population(n, t),
        })),
      ),
    plot() {
      if (levels.length > MOST_CURVES)
        throw new InputError(
          `this picture holds at most ${MOST_CURVES} levels: pick fewer with -n`,
        );
      const series = levels.map((n) => ({
        label: rich`*n* = ${n}`,
        at: (t: number) => model.population(n, t),
      }));
      return historyPlot(
        labelling,
        labelling.parameters,
        span,
        "Population of the level",
        PURE,
        series,
      );
    },
  };
}

export const reporter = defineReporter({ options: OPTIONS, moves: true, report: reportOf });
