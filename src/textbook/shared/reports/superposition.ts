import { rich } from "../../../../renderers/figure/rich-text.js";
import { InputError } from "../../../base/errors.js";
import type { Row } from "../../../formats/table/write.js";
import { squaredModulus } from "../../../math/complex.js";
import type { LineModel } from "../numerics/model.js";
import { superpose } from "../numerics/superposition.js";
import { type Evolution, historyPlot } from "../plots/evolution.js";
import { PURE } from "../plots/labelling.js";
import { floorOf, halfWavesOf, rangeFor } from "../plots/well-frame.js";
import { inPicometres, timeColumns } from "./columns.js";
import { motionPictures, superpositionName, timesFrom, waveRows } from "./motion.js";
import type { LineValues } from "./options.js";
import { type Report, refuseTogether } from "./report.js";
import type { Setting } from "./setting.js";

/** The integrals between all pairs of levels take time as the square of this. */
const MOST_SIZE = 4000;

/** A sum of levels over time. */
export function superpositionReport(
  { model, labelling, laboratory }: Setting<LineModel>,
  values: LineValues,
  levels: readonly number[],
): Report {
  const { show, at, between } = values;
  refuseTogether({ "--superpose": true, "-n": values.levels });
  refuseTogether({
    "--superpose": true,
    [`--show ${show}`]: show === "levels" || show === "classical",
  });
  if (show === "probability" && !between)
    throw new InputError("give the limits of the probability with --between");
  if (levels.length * Math.max(...levels) > MOST_SIZE)
    throw new InputError(
      `the number of levels in a superposition times the highest may be at most ${MOST_SIZE}: use fewer`,
    );
  const state = superpose(model, levels, values.weights);
  const duration = values.duration ?? state.period;
  const times = timesFrom(values, duration);
  const subtitle = superpositionName(levels, "n", labelling);
  const [lowest, highest] = [Math.min(...state.energies), Math.max(...state.energies)];
  const span = [duration, ((highest - lowest) * duration) / Math.PI] as const;
  if (between) {
    const share = state.mean(() => 1, between);
    return {
      asked: "--show probability",
      rows: () => times.map((t) => ({ ...timeColumns(t, laboratory), probability: share(t) })),
      plot: () => historyPlot(labelling, subtitle, span, "Probability", PURE, [{ at: share }]),
    };
  }
  const rows = (): Row[] => {
    if (at.length > 0) return waveRows(state.wavefunction, times, at, laboratory);
    const [mean, square] = [state.mean((x) => x), state.mean((x) => x * x)];
    return times.map((t) => {
      const lengths = { meanX: mean(t), spreadX: Math.sqrt(Math.max(square(t) - mean(t) ** 2, 0)) };
      return {
        ...timeColumns(t, laboratory),
        ...lengths,
        ...(laboratory ? inPicometres(lengths) : {}),
      };
    });
  };
  if (show === "expectation") {
    const name = rich`⟨*${labelling.coordinate}*⟩`;
    return {
      asked: "--show expectation",
      rows,
      plot: () =>
        historyPlot(labelling, subtitle, span, name, labelling.length, [
          { at: state.mean((x) => x) },
        ]),
    };
  }
  const evolution = (): Evolution => {
    const range = rangeFor(model, levels);
    const meanEnergy = state.energies.reduce(
      (sum, energy, i) => sum + energy * squaredModulus(state.coefficients[i]),
      0,
    );
    const floor = floorOf(model, range, lowest, highest);
    return {
      subtitle,
      range,
      halfWaves: halfWavesOf(model, Math.max(...levels), range),
      wavefunction: state.wavefunction,
      backdrop: {
        walls: model.walls,
        potential: model.potential,
        meanEnergy,
        energies: [floor, floor + 2 * (meanEnergy - floor)],
      },
    };
  };
  // The second half of a period retraces the first, so its snapshots would hide the others.
  return {
    asked: "--superpose",
    rows,
    ...motionPictures(labelling, evolution, values, {
      whole: state.period,
      overlaid: state.period / 2,
    }),
  };
}
