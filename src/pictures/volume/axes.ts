// x, y and z through the nucleus: how far they reach, and the solids that the ray caster draws them as.
import { range, tickStep } from "d3-array";
import type { Box, Point } from "../../../renderers/figure/figure.js";
import { type Camera, inView } from "../../../renderers/volume/camera.js";
import type { Solid } from "../../../renderers/volume/scene.js";
import { BOHRS_PER } from "../../base/units.js";
import { AXES, add, cross, normalise, scale, type Vector } from "../../math/vector.js";
import { prepare } from "../../sources/source.js";
import { themeOf } from "../look.js";
import { colouredBy, type VolumePicture } from "./options.js";

export const showsAxes = ({ axes, view, look, sources }: VolumePicture): boolean =>
  axes ??
  (view === "surface" &&
    !look.bare &&
    sources.map(prepare).every(({ nuclei, gridded }) => nuclei.length === 1 && !gridded));

/** One axis, in Bohr radii. */
export interface SpaceAxis {
  readonly direction: Vector;
  /** How far it reaches back, and forward to its arrow's tip. */
  readonly ends: readonly [back: number, tip: number];
  readonly ticks: readonly number[];
  /** Its direction in the picture, to the right and down. */
  readonly along: Point;
  /** The share of its length that shows. */
  readonly shown: number;
}

/** In radii of the outline: how far the two ends stand clear of it, the least lengths, and the greatest. */
const REACH = { clear: [0.07, 0.2], least: [0.7, 0.95], most: 1.9 };
/** Axes that stay as they are in all the frames of an animation reach this many radii. */
export const STEADY_REACH = [1.1, 1.25] as const;
/** The share of a box of the user's choosing that leaves room for the letters. */
const IN_BOX = 0.84;
/** An axis that shows less than this share of its length is seen end on. */
const END_ON = 0.2;
const TICKS_IN_RADIUS = 3;

/**
 * The axes of a body of `radius`. They reach just past its `outline`, or are of a steady length if
 * there is none. Panels share them.
 */
export function axesFor(
  { extent, unit }: VolumePicture,
  camera: Camera,
  radius: number,
  outline?: readonly Point[],
): SpaceAxis[] {
  const longest = IN_BOX * (extent ?? Infinity);
  const step =
    BOHRS_PER[unit] * tickStep(0, Math.min(radius, longest) / BOHRS_PER[unit], TICKS_IN_RADIUS);
  return AXES.map((direction) => {
    const [across, down] = inView(camera, direction);
    const shown = Math.hypot(across, down);
    const along: Point =
      shown > 0.02 ? [across / shown, down / shown] : [-Math.SQRT1_2, Math.SQRT1_2];
    const [back, tip] = [-1, 1].map((sign, end) => {
      if (!outline) return Math.min(STEADY_REACH[end] * radius, longest);
      const clear =
        reachOf(outline, [sign * along[0], sign * along[1]], 0.08 * radius) +
        REACH.clear[end] * radius;
      const wanted = Math.max(REACH.least[end] * radius, clear / shown);
      return Math.min(wanted, REACH.most * radius, longest / shown);
    });
    const counts = range(
      -Math.floor((0.98 * back) / step),
      (tip - (0.13 * Math.min(radius, longest)) / (outline ? shown : 1)) / step,
    );
    const ticks =
      shown < END_ON && outline ? [] : counts.filter(Boolean).map((count) => count * step);
    return { direction, ends: [back, tip], ticks, along, shown };
  });
}

/** How far an outline reaches along a ray from the origin, within `halfWidth` of it. */
const reachOf = (outline: readonly Point[], [dx, dy]: Point, halfWidth: number): number =>
  outline.reduce(
    (most, [x, y]) =>
      Math.abs(x * dy - y * dx) < halfWidth ? Math.max(most, x * dx + y * dy) : most,
    0,
  );

/** Lines, arrows and type are full size in a panel of this side, in page units, and never under half. */
const FULL_SIDE = 800;

export const finenessOf = ({ width, height }: Box): number =>
  Math.min(1, Math.max(0.5, Math.sqrt(Math.min(width, height) / FULL_SIDE)));

/** At full size, in page units. */
export const SHAFT = { radius: 1.9, headLength: 28, headRadius: 8.5, halfTick: 8 };

/** `unit` is the length that a full-size page unit stands for. */
export function axisSolids(
  axes: readonly SpaceAxis[],
  { towards, right }: Camera,
  unit: number,
  colours: readonly string[],
): Solid[] {
  return axes.flatMap(({ direction, ends: [back, tip], ticks, shown }, i): Solid[] => {
    const at = (place: number): Vector => scale(direction, place);
    const neck = at(tip - (SHAFT.headLength * unit) / Math.max(0.6, shown));
    const aside = scale(
      shown > 1e-6 ? normalise(cross(direction, towards)) : right,
      SHAFT.halfTick * unit,
    );
    const stick = { shape: "stick", radius: SHAFT.radius * unit, colour: colours[i] } as const;
    return [
      { ...stick, from: at(-back), to: neck },
      { ...stick, shape: "cone", from: neck, to: at(tip), radius: SHAFT.headRadius * unit },
      ...ticks.map((place) => ({
        ...stick,
        from: add(at(place), scale(aside, -1)),
        to: add(at(place), aside),
        radius: 0.7 * stick.radius,
      })),
    ];
  });
}

const COLOUR_NAMES = { r: "red", g: "green", b: "blue" } as const;

export const colourNames = (order: string): ("red" | "green" | "blue")[] =>
  [...order].map((initial) => COLOUR_NAMES[initial as keyof typeof COLOUR_NAMES]);

/** The colours of the x, y and z arrows: those that they add, if they add any. */
export function axisColours(picture: VolumePicture): string[] {
  const theme = themeOf(picture.look);
  if (picture.view === "surface" || colouredBy(picture) !== "position")
    return [theme.note, theme.note, theme.note];
  return colourNames(picture.axisColors).map((name) => theme[name]);
}
