// How much of space the view holds, and how far its axes reach.
import type { ViewerInput } from "./input.js";
import { roundLength } from "./marks.js";
import type { Solid } from "./solid/solid.js";
import type { Setting } from "./stage/stage.js";

/** In radii of the body: the ends of the axes, and the room that they are given in a box of the user's. */
const AXES = { back: 1.08, tip: 1.16, room: 1.4, tick: 1 / 3 };
/** In pixels: an arrow's head and its letter. */
const LETTER_ROOM = 36;
/** The view fits this many times the first surface, and draws back only for one that outgrows that. */
const ROOM = 1.1;
/** A flat molecule fills a wide view, but keeps this share of its radius in sight for when it is turned. */
const LEAST_SHARE = 0.66;

/** `first` is the solid that the view was fitted to. */
export function framingOf(
  { extent, unit = "bohr" }: ViewerInput,
  first: Solid,
  solid: Solid,
  withAxes: boolean,
): Omit<Setting, "nodes"> {
  const radius = Math.max(first.radius, solid.radius / ROOM);
  const half = (side: number): number => {
    if (withAxes) return AXES.tip * radius;
    if (!first.isMolecule) return ROOM * radius;
    return ROOM * radius * Math.max(LEAST_SHARE, first.halves[side] / first.radius);
  };
  const reach = Math.min(radius, (extent ?? Infinity) / AXES.room);
  const step = roundLength(AXES.tick * reach, unit);
  return {
    halves: [extent ?? half(0), extent ?? half(1)],
    margin: withAxes && !extent ? LETTER_ROOM : 0,
    axes: withAxes ? { back: AXES.back * reach, tip: AXES.tip * reach, step } : undefined,
  };
}
