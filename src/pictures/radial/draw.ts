import { min } from "d3-array";
import {
  HAIR,
  numberText,
  type RichText,
  rich,
  type Text,
} from "../../../renderers/figure/rich-text.js";
import { SERIES_COUNT, weightFor } from "../../../renderers/plot/inks.js";
import type { Curve, Ink, Layer, Plot } from "../../../renderers/plot/plot.js";
import { BOHRS_PER, FEMTOSECONDS_PER_ATOMIC_TIME, type LengthUnit } from "../../base/units.js";
import type { RadialProfile } from "../../field/drawable.js";
import { peakOf, toDigits } from "../../math/numbers.js";
import { radialSamples } from "../../math/radial-samples.js";
import type { Drawing } from "../look.js";
import { UNIT_SYMBOLS } from "../page/unit-text.js";
import { drawPlot } from "../plot/draw.js";
import { distinctCurves, type RadialDrawable, radialCurve, radialRange } from "./curves.js";
import type { RadialPicture, RadialQuantity } from "./options.js";

const QUANTITIES: Record<RadialQuantity, { name: string; symbol: RichText; power: string }> = {
  distribution: { name: "Radial distribution", symbol: rich`*r*${HAIR}^{2}*R*^{2}`, power: "−1" },
  wavefunction: { name: "Radial wavefunction", symbol: rich`*R*`, power: "−3/2" },
  density: { name: "Radial density", symbol: rich`*R*^{2}`, power: "−3" },
};

/** Past these, shading turns to mud and dots run together. */
const MOST_SHADED = 3;
const MOST_NODE_DOTS = 11;

const TOTAL_STYLE = { ink: "text", dashed: false, weight: 1.15, fillTo: undefined } as const;

/** A logarithmic axis reaches this far below the lowest of the curves' peaks. */
const LOG_DEPTH = 1e-5;

export function drawRadial(picture: RadialPicture): Drawing {
  const { look, unit, quantity, log, ylim, colors, labels } = picture;
  const drawables = distinctCurves(picture);
  const [from, to] = radialRange(picture);
  const curves = drawables.map((drawable, i): Curve & { y: Float64Array } => {
    const x = radiiFor(drawable, from, to, picture);
    return {
      type: "curve",
      x,
      y: x.map(radialCurve(drawable.radial, picture)),
      ink: i,
      dashed: Math.floor(i / SERIES_COUNT) % 2 === 1,
      weight: weightFor(drawable.radial.humps - 1),
      fillTo: drawables.length <= (log ? 1 : MOST_SHADED) ? 0 : undefined,
      label: drawables.length > 1 ? (labels?.[i] ?? drawable.radial.name) : undefined,
      ...(picture.total &&
        (i === drawables.length - 1 ? TOTAL_STYLE : { weight: 0.8, fillTo: log ? undefined : 0 })),
      ...(colors && { ink: colors[i] as Ink, dashed: false }),
    };
  });
  const peaks = curves.map(({ y }) => peakOf(y)).filter((peak) => peak > 1e-290);
  const floor = log ? LOG_DEPTH * (min(peaks) ?? 1) : undefined;
  const { name, symbol, power } = QUANTITIES[quantity];
  const plot: Plot = {
    title:
      drawables.length > 1 ? name : rich`${name} of ${labels?.[0] ?? drawables[0].radial.name}`,
    subtitle: picture.total
      ? rich`${drawables[0].radial.subtitle}; each subshell times its *N* electrons`
      : subtitleOf(drawables),
    x: { title: rich`*r* (${UNIT_SYMBOLS[unit]})`, from, to },
    y: {
      title: rich`${picture.total ? rich`*N* ` : ""}${symbol} (${UNIT_SYMBOLS[unit]}^{${power}})`,
      log,
      from: ylim?.[0] ?? floor,
      to: ylim?.[1],
    },
    layers: [
      ...(quantity === "wavefunction" ? [{ type: "level", y: 0 } as const] : []),
      ...curves,
      ...(drawables.length === 1 ? landmarks(drawables[0].radial, unit) : []),
    ],
  };
  return { ...drawPlot({ look, plot }), warnings: whyBlank(curves, picture) };
}

function whyBlank(curves: readonly { y: Float64Array }[], { ylim }: RadialPicture): string[] {
  if (!curves.some(({ y }) => y.some(Boolean)))
    return ["every curve is zero over these radii: lower --from"];
  const [low, high] = ylim ?? [-Infinity, Infinity];
  const shows = curves.some(
    ({ y }) => y.some((value) => value > low) && y.some((value) => value < high),
  );
  return shows ? [] : ["no curve passes between these heights: widen --ylim"];
}

/** Each curve has radii of its own, so that 1s keeps its shape beside 100s. */
function radiiFor(
  { radial, resolution }: RadialDrawable,
  from: number,
  to: number,
  { unit, log }: RadialPicture,
): Float64Array {
  const n = resolution.highestShell;
  const cutoff = ((log ? 4 : 1) * radial.cutoff) / BOHRS_PER[unit];
  const end = Math.min(to, from + cutoff);
  const radii = radialSamples(from, end, (log ? 4 : 1) * (600 + 16 * n));
  return end < to ? Float64Array.from([...radii, to]) : radii;
}

function subtitleOf(drawables: readonly RadialDrawable[]): Text {
  const [{ radial, label }] = drawables;
  if (drawables.every((each) => each.radial.subshell)) return radial.subtitle;
  const femtoseconds = numberText(label.time * FEMTOSECONDS_PER_ATOMIC_TIME, 3);
  const moment = label.time === 0 ? "" : rich`, *t* = ${femtoseconds} fs`;
  return rich`${radial.subtitle}${moment}; summed over all directions`;
}

/** The mean radius and the nodes of a lone curve. */
function landmarks({ subshell, humps }: RadialProfile, unit: LengthUnit): Layer[] {
  if (!subshell) return [];
  const mean = subshell.meanRadius / BOHRS_PER[unit];
  const label = rich`⟨*r*⟩ = ${toDigits(mean, 4)} ${UNIT_SYMBOLS[unit]}`;
  const nodes = humps - 1 <= MOST_NODE_DOTS ? subshell.nodes() : [];
  return [
    { type: "rule", x: mean, dashed: true, label },
    ...nodes.map((r): Layer => ({ type: "marker", at: [r / BOHRS_PER[unit], 0] })),
  ];
}
