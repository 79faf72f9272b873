import { HAIR, numberText, rich, type Text } from "../../../../renderers/figure/rich-text.js";
import type { Layer, Panel, PlotAxis } from "../../../../renderers/plot/plot.js";
import type { Interval } from "../numerics/model.js";

/** A unit to label an axis in, and how many atomic units it holds. */
export interface Scale {
  readonly symbol: Text;
  readonly size: number;
}

export const PURE: Scale = { symbol: "", size: 1 };

/** What all the plots of one model share. They are worked out in atomic units, and rescaled last. */
export interface Labelling {
  readonly title: Text;
  /** The model's parameters, as one line. */
  readonly parameters: Text;
  /** The same, one by one. */
  readonly settings: readonly Text[];
  readonly coordinate: string;
  readonly length: Scale;
  readonly energy: Scale;
  readonly time: Scale;
  /** The user's limits of the horizontal axis, in its own unit. */
  readonly from?: number;
  readonly to?: number;
}

export const PSI = rich`*ψ*`;
export const PSI_SQUARED = rich`|*ψ*${HAIR}|^{2}`;

/** The unit of a quantity that goes as length to the power −`halves`/2. */
export function perLength({ symbol, size }: Scale, halves: number): Scale {
  const power = halves % 2 ? `−${halves}/2` : `−${halves / 2}`;
  return { symbol: rich`${symbol}^{${power}}`, size: size ** (-halves / 2) };
}

export const axisTitle = (name: Text, { symbol }: Scale): Text =>
  symbol === "" ? name : rich`${name} (${symbol})`;

/** "1.25 eV" */
export const measure = (value: number, { symbol, size }: Scale, digits = 4): Text =>
  rich`${numberText(value / size, digits)}${symbol === "" ? "" : " "}${symbol}`;

/** The stretch to draw, in atomic units: the user's limits, or else those that fit. */
export function shownRange(
  { from, to }: Labelling,
  { size }: Scale,
  [start, end]: Interval,
): Interval {
  return [from === undefined ? start : from * size, to === undefined ? end : to * size];
}

/** A panel in atomic units, as it is shown in the units of its axes, which join their titles. */
export function rescaled<Shown extends Panel>(panel: Shown, across: Scale, up: Scale): Shown {
  const [x, y] = [across, up].map(
    ({ size }) =>
      <Value extends number | undefined>(value: Value): Value =>
        (value === undefined ? value : value / size) as Value,
  );
  const axis = (given: PlotAxis, scale: Scale, convert: typeof x): PlotAxis => ({
    ...given,
    title: given.title && axisTitle(given.title, scale),
    from: convert(given.from),
    to: convert(given.to),
  });
  const layer = (given: Layer): Layer => {
    switch (given.type) {
      case "curve":
        return {
          ...given,
          x: Float64Array.from(given.x, x),
          y: Float64Array.from(given.y, y),
          fillTo: y(given.fillTo),
        };
      case "level":
        return { ...given, y: y(given.y), from: x(given.from), to: x(given.to) };
      case "rule":
        return { ...given, x: x(given.x) };
      case "band":
        return {
          ...given,
          x: given.x && [x(given.x[0]), x(given.x[1])],
          y: given.y && [y(given.y[0]), y(given.y[1])],
        };
      case "arrow":
        return {
          ...given,
          from: [x(given.from[0]), y(given.from[1])],
          to: [x(given.to[0]), y(given.to[1])],
        };
      default:
        return { ...given, at: [x(given.at[0]), y(given.at[1])] };
    }
  };
  return {
    ...panel,
    x: axis(panel.x, across, x),
    y: axis(panel.y, up, y),
    layers: panel.layers.map(layer),
  };
}
