import { min } from "d3-array";
import {
  HAIR,
  numberText,
  type RichText,
  rich,
  type Text,
} from "../../../renderers/figure/rich-text.js";
import { SERIES_COUNT, weightFor } from "../../../renderers/plot/inks.js";
import type { Curve, Layer, Plot } from "../../../renderers/plot/plot.js";
import { BOHRS_PER, FEMTOSECONDS_PER_ATOMIC_TIME, type LengthUnit } from "../../base/units.js";
import { meanRadius, radialCutoff, radialNodes } from "../../hydrogen/radial.js";
import { radialSamples, soleSubshell } from "../../hydrogen/radial-profile.js";
import { highestShell, radialScaleOf, type State } from "../../hydrogen/state.js";
import { peakOf, toDigits } from "../../math/numbers.js";
import type { Drawing } from "../look.js";
import { UNIT_SYMBOLS } from "../page/unit-text.js";
import { drawPlot } from "../plot/draw.js";
import { stateTitle, subshellTitle } from "../state-title.js";
import { distinctCurves, radialCurve, radialRange } from "./curves.js";
import type { RadialPicture, RadialQuantity } from "./options.js";

const QUANTITIES: Record<RadialQuantity, { name: string; symbol: RichText; power: string }> = {
  distribution: { name: "Radial distribution", symbol: rich`*r*${HAIR}^{2}*R*^{2}`, power: "−1" },
  wavefunction: { name: "Radial wavefunction", symbol: rich`*R*`, power: "−3/2" },
  density: { name: "Radial density", symbol: rich`*R*^{2}`, power: "−3" },
};

/** Past these, shading turns to mud and dots run together. */
const MOST_SHADED = 3;
const MOST_NODE_DOTS = 11;

/** A logarithmic axis reaches this far below the lowest of the curves' peaks. */
const LOG_DEPTH = 1e-5;

export function drawRadial(picture: RadialPicture): Drawing {
  const { look, unit, quantity, log, ylim } = picture;
  const states = distinctCurves(picture.states);
  const [from, to] = radialRange(picture);
  const curves = states.map((state, i): Curve & { y: Float64Array } => {
    const x = radiiFor(state, from, to, picture);
    return {
      type: "curve",
      x,
      y: x.map(radialCurve(state, picture)),
      ink: i,
      dashed: Math.floor(i / SERIES_COUNT) % 2 === 1,
      weight: weightFor(wavesOf(state) - 1),
      fillTo: states.length <= (log ? 1 : MOST_SHADED) ? 0 : undefined,
      label: states.length > 1 ? curveName(state) : undefined,
    };
  });
  const peaks = curves.map(({ y }) => peakOf(y)).filter((peak) => peak > 1e-290);
  const floor = log ? LOG_DEPTH * (min(peaks) ?? 1) : undefined;
  const { name, symbol, power } = QUANTITIES[quantity];
  const plot: Plot = {
    title: states.length > 1 ? name : rich`${name} of ${curveName(states[0])}`,
    subtitle: subtitleOf(states),
    x: { title: rich`*r* (${UNIT_SYMBOLS[unit]})`, from, to },
    y: {
      title: rich`${symbol} (${UNIT_SYMBOLS[unit]}^{${power}})`,
      log,
      from: ylim?.[0] ?? floor,
      to: ylim?.[1],
    },
    layers: [
      ...(quantity === "wavefunction" ? [{ type: "level", y: 0 } as const] : []),
      ...curves,
      ...(states.length === 1 ? landmarks(states[0], unit) : []),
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

const wavesOf = ({ terms }: State): number =>
  Math.max(...terms.map(({ orbital: { n, l } }) => n - l));

/** Each curve has radii of its own, so that 1s keeps its shape beside 100s. */
function radiiFor(
  state: State,
  from: number,
  to: number,
  { unit, log }: RadialPicture,
): Float64Array {
  const n = highestShell(state);
  const cutoff = ((log ? 4 : 1) * radialCutoff(n, radialScaleOf(state))) / BOHRS_PER[unit];
  const end = Math.min(to, from + cutoff);
  const radii = radialSamples(from, end, (log ? 4 : 1) * (600 + 16 * n));
  return end < to ? Float64Array.from([...radii, to]) : radii;
}

function curveName(state: State): Text {
  const subshell = soleSubshell(state);
  if (!subshell) return stateTitle(state);
  const { n, l } = subshell;
  return subshellTitle(n, l) ?? rich`*n* = ${n}, *l* = ${l}`;
}

function subtitleOf(states: readonly State[]): Text {
  const [{ charge, reducedMass, time }] = states;
  const atom = charge === 1 ? "Hydrogen" : rich`Hydrogen-like atom, *Z* = ${charge}`;
  const mass = reducedMass === 1 ? "" : rich`, *μ* = ${toDigits(reducedMass, 6)} *m*_{e}`;
  if (states.every(soleSubshell)) return rich`${atom}${mass}`;
  const femtoseconds = numberText(time * FEMTOSECONDS_PER_ATOMIC_TIME, 3);
  const moment = time === 0 ? "" : rich`, *t* = ${femtoseconds} fs`;
  return rich`${atom}${mass}${moment}; summed over all directions`;
}

/** The mean radius and the nodes of a lone curve. */
function landmarks(state: State, unit: LengthUnit): Layer[] {
  const subshell = soleSubshell(state);
  if (!subshell) return [];
  const { n, l } = subshell;
  const radialScale = radialScaleOf(state) * BOHRS_PER[unit];
  const mean = meanRadius(n, l, radialScale);
  const label = rich`⟨*r*⟩ = ${toDigits(mean, 4)} ${UNIT_SYMBOLS[unit]}`;
  const nodes = n - l - 1 <= MOST_NODE_DOTS ? radialNodes(n, l, radialScale) : [];
  return [
    { type: "rule", x: mean, dashed: true, label },
    ...nodes.map((r): Layer => ({ type: "marker", at: [r, 0] })),
  ];
}
