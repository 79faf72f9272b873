import { rich, type Text } from "../../../../renderers/figure/rich-text.js";
import { InputError } from "../../../base/errors.js";
import { LIMITS } from "../../../base/limits.js";
import { evenlySpaced } from "../../../math/numbers.js";
import type { HeatmapPicture } from "../../../pictures/map/heatmap.js";
import type { Oscillator } from "../../oscillator/model.js";
import type { Interval } from "../numerics/model.js";
import { reach } from "../numerics/observables.js";
import type { SeparableModel } from "../numerics/separable.js";
import {
  axisTitle,
  measure,
  PSI,
  PSI_SQUARED,
  perLength,
  type Scale,
  type Sheet,
} from "./labelling.js";

/** A function over a plane, to be drawn as a heat map or as a surface. */
export type Field = Omit<HeatmapPicture, "view" | "look">;

/** Tails are shown until ψ has fallen by e to this power. */
const SHOWN_DECAY = 3.5;

/** Past this quantum number, contour lines would hide the lobes that they circle. */
const MOST_CONTOURED = 12;

/** An odd number, so that the middle is one of the points. */
const pointsFor = (halfWaves: number): number => 1 + 2 * Math.max(200, Math.ceil(3 * halfWaves));

function checkDrawable(n: number): void {
  if (n > LIMITS.n.slice)
    throw new InputError(`a picture over a plane takes quantum numbers up to ${LIMITS.n.slice}`);
}

const axisOf = (name: Text, [from, to]: Interval, scale: Scale): Field["x"] => ({
  title: axisTitle(name, scale),
  from: from / scale.size,
  to: to / scale.size,
});

function gridOf(
  points: number,
  valueAt: (column: number, fromBottom: number) => number,
): Field["grid"] {
  const re = new Float32Array(points * points).map((_, i) =>
    valueAt(i % points, points - 1 - Math.floor(i / points)),
  );
  return { columns: points, rows: points, re };
}

/** ψ or |ψ|² over x and y. A box in three dimensions is cut through its lowest antinode along z. */
export function planeField(
  sheet: Sheet,
  { axes }: SeparableModel,
  numbers: readonly number[],
  squared: boolean,
): Field {
  const highest = Math.max(numbers[0], numbers[1]);
  checkDrawable(highest);
  const points = pointsFor(2 * highest);
  const ranges = [0, 1].map((i) => reach(axes[i], highest, SHOWN_DECAY));
  const [alongX, alongY] = ranges.map((range, i) =>
    evenlySpaced(...range, points).map(axes[i].wavefunction(numbers[i])),
  );
  const z = axes.length > 2 ? axes[2].walls[1] / (2 * numbers[2]) : undefined;
  const alongZ = z === undefined ? 1 : axes[2].wavefunction(numbers[2])(z);
  const power = squared ? 2 : 1;
  const unit = perLength(sheet.length, power * axes.length);
  const energy = numbers.reduce((sum, n, i) => sum + axes[i].energy(n), 0);
  return {
    heading: {
      name: rich`*ψ*_{${numbers.join(",")}}`,
      numbers: numbers.map((n, i) => rich`*n*_{*${"xyz"[i]}*} = ${n}`),
      notes: [
        sheet.title,
        rich`*E* = ${measure(energy, sheet.energy, 5)}`,
        ...sheet.settings,
        ...(z === undefined ? [] : [rich`cut at *z* = ${measure(z, sheet.length, 3)}`]),
      ],
    },
    x: axisOf(rich`*x*`, ranges[0], sheet.length),
    y: axisOf(rich`*y*`, ranges[1], sheet.length),
    grid: gridOf(points, (i, j) => (alongX[i] * alongY[j] * alongZ) ** power / unit.size),
    quantity: axisTitle(squared ? PSI_SQUARED : PSI, unit),
    signed: !squared,
    contours: highest <= MOST_CONTOURED,
  };
}

/** Fine enough that a straight line between two radii is far within one step of colour. */
const RADII = 20_000;

/** The Wigner function of level n, over place and momentum. */
export function wignerField(sheet: Sheet, oscillator: Oscillator, n: number): Field {
  checkDrawable(n);
  const { length } = oscillator;
  const edge = Math.sqrt(2 * n + 1) + (n > 0 ? 1.2 : 1.6);
  // In the oscillator's own units, W depends on the distance from the origin alone.
  const wigner = oscillator.wigner(n);
  const profile = evenlySpaced(0, 1.5 * edge, RADII + 1).map((radius) =>
    wigner(radius * length, 0),
  );
  const points = pointsFor(3 * n);
  const half = (points - 1) / 2;
  const perLengthUnit = { symbol: rich`*ħ*/${sheet.length.symbol}`, size: 1 / sheet.length.size };
  return {
    heading: {
      name: rich`*W*_{${n}}`,
      numbers: [rich`*n* = ${n}`],
      notes: ["Wigner function", sheet.title, ...sheet.settings],
    },
    x: axisOf(rich`*x*`, [-edge * length, edge * length], sheet.length),
    y: axisOf(rich`*p*`, [-edge / length, edge / length], perLengthUnit),
    grid: gridOf(points, (i, j) => {
      const place = (Math.sqrt((i - half) ** 2 + (j - half) ** 2) / half / 1.5) * RADII;
      const inner = Math.floor(place);
      return profile[inner] + (place - inner) * (profile[inner + 1] - profile[inner]);
    }),
    quantity: rich`*W* (1/*ħ*)`,
    signed: true,
    contours: n < 2,
    // The rings grow ever fainter beside the peak in the middle.
    exponent: n < 2 ? 1 : n < 15 ? 0.65 : 0.5,
  };
}
