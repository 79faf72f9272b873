import { memoize } from "../../../renderers/memoize.js";
import type { Drawable } from "../../field/drawable.js";
import { PLANE_NAMES, type PlaneName, planeAxes } from "../../field/plane/axes.js";
import { type Part, type PlaneProbe, type ProbeBox, probePlane } from "../../field/plane/probe.js";
import type { Vector } from "../../math/vector.js";
import { prepare } from "../../sources/source.js";
import type { SlicePicture } from "./options.js";

export type Plane = PlaneName | Vector;

/** One state on one plane. */
export interface Section {
  readonly drawable: Drawable;
  readonly plane: Plane;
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

function sectionOf(picture: SlicePicture, drawable: Drawable, plane: Plane): Section {
  const { sources, offsets = [picture.offset] } = picture.series ?? {};
  const part = partOf(picture);
  const alike = (sources?.map(prepare) ?? [drawable]).map(
    (each) => (part === "modulus" && each.hints.withoutPhase?.()) || each,
  );
  return { drawable, plane, probes: probesOf(alike, offsets, plane, part, boxOf(picture)) };
}

export const isLone = ({ sources, plane, quantity }: SlicePicture): boolean =>
  sources.length === 1 && plane !== "all" && quantity !== "all";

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

function firstShowing(picture: SlicePicture, drawable: Drawable): Section | undefined {
  for (const plane of FALLBACK_PLANES) {
    const section = sectionOf(picture, drawable, plane);
    if (section.probes.length > 0) return section;
  }
  return undefined;
}

/** The sections that a picture asks for: plane by plane, and state by state within each. */
export function sectionsOf(picture: SlicePicture): Section[] {
  const { plane } = picture;
  const drawables = picture.sources.map(prepare);
  if (plane === "auto")
    return drawables.map(
      (drawable) => firstShowing(picture, drawable) ?? sectionOf(picture, drawable, "xz"),
    );
  return (plane === "all" ? PLANE_NAMES : [plane]).flatMap((each) =>
    drawables.map((drawable) => sectionOf(picture, drawable, each)),
  );
}

/** Names the states that an automatic plane was changed for, since another --offset may change it back. */
export function planeNotes(picture: SlicePicture, sections: readonly Section[]): string[] {
  if (picture.plane !== "auto") return [];
  return sections
    .filter(({ plane }) => plane !== "xz")
    .map(
      ({ drawable, plane }) =>
        `${drawable.label.text(picture.unit)} vanishes in the xz plane here, so it is drawn with --plane ${plane}`,
    );
}

/** Why a state shows on none of its sections, and what to ask for instead. */
export function whyBlank(picture: SlicePicture, drawable: Drawable): string {
  const showing = firstShowing(picture, drawable);
  if (showing) return `vanishes in this plane: try --plane ${showing.plane}`;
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
