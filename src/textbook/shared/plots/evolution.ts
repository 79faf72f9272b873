import { numberText, rich, type Text } from "../../../../renderers/figure/rich-text.js";
import type { Curve, Layer, Panel, Plot } from "../../../../renderers/plot/plot.js";
import { type Complex, squaredModulus } from "../../../math/complex.js";
import { evenlySpaced, peakOf } from "../../../math/numbers.js";
import type { Interval } from "../numerics/model.js";
import {
  type Labelling,
  measure,
  PSI,
  PSI_SQUARED,
  perLength,
  rescaled,
  type Scale,
  shownRange,
} from "./labelling.js";
import { samplesOver } from "./samples.js";
import { potentialCurve } from "./well-frame.js";

/** A wave that moves in a potential. */
export interface Evolution {
  readonly subtitle: Text;
  readonly range: Interval;
  readonly halfWaves: number;
  wavefunction(time: number): (x: number) => Complex;
  /** Drawn behind the density, with `energies` spanning the frame from the axis up. */
  readonly backdrop?: {
    readonly walls: Interval;
    readonly energies: Interval;
    readonly meanEnergy?: number;
    potential(x: number, time: number): number;
  };
  /** A faint part of the wave, past a place, that is drawn again so many times as high. */
  readonly magnified?: { readonly from: number; readonly factor: number };
  /** The units of the place and of ψ, if the place is no length. */
  readonly scales?: { readonly place: Scale; readonly psi: Scale; readonly density: Scale };
}

const HEADROOM = 1.08;
const MOST_FILLED = 3;

/** The highest density is sought at this many times. */
const PROBES = 41;

const scalesOf = ({ length }: Labelling, { scales }: Evolution): NonNullable<Evolution["scales"]> =>
  scales ?? { place: length, psi: perLength(length, 1), density: perLength(length, 2) };

/** The time of a frame, always to the same decimal place, so that it does not jitter. */
export function timeStamp({ time: scale }: Labelling, time: number, duration: number): Text {
  const decimals = 2 - Math.floor(Math.log10(duration / scale.size));
  const value =
    decimals >= 0 && decimals < 7
      ? rich`${(time / scale.size).toFixed(decimals)} ${scale.symbol}`
      : measure(time, scale, 3);
  return rich`*t* = ${value}`;
}

function magnifiedCurves({ magnified }: Evolution, curves: readonly Curve[]): Curve[] {
  if (!magnified) return [];
  const { from, factor } = magnified;
  return curves.map(({ x, y, ink }, i) => ({
    type: "curve",
    x,
    ink,
    dashed: true,
    weight: 0.7,
    y: Array.from(y, (value, j) => (x[j] > from ? factor * value : Number.NaN)),
    label: i === curves.length - 1 ? rich`What passes, × ${numberText(factor)}` : undefined,
  }));
}

function densityPanel(
  labelling: Labelling,
  evolution: Evolution,
  range: Interval,
  top: number,
  time: number,
  curves: readonly Curve[],
): Panel & Pick<Plot, "notes"> {
  const layers: Layer[] = [];
  const notes: Text[] = [];
  if (evolution.backdrop) {
    const {
      walls,
      energies: [low, high],
      meanEnergy,
      potential,
    } = evolution.backdrop;
    const heightOf = (energy: number): number => (top * (energy - low)) / (high - low);
    const outline = potentialCurve(
      (x) => heightOf(potential(x, time)),
      range,
      walls,
      evolution.range,
    );
    // Between bare walls there is nothing to read an energy against.
    const isFlat =
      new Set(Array.from(outline.y).filter(Number.isFinite)).size === 1 &&
      walls.every(Number.isFinite);
    layers.push({ ...outline, weight: 0.6 });
    if (!isFlat) notes.push(rich`The potential, in grey, is on a scale of its own.`);
    if (meanEnergy !== undefined && !isFlat)
      layers.push({ type: "level", y: heightOf(meanEnergy), dashed: true, label: rich`⟨*E*⟩` });
  }
  const { place, density } = scalesOf(labelling, evolution);
  const x = { title: rich`*${labelling.coordinate}*`, from: range[0], to: range[1] };
  return rescaled(
    {
      x,
      y: { title: PSI_SQUARED, from: 0, to: top },
      layers: [...layers, ...curves, ...magnifiedCurves(evolution, curves)],
      notes,
    },
    place,
    density,
  );
}

