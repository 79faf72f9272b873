import { memoize } from "../../../renderers/memoize.js";
import type { Drawable } from "../../field/drawable.js";
import {
  bestPlane,
  isAtomPlane,
  planeThrough,
  withoutLift,
} from "../../field/plane/atom-planes.js";
import {
  PLANE_NAMES,
  type PlacedPlane,
  type PlaneName,
  type PlaneProbe,
  planeAxes,
} from "../../field/plane/axes.js";
import { type Part, type ProbeBox, probePlane } from "../../field/plane/probe.js";
import type { Vector } from "../../math/vector.js";
import { prepare } from "../../sources/source.js";
import { offsetsOf, panelCount, type SlicePicture } from "./options.js";

export type Plane = PlaneName | Vector | PlacedPlane;

/** One state on one plane. */
export interface Section {
  readonly drawable: Drawable;
  readonly plane: Plane;
  readonly offset: number;
  /** One for each moment and offset that shows something; none if the section is blank. */
  readonly probes: readonly PlaneProbe[];
}

/** No orbital vanishes on all of these. */
const FALLBACK_PLANES: readonly Plane[] = [...PLANE_NAMES, [1, -1, 0], [1, 2, 3]];

const partOf = ({ quantity }: SlicePicture): Part =>
  quantity === "real" || quantity === "imag" ? quantity : "modulus";

const probesOf = memoize(
  FALLBACK_PLANES.length,
  (
    drawables: readonly Drawable[],
    offsets: readonly number[],
    plane: Plane,
    part: Part,
    box?: ProbeBox,
  ): PlaneProbe[] =>
    drawables.flatMap((drawable) =>
      offsets.flatMap((offset) => probePlane(drawable, planeAxes(plane), offset, part, box) ?? []),
    ),
  (drawables, ...rest) => JSON.stringify([drawables.map(({ key }) => key), rest]),
);

function sectionOf(
  picture: SlicePicture,
  drawable: Drawable,
  plane: Plane,
  offset: number,
): Section {
  const { sources, offsets = [offset] } = picture.series ?? {};
  const part = partOf(picture);
  const alike = (sources?.map(prepare) ?? [drawable]).map(
    (each) => (part === "modulus" && each.hints.withoutPhase?.()) || each,
  );
  return { drawable, plane, offset, probes: probesOf(alike, offsets, plane, part, boxOf(picture)) };
}

export const isLone = (picture: SlicePicture): boolean => panelCount(picture) === 1;

/** The box that was asked for, if any. A bare slice on its own shows more along its longer side. */
function boxOf(picture: SlicePicture): ProbeBox | undefined {
  const { extent, look } = picture;
  if (extent === undefined) return undefined;
  const fillsPage = look.bare && isLone(picture);
  const perPixel = extent / Math.min(look.width, look.height);
  return {
    extent,
    halves: fillsPage ? [perPixel * look.width, perPixel * look.height] : [extent, extent],
  };
}

/** The first plane on which a state shows at any of the offsets. */
const firstShowing = (picture: SlicePicture, drawable: Drawable): Plane | undefined =>
  FALLBACK_PLANES.find((plane) =>
    offsetsOf(picture).some(
      (offset) => sectionOf(picture, drawable, plane, offset).probes.length > 0,
    ),
  );

const bestPlaneOf = memoize(4, bestPlane, ({ key }) => key);

function planeFor(
  picture: SlicePicture,
  drawable: Drawable,
  asked: Exclude<SlicePicture["plane"], "all">,
): Plane {
  if (isAtomPlane(asked)) return planeThrough(drawable, asked);
  if (asked !== "auto") return asked;
  if (!drawable.gridded) return firstShowing(picture, drawable) ?? "xz";
  const isMoved = picture.series?.offsets || offsetsOf(picture).some((offset) => offset !== 0);
  return isMoved ? withoutLift(bestPlaneOf(drawable)) : bestPlaneOf(drawable);
}

/** The sections that a picture asks for: plane by plane, then state by state, then offset by offset. */
export function sectionsOf(picture: SlicePicture): Section[] {
  const { plane } = picture;
  const drawables = picture.sources.map(prepare);
  return (plane === "all" ? PLANE_NAMES : [plane]).flatMap((asked) =>
    drawables.flatMap((drawable) => {
      const chosen = planeFor(picture, drawable, asked);
      return offsetsOf(picture).map((offset) => sectionOf(picture, drawable, chosen, offset));
    }),
  );
}

/** Names the states that an automatic plane was changed for, since another --offset may change it back. */
export function planeNotes(picture: SlicePicture, sections: readonly Section[]): string[] {
  if (picture.plane !== "auto" || sections[0].drawable.gridded) return [];
  return sections
    .filter(({ plane, offset }) => plane !== "xz" && offset === sections[0].offset)
    .map(
      ({ drawable, plane }) =>
        `${drawable.label.text(picture.unit)} vanishes in the xz plane here, so it is drawn with --plane ${plane}`,
    );
}

/** Why a state shows on none of its sections, and what to ask for instead. */
export function whyBlank(picture: SlicePicture, drawable: Drawable): string {
  if (drawable.gridded && partOf(picture) !== "imag")
    return "vanishes in this plane: try an --offset, another --plane, or leave both out";
  const showing = firstShowing(picture, drawable);
  if (showing) return `vanishes in this plane: try --plane ${showing}`;
  if (picture.extent && firstShowing({ ...picture, extent: undefined }, drawable))
    return "does not show in so small a box: try a larger --extent, or none";
  if (
    partOf(picture) !== "modulus" &&
    firstShowing({ ...picture, quantity: "density" }, drawable)
  ) {
    const [missing, other] = picture.quantity === "real" ? ["real", "imag"] : ["imaginary", "real"];
    return `has no ${missing} part: try --quantity ${other}`;
  }
  return "does not reach this plane: try an --offset nearer to the nucleus";
}
