import { rich, type Text } from "../../../../renderers/figure/rich-text.js";
import type { Plot } from "../../../../renderers/plot/plot.js";
import { rescaled, type Scale, type Sheet, shownRange } from "./labelling.js";
import { samplesOver } from "./samples.js";

interface Series {
  readonly label?: Text;
  readonly at: (time: number) => number;
}

/** Quantities over time, for a motion with so many half waves in it. */
export function historyPlot(
  sheet: Sheet,
  subtitle: Text,
  [duration, halfWaves]: readonly [number, number],
  name: Text,
  scale: Scale,
  series: readonly Series[],
): Plot {
  const range = shownRange(sheet, sheet.time, [0, duration]);
  const x = samplesOver(range, (halfWaves * (range[1] - range[0])) / duration);
  const plot: Plot = {
    title: sheet.title,
    subtitle,
    x: { title: rich`*t*`, from: range[0], to: range[1] },
    y: { title: name },
    layers: series.map(({ label, at }, i) => ({
      type: "curve",
      x,
      y: x.map((time) => at(time)),
      ink: i,
      label,
    })),
  };
  return rescaled(plot, sheet.time, scale);
}
