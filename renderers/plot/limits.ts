import type { Axis } from "../figure/axes.js";
import type { Layer, Panel, PlotAxis } from "./plot.js";

/** Room above and below the data, as a share of its height. */
const PADDING = 0.05;

/** A logarithmic axis that fits its data shows at most this ratio. */
const LOG_DEPTH = 1e-12;

type Visit = (x: number | undefined, y: number | undefined) => void;

function visitPoints(layer: Layer, visit: Visit): void {
  switch (layer.type) {
    case "curve":
      for (let i = 0; i < layer.x.length; i++)
        visit(layer.x[i], layer.unfitted ? undefined : layer.y[i]);
      if (!layer.unfitted) visit(undefined, layer.fillTo);
      break;
    case "level":
      for (const x of [layer.from, layer.to]) visit(x, undefined);
      visit(undefined, layer.y);
      break;
    case "rule":
      visit(layer.x, undefined);
      break;
    case "band":
      for (const y of layer.y ?? []) visit(undefined, y);
      break;
    case "arrow":
      for (const end of [layer.from, layer.to]) visit(...end);
      break;
    default:
      visit(...layer.at);
  }
}

function fitted(
  axis: PlotAxis,
  padding: number,
  each: (see: (value?: number) => void) => void,
): Axis {
  const [forward, back] = axis.log ? [Math.log, Math.exp] : [Number, Number];
  let [low, high] = [Infinity, -Infinity];
  each((value) => {
    const place = forward(value ?? Number.NaN);
    if (!Number.isFinite(place)) return;
    low = Math.min(low, place);
    high = Math.max(high, place);
  });
  if (low > high) [low, high] = [0, 1];
  if (axis.log) low = Math.max(low, high + Math.log(LOG_DEPTH));
  const flat = high - low <= 1e-13 * Math.abs(high) + 1e-300;
  const room = flat ? (Math.abs(high) > 1e-290 ? Math.abs(high) / 2 : 1) : padding * (high - low);
  // What is never negative stands on the frame.
  const grounded = !axis.log && low >= 0 && low < room / 10;
  [low, high] = [grounded ? 0 : low - room, high + room];
  // A limit that was given may lie past all the data: the other one then follows it.
  const [from, to] = [axis.from, axis.to].map((limit) =>
    limit === undefined ? limit : forward(limit),
  );
  if (from !== undefined && from >= high) high = from + Math.max(high - low, Math.abs(from));
  if (to !== undefined && to <= low) low = to - Math.max(high - low, Math.abs(to));
  return { ...axis, from: axis.from ?? back(low), to: axis.to ?? back(high) };
}

/** A panel's axes, with the limits that it leaves open fitted to its layers. */
export function fittedAxes(panel: Panel): { x: Axis; y: Axis } {
  const x = fitted(panel.x, 0, (see) => {
    for (const layer of panel.layers) visitPoints(layer, see);
  });
  const y = fitted(panel.y, PADDING, (see) => {
    for (const layer of panel.layers) {
      visitPoints(layer, (across, up) => {
        if (across === undefined || (across - x.from) * (across - x.to) <= 0) see(up);
      });
    }
  });
  return { x, y };
}
