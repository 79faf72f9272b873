import { cssOf } from "../../../renderers/colour/colour-map.js";
import { axesMargins, axesMarks, ticksOf } from "../../../renderers/figure/axes.js";
import { type Box, type Mark, wholePage } from "../../../renderers/figure/figure.js";
import { fittedSize } from "../../../renderers/figure/fonts.js";
import type { Text } from "../../../renderers/figure/rich-text.js";
import { joined } from "../../../renderers/figure/rich-text.js";
import { LEADING, THEMES, TYPE } from "../../../renderers/figure/theme.js";
import { BAR_ROOM, colourBar } from "../../../renderers/heatmap/colour-bar.js";
import { type Look, pageOf } from "../look.js";
import {
  BANNER_HEIGHT,
  bandFor,
  bannerMarks,
  type Column,
  type Heading,
  headingMarks,
  noteStyle,
  textLines,
} from "../page/heading.js";
import { cellsOf, type Gutter, panelGrid } from "../page/panels.js";
import { emptyColour, inkFor, type MapPanel } from "./panel.js";

/** Heat maps with their words. */
export interface MapPage {
  readonly heading: Heading;
  /** Each is given as the short lines that it breaks into in a column. */
  readonly footnotes: readonly (readonly Text[])[];
  readonly panels: readonly MapPanel[];
  readonly columns?: number;
}

const COLUMN: Column = { left: 42, width: 216, stacked: true };
/** The room around a single map. */
const AROUND = { left: 358, top: 56, right: 202, bottom: 104 };
/** Between a map and its colour bar, relative to the type size. */
const BAR_GAP = 1.4;
const BARE_GAP = 8;

export function mapMarks(content: MapPage, look: Look): Mark[] {
  if (look.bare) return bareMarks(content, look);
  return content.panels.length > 1 ? panelMarks(content, look) : singleMarks(content, look);
}

function bareMarks({ panels, columns }: MapPage, look: Look): Mark[] {
  const page = wholePage(pageOf(look));
  if (panels.length === 1) return panels[0].marks(page, TYPE.note);
  const grid = panelGrid(panels.length, page, { across: BARE_GAP, down: BARE_GAP }, columns);
  const { side } = grid;
  return cellsOf(panels.length, page, grid, side + BARE_GAP, side + BARE_GAP).flatMap(
    ({ x, y }, i) =>
      panels[i].marks(
        { x: x + BARE_GAP / 2, y: y + BARE_GAP / 2, width: side, height: side },
        TYPE.note,
      ),
  );
}

function barBeside(box: Box, { shading, legend }: MapPanel, size: number, look: Look): Mark[] {
  const place = { ...box, x: box.x + box.width + BAR_GAP * size };
  return legend ? colourBar(place, shading, legend, size, pageOf(look), THEMES[look.theme]) : [];
}

function singleMarks({ heading, footnotes, panels: [panel] }: MapPage, look: Look): Mark[] {
  const theme = THEMES[look.theme];
  const page = pageOf(look);
  const top = Math.max(AROUND.top, bandFor(heading, look, COLUMN) + 24);
  const [across, down] = [
    page.width - AROUND.left - AROUND.right,
    page.height - top - AROUND.bottom,
  ];
  const side = Math.min(across, down);
  const box = {
    x: AROUND.left + (across - side) / 2,
    y: top + (down - side) / 2,
    width: side,
    height: side,
  };
  const notes = footnotes.flatMap((lines) => ["", ...lines]);
  const notesTop = page.height - AROUND.bottom - (notes.length - 1) * LEADING * TYPE.note;
  return [
    ...panel.marks(box, TYPE.note),
    ...axesMarks(
      box,
      { x: panel.x, y: { ...panel.y, ticks: ticksOf(panel.y, "x", side, TYPE.note) } },
      theme,
    ),
    ...barBeside(box, panel, TYPE.note, look),
    ...headingMarks(heading, look, COLUMN),
    ...textLines(notes, [COLUMN.left, notesTop], COLUMN.width, noteStyle(theme)),
  ];
}

function panelMarks({ heading, footnotes, panels, columns }: MapPage, look: Look): Mark[] {
  const theme = THEMES[look.theme];
  const page = pageOf(look);
  const differ = (part: (panel: MapPanel) => unknown): boolean =>
    new Set(panels.map((panel) => JSON.stringify(part(panel)))).size > 1;
  const ownAxes = differ(({ x, y }) => [x, y]);
  // In a table, the panels of a row have one scale.
  const bars = !differ(({ legend }) => legend) ? "one" : columns ? "rows" : "each";
  const size = Math.max(9, Math.min(TYPE.note, 34 / panels.length ** 0.35));
  const { left, bottom } = axesMargins({ ...panels[0], size }, page.height / 3);
  const barRoom = (BAR_GAP + BAR_ROOM) * size;
  // What panels do not each have, they share along the outside.
  const gutter: Gutter = {
    across: size + (ownAxes ? left : 0) + (bars === "each" ? barRoom : 0),
    down: (bars === "one" ? 1 : 1.8) * size + (ownAxes ? bottom : 0),
  };
  const x = COLUMN.left + (ownAxes ? 0 : left);
  const area = {
    x,
    y: BANNER_HEIGHT + 10,
    width: page.width - x - (bars === "each" ? 0 : barRoom),
    height: page.height - BANNER_HEIGHT - 24 - (ownAxes ? 0 : bottom),
  };
  const grid = panelGrid(panels.length, area, gutter, columns);
  const { side } = grid;
  const boxes = cellsOf(panels.length, area, grid, side + gutter.across, side + gutter.down).map(
    (cell) => ({ x: cell.x + (ownAxes ? left : 0), y: cell.y, width: side, height: side }),
  );
  const marks = panels.flatMap((panel, i) => {
    const unlabelled = { title: undefined, unnumbered: true };
    const lastRow = Math.floor(i / grid.columns) === grid.rows - 1;
    const hasBar = bars === "each" || (bars === "rows" && (i + 1) % grid.columns === 0);
    const axes = {
      x: ownAxes || lastRow ? panel.x : { ...panel.x, ...unlabelled },
      y: ownAxes || i % grid.columns === 0 ? panel.y : { ...panel.y, ...unlabelled },
      size,
    };
    return [
      ...panel.marks(boxes[i], size),
      ...axesMarks(boxes[i], axes, theme),
      ...labelMarks(panel, boxes[i], size, look),
      ...(hasBar ? barBeside(boxes[i], panel, size, look) : []),
    ];
  });
  const last = boxes[boxes.length - 1];
  const all = { ...boxes[grid.columns - 1], height: last.y + side - boxes[0].y };
  const notes = [...heading.notes, ...footnotes.map((lines) => joined(lines, " "))];
  return [
    ...marks,
    ...(bars === "one" ? barBeside(all, panels[0], size, look) : []),
    ...bannerMarks({ ...heading, notes }, look, COLUMN.left, 0),
  ];
}

function labelMarks({ label, shading }: MapPanel, box: Box, size: number, look: Look): Mark[] {
  if (!label) return [];
  return [
    {
      type: "text",
      text: label,
      at: [box.x + 0.6 * size, box.y + 1.8 * size],
      size: fittedSize(label, 1.45 * size, box.width - 1.2 * size),
      colour: inkFor(shading, look),
      casing: look.transparent ? undefined : cssOf(emptyColour(shading, look)),
    },
  ];
}
