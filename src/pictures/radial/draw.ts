import { min } from "d3-array";
import {
  HAIR,
  joined,
  numberText,
  type RichText,
  rich,
  type Text,
} from "../../../renderers/figure/rich-text.js";
import { SERIES_COUNT, weightFor } from "../../../renderers/plot/inks.js";
import type { Curve, Ink, Layer, Panel, Plot } from "../../../renderers/plot/plot.js";
import { BOHRS_PER, FEMTOSECONDS_PER_ATOMIC_TIME, type LengthUnit } from "../../base/units.js";
import type { RadialProfile } from "../../field/drawable.js";
import { peakOf, toDigits } from "../../math/numbers.js";
import { radialSamples } from "../../math/radial-samples.js";
import type { Drawing } from "../look.js";
import { UNIT_SYMBOLS } from "../page/unit-text.js";
import { drawPlot } from "../plot/draw.js";
import {
  curvesOf,
  distinctCurves,
  quantitiesOf,
  type RadialDrawable,
  radialRange,
} from "./curves.js";
import type { RadialPicture, RadialQuantity } from "./options.js";

const QUANTITIES: Record<RadialQuantity, { name: string; symbol: RichText; power: string }> = {
  distribution: { name: "Radial distribution", symbol: rich`*r*${HAIR}^{2}*R*^{2}`, power: "−1" },
  wavefunction: { name: "Radial wavefunction", symbol: rich`*R*`, power: "−3/2" },
  density: { name: "Radial density", symbol: rich`*R*^{2}`, power: "−3" },
};

/** The same along a ray. */
const RAY_QUANTITIES: Record<RadialQuantity, { name: string; symbol: RichText }> = {
  distribution: { name: "Weighted density", symbol: rich`4π*r*${HAIR}^{2}|*ψ*${HAIR}|^{2}` },
  wavefunction: { name: "Wavefunction", symbol: rich`*ψ*` },
  density: { name: "Probability density", symbol: rich`|*ψ*${HAIR}|^{2}` },
};

const PART_NAMES = { re: "Re", im: "Im" };

/** Past these, shading turns to mud and dots run together. */
const MOST_SHADED = 3;
const MOST_NODE_DOTS = 11;

const TOTAL_STYLE = { ink: "text", dashed: false, weight: 1.15, fillTo: undefined } as const;

/** A logarithmic axis reaches this far below the lowest of the curves' peaks. */
const LOG_DEPTH = 1e-5;

type SampledCurve = Curve & { readonly y: Float64Array };

export function drawRadial(picture: RadialPicture): Drawing {
  const { look, along, labels } = picture;
  const drawables = distinctCurves(picture);
  const range = radialRange(picture);
  const quantities = quantitiesOf(picture);
  // One legend serves all the panels.
  const curves = quantities.map((quantity, column) =>
    sampledCurves(picture, drawables, range, quantity).map((curve) =>
      column > 0 ? { ...curve, label: undefined } : curve,
    ),
  );
  const [first, ...others] = quantities.map((quantity, i) =>
    panelOf(picture, drawables, range, quantity, curves[i]),
  );
  const [several, one] = along
    ? ["Wavefunction and density", RAY_QUANTITIES]
    : ["Radial functions", QUANTITIES];
  const name = others.length > 0 ? several : one[quantities[0]].name;
  const title =
    drawables.length > 1 ? name : rich`${name} of ${labels?.[0] ?? drawables[0].radial.name}`;
  const plot: Plot = {
    ...first,
    below: others,
    columns: quantities.length,
    title: along
      ? rich`${title} along (${joined(
          along.map((part) => numberText(part)),
          ", ",
        )})`
      : title,
    subtitle: subtitleOf(picture, drawables),
  };
  return { ...drawPlot({ look, plot }), warnings: whyBlank(curves.flat(), picture) };
}

function sampledCurves(
  picture: RadialPicture,
  drawables: readonly RadialDrawable[],
  [from, to]: readonly [number, number],
  quantity: RadialQuantity,
): SampledCurve[] {
  const { unit, log, total, colors, labels } = picture;
  return drawables.flatMap((drawable, i) => {
    const x = radiiFor(drawable, from, to, picture);
    const name = drawables.length > 1 ? (labels?.[i] ?? drawable.radial.name) : undefined;
    return curvesOf(drawable.radial, quantity, unit).map(
      ({ part, at }): SampledCurve => ({
        type: "curve",
        x,
        y: x.map(at),
        ink: i,
        dashed: Math.floor(i / SERIES_COUNT) % 2 === 1,
        weight: weightFor(drawable.radial.humps - 1),
        fillTo: drawables.length <= (log ? 1 : MOST_SHADED) ? 0 : undefined,
        label: part
          ? rich`${PART_NAMES[part]} ${name ?? RAY_QUANTITIES.wavefunction.symbol}`
          : name,
        ...(total &&
          (i === drawables.length - 1
            ? TOTAL_STYLE
            : { weight: 0.8, fillTo: log ? undefined : 0 })),
        ...(colors && { ink: colors[i] as Ink, dashed: false }),
        ...(part === "im" && { dashed: true, fillTo: undefined }),
      }),
    );
  });
}

function panelOf(
  { unit, log, ylim, total, along }: RadialPicture,
  drawables: readonly RadialDrawable[],
  [from, to]: readonly [number, number],
  quantity: RadialQuantity,
  curves: readonly SampledCurve[],
): Panel {
  const peaks = curves.map(({ y }) => peakOf(y)).filter((peak) => peak > 1e-290);
  const floor = log ? LOG_DEPTH * (min(peaks) ?? 1) : undefined;
  const [{ symbol }, { power }] = [
    (along ? RAY_QUANTITIES : QUANTITIES)[quantity],
    QUANTITIES[quantity],
  ];
  return {
    x: { title: rich`*r* (${UNIT_SYMBOLS[unit]})`, from, to },
    y: {
      title: rich`${total ? rich`*N* ` : ""}${symbol} (${UNIT_SYMBOLS[unit]}^{${power}})`,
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
}

function whyBlank(curves: readonly SampledCurve[], { ylim, along }: RadialPicture): string[] {
  if (!curves.some(({ y }) => y.some(Boolean)))
    return [
      along
        ? "ψ is zero all along this ray: turn --along off the node, or lower --from"
        : "every curve is zero over these radii: lower --from",
    ];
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

function subtitleOf({ total, along }: RadialPicture, drawables: readonly RadialDrawable[]): Text {
  const [{ radial, label }] = drawables;
  if (total) return rich`${radial.subtitle}; each subshell times its *N* electrons`;
  if (drawables.every((each) => each.radial.subshell)) return radial.subtitle;
  const femtoseconds = numberText(label.time * FEMTOSECONDS_PER_ATOMIC_TIME, 3);
  const moment = label.time === 0 ? "" : rich`, *t* = ${femtoseconds} fs`;
  return rich`${radial.subtitle}${moment}${along ? "" : "; summed over all directions"}`;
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
