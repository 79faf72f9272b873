import { memoize } from "../../../renderers/memoize.js";
import { PLANE_NAMES, type PlaneName, planeAxes } from "../../field/plane/axes.js";
import { type Part, type PlaneProbe, type ProbeBox, probePlane } from "../../field/plane/probe.js";
import type { State } from "../../hydrogen/state.js";
import { stateText } from "../../hydrogen/state-text.js";
import type { Vector } from "../../math/vector.js";
import { anonymous } from "../anonymous.js";
import type { SlicePicture } from "./options.js";

export type Plane = PlaneName | Vector;

/** One state on one plane. */
export interface Section {
  readonly state: State;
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
    states: readonly State[],
    offsets: readonly number[],
    plane: Plane,
    part: Part,
    box?: ProbeBox,
  ): PlaneProbe[] =>
    states.flatMap((state) =>
      offsets.flatMap((offset) => probePlane(state, planeAxes(plane), offset, part, box) ?? []),
    ),
);

function sectionOf(picture: SlicePicture, state: State, plane: Plane): Section {
  const { states = [state], offsets = [picture.offset] } = picture.series ?? {};
  const part = partOf(picture);
  const alike = states.map((each) => anonymous(each, part === "modulus"));
  return { state, plane, probes: probesOf(alike, offsets, plane, part, boxOf(picture)) };
}

export const isLone = ({ states, plane, quantity }: SlicePicture): boolean =>
  states.length === 1 && plane !== "all" && quantity !== "all";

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

function firstShowing(picture: SlicePicture, state: State): Section | undefined {
  for (const plane of FALLBACK_PLANES) {
    const section = sectionOf(picture, state, plane);
    if (section.probes.length > 0) return section;
  }
  return undefined;
}

/** The sections that a picture asks for: plane by plane, and state by state within each. */
export function sectionsOf(picture: SlicePicture): Section[] {
  const { plane, states } = picture;
  if (plane === "auto")
    return states.map((state) => firstShowing(picture, state) ?? sectionOf(picture, state, "xz"));
  return (plane === "all" ? PLANE_NAMES : [plane]).flatMap((each) =>
    states.map((state) => sectionOf(picture, state, each)),
  );
}

/** Names the states that an automatic plane was changed for, since another --offset may change it back. */
export function planeNotes(picture: SlicePicture, sections: readonly Section[]): string[] {
  if (picture.plane !== "auto") return [];
  return sections
    .filter(({ plane }) => plane !== "xz")
    .map(
      ({ state, plane }) =>
        `${stateText(state, picture.unit)} vanishes in the xz plane here, so it is drawn with --plane ${plane}`,
    );
}

/** Why a state shows on none of its sections, and what to ask for instead. */
export function whyBlank(picture: SlicePicture, state: State): string {
  const showing = firstShowing(picture, state);
  if (showing) return `vanishes in this plane: try --plane ${showing.plane}`;
  if (picture.extent && firstShowing({ ...picture, extent: undefined }, state))
    return "does not show in so small a box: try a larger --extent, or none";
  if (partOf(picture) !== "modulus" && firstShowing({ ...picture, quantity: "density" }, state)) {
    const [missing, other] = picture.quantity === "real" ? ["real", "imag"] : ["imaginary", "real"];
    return `has no ${missing} part: try --quantity ${other}`;
  }
  return "does not reach this plane: try an --offset nearer to the nucleus";
}
