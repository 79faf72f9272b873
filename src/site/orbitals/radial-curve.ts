import { ticks } from "d3-array";
import { radialSamples } from "../../math/radial-samples.js";
import { type Child, element, shape } from "../browser/dom.js";
import { bohr } from "./facts.js";

/** The picture's size, the curve's distance from its edges, and the height of r's axis in it. */
interface Box {
  readonly width: number;
  readonly height: number;
  readonly margin: number;
  readonly top: number;
  readonly baseline: number;
}

const CURVE: Box = { width: 400, height: 120, margin: 8, top: 6, baseline: 92 };
const NAMED_CURVES: Box = { ...CURVE, height: 160, top: 22, baseline: 132 };
const SKETCH: Box = { width: 80, height: 80, margin: 9, top: 9, baseline: 74 };

/** A curve ends where it has fallen to this share of its peak. */
export const TAIL = 0.003;

/** Of a curve's name, in the picture's units. */
const NAME = { width: 22, height: 15 };

export interface Curve {
  /** The probability, or the electrons, per Bohr radius. */
  at(r: number): number;
  /** In Bohr radii. */
  readonly reach: number;
  readonly highestShell: number;
  readonly nodes?: readonly number[];
  readonly name?: string;
  readonly colour?: string;
}

/** The first curve is filled. With a `power` of ½ the axis is even in √r, which opens up an atom's core. */
function plot(curves: readonly Curve[], box: Box, label: string, power = 1) {
  const { width, height, margin, top, baseline } = box;
  const reach = Math.max(...curves.map((curve) => curve.reach));
  const x = (r: number): number => margin + (width - 2 * margin) * (r / reach) ** power;
  const traces = curves.map((curve) =>
    [...radialSamples(0, curve.reach, 120 + 16 * curve.highestShell)].map((r) => [
      x(r),
      curve.at(r),
    ]),
  );
  const peaks = traces.map((trace) => trace.reduce((a, b) => (b[1] > a[1] ? b : a)));
  const rise = (baseline - top) / Math.max(...peaks.map(([, value]) => value));
  const taken: number[][] = [];
  const drawn = curves.map(({ name, colour }, i) => {
    const points = traces[i].map(([at, value]) => `${at},${baseline - rise * value}`).join(" ");
    const at = [Math.max(peaks[i][0], NAME.width / 2), baseline - rise * peaks[i][1] - 6];
    const meets = ([a, b]: number[]): boolean =>
      Math.abs(a - at[0]) < NAME.width && Math.abs(b - at[1]) < NAME.height;
    while (taken.some(meets)) at[0] += NAME.width / 4;
    taken.push(at);
    return shape(
      "g",
      { class: i === 0 ? "main" : "other", style: colour ? `--block: ${colour}` : "" },
      ...(i === 0
        ? [shape("polygon", { points: `${points} ${x(curves[0].reach)},${baseline}` })]
        : []),
      shape("polyline", { points }),
      ...(name ? [shape("text", { x: at[0], y: at[1] }, name)] : []),
    );
  });
  const svg = shape(
    "svg",
    { class: "curve", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label },
    ...drawn.reverse(),
  );
  return { svg, x, reach };
}

/** The bare curve, for a tile. */
export const radialSketch = (curve: Curve, label: string): SVGElement =>
  plot([{ ...curve, name: undefined }], SKETCH, label).svg;

/** Round radii, thinned until their numbers have room. */
function radiiToMark(reach: number, x: (r: number) => number, power: number): number[] {
  if (power === 1) return ticks(0, reach, 6);
  const rounds = [0.001, 0.01, 0.1, 1, 10, 100].flatMap((unit) => [unit, 2 * unit, 5 * unit]);
  const kept = [0];
  for (const r of rounds) if (r <= reach && x(r) - x(kept[kept.length - 1]) > 28) kept.push(r);
  return kept;
}

/** Curves over their axis, with a ring at each node of the first. */
export function radialChart(curves: readonly Curve[], label: string, power = 1): SVGElement {
  const box = curves[0].name ? NAMED_CURVES : CURVE;
  const { svg, x, reach } = plot(curves, box, label, power);
  const y = box.baseline;
  svg.prepend(
    shape("line", { x1: x(0), x2: x(reach), y1: y, y2: y }),
    ...radiiToMark(reach, x, power).flatMap((r) => [
      shape("line", { x1: x(r), x2: x(r), y1: y, y2: y + 5 }),
      shape("text", { x: x(r), y: y + 21 }, `${r}`),
    ]),
  );
  svg.append(...(curves[0].nodes ?? []).map((r) => shape("circle", { cx: x(r), cy: y, r: 3 })));
  return svg;
}

export const curveCaption = (): Child[] => [
  "Probability per unit distance, ",
  ...[element("var", {}, "r"), "²", element("var", {}, "R"), "², against "],
  ...[element("var", {}, "r"), " in Bohr radii (1", ...bohr(), "\u00a0=\u00a052.9\u00a0pm)."],
];
