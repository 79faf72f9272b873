import { rich } from "../../../renderers/figure/rich-text.js";
import { LIMITS } from "../../base/limits.js";
import { defineCommand } from "../../cli/command.js";
import { defaulted, grouped, repeated } from "../../options/option.js";
import { decimal, range } from "../../options/types.js";
import { SIGNED } from "../shared/numerics/model.js";
import { timeStamp } from "../shared/plots/evolution.js";
import { PURE } from "../shared/plots/labelling.js";
import { namesTimes, snapshotTimes, TIME_OPTIONS, timesFrom } from "../shared/reports/motion.js";
import { parameterFlags } from "../shared/reports/quantities.js";
import { MOVING_OPTIONS, type Report, reportWork } from "../shared/reports/report.js";
import { setUp } from "../shared/reports/setting.js";
import { string } from "./model.js";
import { stringPlot } from "./plots.js";

const USUAL_SNAPSHOTS = 7;

export const STRING_COMMAND = defineCommand({
  name: string.about.name,
  summary: string.about.summary,
  examples: string.about.examples,
  flags: {
    ...parameterFlags(string.about),
    ...grouped("Report", {
      modes: defaulted(
        "-n, --modes <range>",
        "such as 3 or 1..4",
        range(1, LIMITS.n.values),
        "1..4",
      ),
      at: repeated("--at <x>", "print the displacement here (repeatable)", decimal(...SIGNED)),
    }),
    ...TIME_OPTIONS,
    ...MOVING_OPTIONS,
  },
  plan(_, values) {
    const { model, sheet } = setUp(string, values);
    const { modes, at } = values;
    const periodOf = (n: number): number => 1 / model.frequency(n);
    // All the modes return together after one period of their common fundamental.
    const common = modes.findLast((n) => modes.every((mode) => mode % n === 0)) ?? 1;
    const duration = values.duration ?? periodOf(common);
    const report: Report = {
      asked: "the string",
      holdsStill: namesTimes(values),
      rows: () =>
        at.length > 0
          ? modes.flatMap((n) =>
              timesFrom(values, duration, 1).flatMap((t) =>
                at.map((x) => ({ n, t, x, displacement: model.displacement(n)(x, t) })),
              ),
            )
          : modes.map((n) => ({
              n,
              frequency: model.frequency(n),
              wavelength: model.wavelength(n),
              period: periodOf(n),
            })),
      plot: () => ({
        ...stringPlot(sheet, model, modes, (n) =>
          snapshotTimes(values, values.duration ?? periodOf(n) / 2, USUAL_SNAPSHOTS),
        ),
        subtitle:
          values.time.length > 0 || values.duration
            ? sheet.parameters
            : rich`Even steps through half a period;  ${sheet.parameters}`,
      }),
      film: () => (share) => ({
        ...stringPlot(sheet, model, modes, () => [share * duration]),
        stamp: timeStamp({ ...sheet, time: PURE }, share * duration, duration),
      }),
    };
    return reportWork(report, values, "string");
  },
});
