import type { Mark, Point } from "../../../renderers/figure/figure.js";
import { THEMES, TYPE } from "../../../renderers/figure/theme.js";
import { centresOf, type State } from "../../hydrogen/state.js";
import type { Look } from "../look.js";
import { centreTitle } from "../state-title.js";
import { legible } from "./state-heading.js";

const DOT_RADIUS = 8;
const LABEL_GAP = 36;
/** A label clears the part of the outline that lies within this far of its line. */
const LABEL_CLEARANCE = 50;

/**
 * The nuclei of a state on several centres, which show through the picture, with a line from each
 * to the next and a label outside `outline`. `places` are in the order of `centresOf`.
 */
export function nucleusMarks(
  state: State,
  places: readonly Point[],
  outline: readonly Point[],
  look: Look,
  scale = 1,
): Mark[] {
  if (places.length < 2) return [];
  const { text, background } = THEMES[look.theme];
  const bond = (stroke: string, lineWidth: number, opacity: number): Mark => ({
    type: "path",
    lines: [places],
    stroke,
    lineWidth: lineWidth * scale,
    opacity,
  });
  const [first, second] = places;
  // Labels go across the bond: to the right of an upright one, above a level one.
  const upright = Math.abs(second[1] - first[1]) >= Math.abs(second[0] - first[0]);
  const along = places.map(([x, y]) => (upright ? y : x / 3)).sort((a, b) => a - b);
  const crowded = along.slice(1).some((place, i) => place - along[i] < LABEL_GAP * scale);
  const labels = centresOf(state).flatMap((centre, i): Mark[] => {
    const [x, y] = places[i];
    const beside = outline.filter(
      (point) => Math.abs(upright ? point[1] - y : point[0] - x) < LABEL_CLEARANCE * scale,
    );
    const reach =
      Math.max(0, ...beside.map((point) => (upright ? point[0] - x : y - point[1]))) +
      LABEL_GAP * scale;
    const end: Point = upright ? [x + reach, y] : [x, y - reach];
    const size = 1.3 * TYPE.label * scale;
    const at: Point = upright ? [end[0] + 0.3 * size, y + 0.33 * size] : [x, end[1] - 0.45 * size];
    return [
      {
        type: "path",
        lines: [[places[i], end]],
        stroke: text,
        lineWidth: 1.5 * scale,
        dash: [4 * scale, 5 * scale],
        opacity: 0.7,
      },
      {
        type: "text",
        text: legible(centreTitle(state, centre)),
        at,
        size,
        colour: text,
        align: upright ? "left" : "centre",
        casing: outline.length > 0 ? undefined : background,
      },
    ];
  });
  return [
    bond(background, 7, 0.45),
    bond(text, 3, 1),
    ...(look.bare || crowded ? [] : labels),
    ...places.map(
      (at): Mark => ({
        type: "circle",
        at,
        radius: DOT_RADIUS * scale,
        fill: text,
        stroke: background,
        lineWidth: 2 * scale,
      }),
    ),
  ];
}

/** On a turntable, labels that followed the outline or passed each other would jump about. */
export function turningNucleusMarks(state: State, places: readonly Point[], look: Look): Mark[] {
  const standStill = new Set(centresOf(state).map(([x, y]) => `${x},${y}`)).size === 1;
  return nucleusMarks(state, places, [], { ...look, bare: look.bare || !standStill });
}
