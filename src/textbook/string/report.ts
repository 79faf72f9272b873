import { rich } from "../../../renderers/figure/rich-text.js";
import { LIMITS } from "../../base/limits.js";
import { defaulted, grouped } from "../../options/option.js";
import { decimal, range } from "../../options/types.js";
import { SIGNED } from "../shared/numerics/model.js";
import { timeStamp } from "../shared/plots/evolution.js";
import { PURE } from "../shared/plots/labelling.js";
import { namesTimes, snapshotTimes, TIME_OPTIONS, timesFrom } from "../shared/reports/motion.js";
import { coordinates, placeOptions, rowsAt } from "../shared/reports/places.js";
import { defineReporter } from "../shared/reports/report.js";
import type { Setting } from "../shared/reports/setting.js";
import type { VibratingString } from "./model.js";
import { stringPlot } from "./plots.js";

const USUAL_SNAPSHOTS = 7;

export const reporter = defineReporter({
  options: {
    ...grouped("Report", {
      modes: defaulted(
        "-n, --modes <range>",
        "such as 3 or 1..4",
        range(1, LIMITS.n.values),
        "1..4",
      ),
      ...placeOptions(
        "x",
        "print the displacement here",
        coordinates(decimal(...SIGNED)),
        "number",
      ),
    }),
    ...TIME_OPTIONS,
  },
  moves: true,
  report({ model, labelling }: Setting<VibratingString>, values) {
    const { modes, at } = values;
    const periodOf = (n: number): number => 1 / model.frequency(n);
    // All the modes return together after one period of their common fundamental.
    const common = modes.findLast((n) => modes.every((mode) => mode % n === 0)) ?? 1;
    const duration = values.duration ?? periodOf(common);
    return {
      asked: "the string",
      holdsStill: namesTimes(values),
      rows: () =>
        at.length > 0
          ? rowsAt(
              modes.flatMap((n) => timesFrom(values, duration, 1).map((t) => ({ n, t }))),
              at,
              ({ n, t }) =>
                (x) => ({ n, t, x, displacement: model.displacement(n)(x, t) }),
            )
          : modes.map((n) => ({
              n,
              frequency: model.frequency(n),
              wavelength: model.wavelength(n),
              period: periodOf(n),
            })),
      plot: () => ({
        ...stringPlot(labelling, model, modes, (n) =>
          snapshotTimes(values, values.duration ?? periodOf(n) / 2, USUAL_SNAPSHOTS),
        ),
        subtitle:
          values.time.length > 0 || values.duration
            ? labelling.parameters
            : rich`Even steps through half a period;  ${labelling.parameters}`,
      }),
      animation: () => (share) => ({
        ...stringPlot(labelling, model, modes, () => [share * duration]),
        stamp: timeStamp({ ...labelling, time: PURE }, share * duration, duration),
      }),
    };
  },
});