/** The density at several times, overlaid. */
export function snapshotsPlot(
  labelling: Labelling,
  evolution: Evolution,
  times: readonly number[],
): Plot {
  const range = shownRange(labelling, scalesOf(labelling, evolution).place, evolution.range);
  const x = samplesOver(range, evolution.halfWaves, evolution.range);
  const densities = times.map((time) => x.map(evolution.wavefunction(time)).map(squaredModulus));
  const curves = densities.map(
    (y, i): Curve => ({
      type: "curve",
      x,
      y,
      ink: i,
      fillTo: times.length <= MOST_FILLED ? 0 : undefined,
      label: rich`*t* = ${times[i] === 0 ? 0 : measure(times[i], labelling.time, 3)}`,
    }),
  );
  const top = HEADROOM * peakOf(densities.map(peakOf)) || 1;
  return {
    title: labelling.title,
    subtitle: evolution.subtitle,
    ...densityPanel(labelling, evolution, range, top, times[0], curves),
  };
}

/** Prepares the plot at any time up to `duration`: the density above the two parts of ψ, on axes that hold still. */
export function framePlots(
  labelling: Labelling,
  evolution: Evolution,
  duration: number,
): (time: number) => Plot {
  const { place, psi } = scalesOf(labelling, evolution);
  const range = shownRange(labelling, place, evolution.range);
  const x = samplesOver(range, evolution.halfWaves, evolution.range);
  const peaks = evenlySpaced(0, duration, duration > 0 ? PROBES : 1).map((time) =>
    peakOf(x.map(evolution.wavefunction(time)).map(squaredModulus)),
  );
  const top = HEADROOM * peakOf(peaks) || 1;
  return (time) => {
    const values = x.map(evolution.wavefunction(time));
    const density: Curve = {
      type: "curve",
      x,
      y: values.map(squaredModulus),
      ink: 0,
      fillTo: 0,
      label: PSI_SQUARED,
    };
    const upper = densityPanel(labelling, evolution, range, top, time, [density]);
    const swing = HEADROOM * Math.sqrt(top);
    const lower: Panel = {
      x: { title: rich`*${labelling.coordinate}*`, from: range[0], to: range[1] },
      y: { title: PSI, from: -swing, to: swing },
      weight: 0.6,
      layers: [
        { type: "level", y: 0 },
        {
          type: "curve",
          x,
          y: values.map(({ re }) => re),
          ink: 1,
          weight: 0.8,
          label: rich`Re ${PSI}`,
        },
        {
          type: "curve",
          x,
          y: values.map(({ im }) => im),
          ink: 2,
          weight: 0.8,
          label: rich`Im ${PSI}`,
        },
      ],
    };
    return {
      ...upper,
      title: labelling.title,
      subtitle: evolution.subtitle,
      stamp: duration > 0 ? timeStamp(labelling, time, duration) : undefined,
      x: { ...upper.x, title: undefined },
      below: [rescaled(lower, place, psi)],
    };
  };
}

interface Series {
  readonly label?: Text;
  readonly at: (time: number) => number;
}

/** Quantities over time, for a motion with so many half waves in it. */
export function historyPlot(
  labelling: Labelling,
  subtitle: Text,
  [duration, halfWaves]: readonly [number, number],
  name: Text,
  scale: Scale,
  series: readonly Series[],
): Plot {
  const range = shownRange(labelling, labelling.time, [0, duration]);
  const x = samplesOver(range, (halfWaves * (range[1] - range[0])) / duration);
  const plot: Plot = {
    title: labelling.title,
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
  return rescaled(plot, labelling.time, scale);
}
