import { rich, type Text } from "../../../../renderers/figure/rich-text.js";
import type { CameraAngles } from "../../../../renderers/volume/camera.js";
import { InputError } from "../../../base/errors.js";
import { LIMITS } from "../../../base/limits.js";
import { evenlySpaced } from "../../../math/numbers.js";
import { defaulted, grouped, type OptionType, type ValuesOf } from "../../../options/option.js";
import { decimal, numbersLike } from "../../../options/types.js";
import type { Look } from "../../../pictures/look.js";
import type { HeatmapPicture } from "../../../pictures/map/heatmap.js";
import type { Picture } from "../../../pictures/picture.js";
import type { Interval } from "../numerics/model.js";
import { extentOf } from "../numerics/observables.js";
import type { SeparableModel } from "../numerics/separable.js";
import {
  axisTitle,
  type Labelling,
  measure,
  PSI,
  PSI_SQUARED,
  perLength,
  type Scale,
} from "./labelling.js";

/** A function over a plane, to be drawn as a heat map or as a surface. */
export type PlaneFunction = Omit<HeatmapPicture, "view" | "look">;

/** Tails are shown until ψ has fallen by e to this power. */
const SHOWN_DECAY = 3.5;

/** Past this quantum number, contour lines would hide the lobes that they circle. */
const MOST_CONTOURED = 12;

/** An odd number, so that the middle is one of the points. */
export const pointsFor = (halfWaves: number): number =>
  1 + 2 * Math.max(200, Math.ceil(3 * halfWaves));

export function checkPlaneLevel(n: number): void {
  if (n > LIMITS.n.slice)
    throw new InputError(`a picture over a plane takes quantum numbers up to ${LIMITS.n.slice}`);
}

export const planeAxis = (name: Text, [from, to]: Interval, scale: Scale): PlaneFunction["x"] => ({
  title: axisTitle(name, scale),
  from: from / scale.size,
  to: to / scale.size,
});

export function planeGrid(
  points: number,
  valueAt: (column: number, fromBottom: number) => number,
): PlaneFunction["grid"] {
  const re = new Float32Array(points * points).map((_, i) =>
    valueAt(i % points, points - 1 - Math.floor(i / points)),
  );
  return { columns: points, rows: points, re };
}

/** ψ or |ψ|² over x and y. A box in three dimensions is cut through its lowest antinode along z. */
export function statePlane(
  labelling: Labelling,
  { axes }: SeparableModel,
  numbers: readonly number[],
  squared: boolean,
): PlaneFunction {
  const highest = Math.max(numbers[0], numbers[1]);
  checkPlaneLevel(highest);
  const points = pointsFor(2 * highest);
  const ranges = [0, 1].map((i) => extentOf(axes[i], highest, SHOWN_DECAY));
  const [alongX, alongY] = ranges.map((range, i) =>
    evenlySpaced(...range, points).map(axes[i].wavefunction(numbers[i])),
  );
  const z = axes.length > 2 ? axes[2].walls[1] / (2 * numbers[2]) : undefined;
  const alongZ = z === undefined ? 1 : axes[2].wavefunction(numbers[2])(z);
  const power = squared ? 2 : 1;
  const unit = perLength(labelling.length, power * axes.length);
  const energy = numbers.reduce((sum, n, i) => sum + axes[i].energy(n), 0);
  return {
    heading: {
      name: rich`*ψ*_{${numbers.join(",")}}`,
      numbers: numbers.map((n, i) => rich`*n*_{*${"xyz"[i]}*} = ${n}`),
      notes: [
        labelling.title,
        rich`*E* = ${measure(energy, labelling.energy, 5)}`,
        ...labelling.settings,
        ...(z === undefined ? [] : [rich`cut at *z* = ${measure(z, labelling.length, 3)}`]),
      ],
    },
    x: planeAxis(rich`*x*`, ranges[0], labelling.length),
    y: planeAxis(rich`*y*`, ranges[1], labelling.length),
    grid: planeGrid(points, (i, j) => (alongX[i] * alongY[j] * alongZ) ** power / unit.size),
    quantity: axisTitle(squared ? PSI_SQUARED : PSI, unit),
    signed: !squared,
    contours: highest <= MOST_CONTOURED,
  };
}

const fromAbove: OptionType<
  CameraAngles,
  string | readonly [azimuth: number, elevation: number]
> = (given) => {
  const [azimuth, elevation] = numbersLike("-55,30", decimal(-360, 360))(given);
  if (elevation >= 10 && elevation <= 70) return { azimuth, elevation };
  throw new InputError("use an elevation from 10 to 70 degrees");
};

export const CAMERA_OPTIONS = grouped("Picture", {
  camera: defaulted(
    "--camera <az,el>",
    "a surface's azimuth and elevation in degrees",
    fromAbove,
    "-55,30",
  ),
});

/** A function over a plane as a surface, or else as a heat map. */
export function planePicture(
  plane: PlaneFunction,
  asSurface: boolean,
  look: Look,
  { camera }: ValuesOf<typeof CAMERA_OPTIONS>,
): Picture {
  return asSurface
    ? { view: "relief", look, camera, ...plane }
    : { view: "heatmap", look, ...plane };
}
