import type { Box, Mark } from "../../../renderers/figure/figure.js";
import { fittedSize, textWidth } from "../../../renderers/figure/fonts.js";
import { joined, type Text } from "../../../renderers/figure/rich-text.js";
import { wrapped } from "../../../renderers/figure/text-room.js";
import { LEADING, TYPE } from "../../../renderers/figure/theme.js";
import type { Frame } from "../../../renderers/volume/framing.js";
import { prepare } from "../../sources/source.js";
import { type Look, pageOf, themeOf } from "../look.js";
import { noteStyle, textLines } from "../page/heading.js";
import { cellsOf, panelGrid } from "../page/panels.js";
import { panelTitleOf } from "../page/subject-heading.js";
import { showsAxes } from "./axes.js";
import { footOfAxes } from "./axis-labels.js";
import type { VolumePicture } from "./options.js";
import type { Shot } from "./shots.js";

/** The share of a panel's width and height that a surface, or a label, may fill. */
const FILL = 0.9;
/** Axes bring their own margin. */
const FILL_WITH_AXES = 0.98;
/** Two lines of this share of a label's size take the room of one. */
const TWO_LINES = 0.48;

/** Type of a fixed size gets this much room, relative to that size. */
const FIXED_LABEL = 1.6;

function labelHeight(side: number, look: Look): number {
  const { leastType } = pageOf(look);
  return leastType ? FIXED_LABEL * leastType : Math.min(52, side / 7);
}

const noteSize = (look: Look, side: number): number =>
  pageOf(look).leastType ?? Math.min(0.9 * TYPE.note, side / 13);

/** A frame for each state in `area`, with room under it for its label. */
export function panelFrames(picture: VolumePicture, area: Box, noted = false): Frame[] {
  const { look, sources, columns } = picture;
  const fill = showsAxes(picture) && !look.bare ? FILL_WITH_AXES : FILL;
  const grid = panelGrid(sources.length, area, { across: 0, down: 0 }, columns);
  const width = Math.min(area.width / grid.columns, 1.3 * grid.side);
  const height = Math.min(area.height / grid.rows, 1.5 * grid.side);
  const label = look.bare
    ? 0
    : labelHeight(height, look) + (noted ? LEADING * noteSize(look, height) : 0);
  return cellsOf(sources.length, area, grid, width, height).map((cell) => ({
    box: { ...cell, height: height - label },
    fill: [fill, fill],
    corners: [],
  }));
}

/** The labels of a row are level, and close under its surfaces so as not to be taken for the next row's. */
export function panelLabels(
  picture: VolumePicture,
  frames: readonly Frame[],
  shots: readonly Shot[],
  notesOf?: (panel: number) => readonly Text[],
): Mark[] {
  const drawables = picture.sources.map(prepare);
  // A surface that moves, or has no edge, is given its whole frame.
  const hasEdge = !picture.series && (picture.view === "surface" || picture.style === "solid");
  const feet = shots.map(({ outline, nuclei, axes }, i) => {
    const { y, height } = frames[i].box;
    if (!hasEdge || picture.extent || (picture.view === "surface" && picture.nodes))
      return y + height;
    const lowest = [...outline, ...nuclei].reduce(
      (low, at) => Math.max(low, at[1]),
      y + height / 2,
    );
    const foot = axes ? footOfAxes(picture, axes, frames[i].box) : 0;
    return Math.min(y + height, Math.max(foot, lowest + (axes ? 0.03 : 0.08) * height));
  });
  return frames.flatMap(({ box }, i) => {
    const top = Math.max(...feet.filter((_, j) => frames[j].box.y === box.y));
    const [title, room] = [
      picture.labels?.[i] ?? panelTitleOf(drawables[i], drawables),
      FILL * box.width,
    ];
    const whole = Math.min(TYPE.heading, 0.8 * labelHeight(box.height, picture.look));
    const broken = wrapped(title, TWO_LINES * whole, room);
    const [lines, size] =
      broken.length === 2 && fittedSize(title, whole, room) < TWO_LINES * whole
        ? [broken, TWO_LINES * whole]
        : [[title], whole];
    // Axes leave less room above `top` than a surface does.
    const baseline = top + (showsAxes(picture) ? 0.85 : 0.6) * size;
    const label = textLines(lines, [box.x + box.width / 2, baseline], room, {
      size,
      colour: themeOf(picture.look).text,
      align: "centre",
    });
    if (!notesOf) return label;
    const [[x, y], small] = [label[label.length - 1].at, noteSize(picture.look, box.height)];
    const style = { ...noteStyle(themeOf(picture.look)), size: small, align: "centre" } as const;
    // Where type cannot shrink, the notes in the middle give way.
    const notes = notesOf(i);
    const all = joined(notes, "  ·  ");
    const fits = textWidth(all, pageOf(picture.look).leastType ?? 0.8 * small) <= room;
    const line = fits ? all : joined([...new Set([notes[0], ...notes.slice(-1)])], " · ");
    return [...label, ...textLines([line], [x, y + LEADING * small], room, style)];
  });
}
