import { cssOf } from "../../../renderers/colour/colour-map.js";
import { axesMargins, axesMarks } from "../../../renderers/figure/axes.js";
import {
  type Box,
  isCompact,
  type Mark,
  type Page,
  wholePage,
} from "../../../renderers/figure/figure.js";
import { fittedSize } from "../../../renderers/figure/fonts.js";
import { checkRoom } from "../../../renderers/figure/legibility.js";
import { TYPE } from "../../../renderers/figure/theme.js";
import { BAR_ROOM, barRoomOf } from "../../../renderers/heatmap/colour-bar.js";
import { type Look, pageOf, smallPrint, themeOf } from "../look.js";
import { COMPACT_MARGIN } from "../page/heading.js";
import { cellsOf, type Gutter, panelGrid } from "../page/panels.js";
import { compactMarks } from "./compact.js";
import { BAR_GAP, bannerOver, barBeside, MAP_MARGIN, type MapPage } from "./page.js";
import { emptyColour, inkFor, type MapPanel } from "./panel.js";
import { singleMarks } from "./single.js";

/** Type shrinks until a panel's side is this many times its size. */
const LEAST_SIDE = 9;
/** Type of a fixed size would cover much of a small panel, so a label has this much room above it. */
const LABEL_ABOVE = 1.25;
const BARE_GAP = 8;

export function mapMarks(whole: MapPage, look: Look): Mark[] {
  const content = { ...whole, footnotes: smallPrint(look, whole.footnotes) };
  if (look.bare) return bareMarks(content, look);
  if (content.panels.length > 1) return panelMarks(content, look);
  return isCompact(pageOf(look)) ? compactMarks(content, look) : singleMarks(content, look);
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

/** How panels with numbers of one type size share an area. */
function panelBoxes({ panels, columns }: MapPage, below: Box, size: number, page: Page) {
  const compact = isCompact(page);
  const above = page.leastType && panels[0].label ? LABEL_ABOVE * size : 0;
  const differ = (part: (panel: MapPanel) => unknown): boolean =>
    new Set(panels.map((panel) => JSON.stringify(part(panel)))).size > 1;
  const ownAxes = differ(({ x, y }) => [x, y]);
  // In a table, the panels of a row have one scale.
  const inRows =
    columns &&
    panels.every(
      ({ legend }, i) =>
        JSON.stringify(legend) === JSON.stringify(panels[i - (i % columns)].legend),
    );
  const bars = !differ(({ legend }) => legend) ? "one" : inRows ? "rows" : "each";
  const margins = panels.map((panel) =>
    axesMargins({ ...panel, size, compact }, below.height / 2.5),
  );
  const left = Math.max(...margins.map((margin) => margin.left));
  const { bottom } = margins[0];
  const barWidths = panels.map(({ shading, legend }) =>
    compact && legend
      ? barRoomOf(shading, legend, size, page) + COMPACT_MARGIN / 2
      : BAR_ROOM * size,
  );
  const barRoom = BAR_GAP * size + Math.max(...barWidths);
  // What panels do not each have, they share along the outside.
  const gutter: Gutter = {
    across: size + (ownAxes ? left : 0) + (bars === "each" ? barRoom : 0),
    down: (bars === "one" ? 1 : 1.8) * size + (ownAxes ? bottom : 0) + above,
  };
  const x = below.x + (ownAxes ? 0 : left);
  const area = {
    x,
    y: below.y,
    width: below.width - x - (bars === "each" ? 0 : barRoom),
    height: below.height - (ownAxes ? 0 : bottom),
  };
  const grid = panelGrid(panels.length, area, gutter, columns);
  const { side } = grid;
  // Panels that share their axes keep to their columns, also in a short last row.
  const places = ownAxes ? panels.length : grid.rows * grid.columns;
  const boxes = cellsOf(places, area, grid, side + gutter.across, side + gutter.down)
    .slice(0, panels.length)
    .map(({ x, y }) => ({ x: x + (ownAxes ? left : 0), y: y + above, width: side, height: side }));
  return { boxes, grid, ownAxes, bars };
}

function panelMarks(content: MapPage, look: Look): Mark[] {
  const { panels } = content;
  const page = pageOf(look);
  const banner = bannerOver(content, look);
  const [x, above, under] = isCompact(page) ? [COMPACT_MARGIN, 0, 4] : [MAP_MARGIN, 10, 14];
  const y = banner.height + above;
  const below = { x, y, width: page.width, height: page.height - y - under };
  let size = page.leastType ?? Math.max(9, Math.min(TYPE.note, 34 / panels.length ** 0.35));
  while (!page.leastType && panelBoxes(content, below, size, page).grid.side < LEAST_SIDE * size)
    size *= 0.95;
  const { boxes, grid, ownAxes, bars } = panelBoxes(content, below, size, page);
  checkRoom(boxes[0], page);
  const marks = panels.flatMap((panel, i) => {
    const unlabelled = { title: undefined, unnumbered: true };
    const endsColumn = i + grid.columns >= panels.length;
    const hasBar =
      bars === "each" ||
      (bars === "rows" && ((i + 1) % grid.columns === 0 || i === panels.length - 1));
    const axes = {
      x: ownAxes || endsColumn ? panel.x : { ...panel.x, ...unlabelled },
      y: ownAxes || i % grid.columns === 0 ? panel.y : { ...panel.y, ...unlabelled },
      size,
      overhang: size / 3,
      compact: isCompact(page),
    };
    return [
      ...panel.marks(boxes[i], size),
      ...axesMarks(boxes[i], axes, themeOf(look)),
      ...labelMarks(panel, boxes[i], size, look),
      ...(hasBar ? barBeside(boxes[i], panel, size, look) : []),
    ];
  });
  const last = boxes[boxes.length - 1];
  const all = { ...boxes[grid.columns - 1], height: last.y + grid.side - boxes[0].y };
  return [
    ...marks,
    ...(bars === "one" ? barBeside(all, panels[0], size, look) : []),
    ...banner.marks,
  ];
}

function labelMarks({ label, shading }: MapPanel, box: Box, size: number, look: Look): Mark[] {
  if (!label) return [];
  if (pageOf(look).leastType) {
    const at = [box.x + box.width / 2, box.y - 0.55 * size] as const;
    const fitted = fittedSize(label, 1.1 * size, box.width);
    return [
      { type: "text", text: label, at, size: fitted, colour: themeOf(look).text, align: "centre" },
    ];
  }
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
