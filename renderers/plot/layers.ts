import { cornersOf, type Mark, type PathMark, type Point } from "../figure/figure.js";
import type { Theme } from "../figure/theme.js";
import { type Frame, holds, onPage, pageX, pageY, runsOf } from "./frame.js";
import { colourOf } from "./inks.js";
import { DASH } from "./one-ink.js";
import type { Arrow, Band, Curve, Layer, Level, Rule } from "./plot.js";

const LINE_WIDTH = { curve: 3.6, level: 1.8, rule: 1.8, arrow: 2.6 };
const DEFAULT_INK = { curve: 0, level: "line", rule: "line", arrow: "text" } as const;
/** Black lines look heavier than coloured ones. */
const BLACK_WEIGHT = 0.78;
const FILL_OPACITY = 0.17;
const ARROW_HEAD = { length: 17, halfWidth: 6 };
export const MARKER_RADIUS = 8;

type Style = Omit<PathMark, "lines">;

export function strokeOf(layer: Curve | Level | Rule | Arrow, theme: Theme): Style {
  return {
    type: "path",
    stroke: colourOf(layer.ink ?? DEFAULT_INK[layer.type], theme),
    lineWidth: LINE_WIDTH[layer.type] * (layer.weight ?? 1) * (theme.oneInk ? BLACK_WEIGHT : 1),
    dash: (layer.type === "curve" && layer.pattern) || (layer.dashed ? DASH : undefined),
    opacity: layer.opacity,
  };
}

/** A faint shade is fainter in black, which is darker than any colour. */
const shadeIn = ({ oneInk }: Theme, opacity: number): number =>
  oneInk ? opacity * (0.5 + 0.5 * opacity) : opacity;

export function shadeOf({ ink = "line", opacity = FILL_OPACITY }: Band, theme: Theme): Style {
  return {
    type: "path",
    closed: true,
    fill: colourOf(ink, theme),
    opacity: shadeIn(theme, opacity),
  };
}

/** The lines that a layer strokes, on the page. */
export function linesOf(frame: Frame, layer: Layer): Point[][] {
  const { x, y } = frame;
  const line = (...ends: Point[]): Point[][] => [ends.map((end) => onPage(frame, end))];
  switch (layer.type) {
    case "curve":
      return runsOf(frame, layer);
    case "level":
      return line([layer.from ?? x.from, layer.y], [layer.to ?? x.to, layer.y]);
    case "rule":
      return line([layer.x, y.from], [layer.x, y.to]);
    case "arrow":
      return line(layer.from, layer.to);
    default:
      return [];
  }
}

/** Everything but the text of a panel's layers. Areas go under all lines, so that they veil none. */
export function layerMarks(frame: Frame, layers: readonly Layer[]): Mark[] {
  return [
    ...layers.flatMap((layer) => areaMarks(frame, layer)),
    ...layers.flatMap((layer) => lineMarks(frame, layer)),
  ].map((mark) => (mark.type === "path" ? { ...mark, clip: frame.box } : mark));
}

function areaMarks(frame: Frame, layer: Layer): Mark[] {
  if (layer.type === "band") {
    const [left, right] = (layer.x ?? [frame.x.from, frame.x.to]).map((x) => pageX(frame, x));
    const [top, bottom] = (layer.y ?? [frame.y.from, frame.y.to]).map((y) => pageY(frame, y));
    const box = { x: left, y: top, width: right - left, height: bottom - top };
    return [{ ...shadeOf(layer, frame.theme), lines: [cornersOf(box)] }];
  }
  if (layer.type !== "curve" || layer.fillTo === undefined) return [];
  const base = pageY(frame, layer.fillTo);
  const lines = runsOf(frame, layer).map((run): Point[] => [
    [run[0][0], base],
    ...run,
    [run[run.length - 1][0], base],
  ]);
  const { stroke, opacity = 1 } = strokeOf(layer, frame.theme);
  return [
    {
      type: "path",
      lines,
      closed: true,
      fill: stroke,
      opacity: shadeIn(frame.theme, layer.fillOpacity ?? FILL_OPACITY * opacity),
    },
  ];
}

function lineMarks(frame: Frame, layer: Layer): Mark[] {
  if (layer.type === "band" || layer.type === "note") return [];
  if (layer.type === "marker") {
    const at = onPage(frame, layer.at);
    const fill = colourOf(layer.ink ?? "text", frame.theme);
    return holds(frame.box, at) ? [{ type: "circle", at, radius: MARKER_RADIUS, fill }] : [];
  }
  const [style, lines] = [strokeOf(layer, frame.theme), linesOf(frame, layer)];
  if (layer.type === "arrow") return arrowMarks(lines[0], style, layer.weight);
  return layer.weight === 0 ? [] : [{ ...style, lines }];
}

/** A lighter arrow has a smaller head. */
function arrowMarks([tail, tip]: readonly Point[], style: Style, weight = 1): Mark[] {
  const length = Math.hypot(tip[0] - tail[0], tip[1] - tail[1]);
  if (!(length > 0)) return [];
  const [dx, dy] = [(tip[0] - tail[0]) / length, (tip[1] - tail[1]) / length];
  const shrink = Math.min(1, weight, (0.7 * length) / ARROW_HEAD.length);
  const behindTip = (side: number): Point => [
    tip[0] - shrink * (ARROW_HEAD.length * dx + side * ARROW_HEAD.halfWidth * dy),
    tip[1] - shrink * (ARROW_HEAD.length * dy - side * ARROW_HEAD.halfWidth * dx),
  ];
  const head = [tip, behindTip(1), behindTip(-1)];
  return [
    { ...style, lines: [[tail, behindTip(0)]] },
    { type: "path", lines: [head], closed: true, fill: style.stroke, opacity: style.opacity },
  ];
}
