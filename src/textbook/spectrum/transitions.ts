import { range } from "d3-array";
import { numberText, rich, type Text } from "../../../renderers/figure/rich-text.js";
import type { Arrow, Ink, Layer, Panel } from "../../../renderers/plot/plot.js";
import { CODATA } from "../../base/constants.js";
import { type HydrogenicSystem, shellEnergy } from "../../hydrogen/state.js";
import { lineLetter, type SpectralLine, seriesName } from "./lines.js";

/** The lines that end on one level, from the longest wavelength down. */
export interface Series {
  readonly lower: number;
  readonly ink: Ink;
  readonly lines: readonly SpectralLine[];
}

export const MOST = { series: 6, arrows: 12 };

/** Each series has a column one unit wide, and the arrows of the longest fill this much of it. */
const FILLED = 0.86;

/** A series that ends higher than this many times the lowest n has no room for arrows on a linear scale. */
const LINEAR_REACH = 3;

const seriesLabel = (lower: number): Text => seriesName(lower) ?? rich`to *n* = ${lower}`;

/** The levels, with an arrow for each of the first lines, and small print for what it leaves out. */
export function transitionPanel(
  atom: HydrogenicSystem,
  all: readonly Series[],
  keepLinear: boolean,
): { panel: Panel; notes: Text[] } {
  const series = all
    .slice(0, MOST.series)
    .map((each) => ({ ...each, lines: each.lines.slice(0, MOST.arrows) }));
  const [lowest, highest] = [series[0].lower, all[0].lower + all[0].lines.length];
  const isLinear = keepLinear || series.every(({ lower }) => lower <= LINEAR_REACH * lowest);
  const electronVolts = (n: number): number => shellEnergy(n, atom) * CODATA.hartreeInElectronVolts;
  const heightOf = isLinear ? electronVolts : (n: number): number => -1 / n;

  const isAlone = series.length === 1;
  const placeOf = (column: number, k: number): number =>
    column + (FILLED * (k - (series[column].lines.length - 1) / 2)) / series[0].lines.length;
  const arrows = series.flatMap(({ lines, ink }, column) =>
    lines.map(({ upper, lower, colour }, k): Arrow => {
      const x = placeOf(column, k);
      return {
        type: "arrow",
        from: [x, heightOf(upper)],
        to: [x, heightOf(lower)],
        ink: isAlone && colour ? colour : ink,
        weight: isAlone ? 1.5 : 1,
      };
    }),
  );
  const names = isAlone
    ? series[0].lines.map(({ upper, lower }, k) => ({
        value: placeOf(0, k),
        label: lineLetter(upper, lower) ?? `${upper}`,
      }))
    : series.map(({ lower }, value) => ({ value, label: seriesLabel(lower) }));
  const levels = range(lowest, highest + 1).map(
    (n): Layer => ({
      type: "level",
      y: heightOf(n),
      weight: 0.8,
      label: rich`*n* = ${n}:  ${numberText(electronVolts(n), 4)} eV`,
    }),
  );
  const ticks = [1, 2, 3, 5, 10]
    .map((step) => step * lowest)
    .map((n) => ({ value: heightOf(n), label: numberText(electronVolts(n), 3) }));
  // A few high levels lie too close together to be shown with the limit far above them.
  const top = isLinear && highest < 2 * lowest ? heightOf(highest) : 0;
  const depth = top - heightOf(lowest);
  return {
    panel: {
      x: { from: -0.5, to: series.length - 0.5, ticks: names },
      y: {
        title: rich`*E* (eV)`,
        from: top - 1.04 * depth,
        to: top + 0.06 * depth,
        ticks: isLinear ? undefined : [...ticks, { value: 0, label: "0" }],
      },
      layers: [
        { type: "band", y: [0, Number.MAX_VALUE] },
        { type: "level", y: 0, dashed: true, weight: 0.8, label: "ionised" },
        ...levels,
        ...arrows,
      ],
    },
    notes: [
      ...(isLinear
        ? []
        : [rich`Levels stand at heights that go as −√|*E*|, which spreads out the upper ones.`]),
      ...(all.length > MOST.series
        ? [`Arrows are drawn for the first ${MOST.series} series.`]
        : []),
      ...(all[0].lines.length > MOST.arrows
        ? [`Arrows are drawn for the first ${MOST.arrows} lines of a series.`]
        : []),
    ],
  };
}
