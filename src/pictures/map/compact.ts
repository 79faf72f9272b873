import { axesMargins, axesMarks, ticksOf } from "../../../renderers/figure/axes.js";
import type { Box, Mark } from "../../../renderers/figure/figure.js";
import { checkRoom } from "../../../renderers/figure/legibility.js";
import { TYPE } from "../../../renderers/figure/theme.js";
import { barRoomOf } from "../../../renderers/heatmap/colour-bar.js";
import { LEVEL_BAR_ROOM, levelBar } from "../../../renderers/heatmap/level-bar.js";
import { type Look, pageOf, themeOf } from "../look.js";
import { COMPACT_MARGIN } from "../page/heading.js";
import { BAR_GAP, bannerOver, barBeside, type MapPage } from "./page.js";

/** One map under a banner, with no more room around it than its numbers and its bar take. */
export function compactMarks(content: MapPage, look: Look): Mark[] {
  const [panel] = content.panels;
  const [theme, page, size] = [themeOf(look), pageOf(look), TYPE.note];
  const banner = bannerOver(content, look);
  const axesIn = (side: number) => ({
    x: panel.x,
    y: { ...panel.y, ticks: ticksOf(panel.y, "x", side, size) },
    overhang: size / 2,
    compact: true,
  });
  const margins = axesMargins(axesIn(Math.min(page.width, page.height)), page.height);
  const left = COMPACT_MARGIN + margins.left;
  const squareLeaving = (right: number, below: number): Box => {
    const across = page.width - left - right - COMPACT_MARGIN;
    const down = page.height - banner.height - margins.bottom - below - COMPACT_MARGIN / 2;
    const side = Math.min(across, down);
    const [x, y] = [left + (across - side) / 2, banner.height + (down - side) / 2];
    return { x, y, width: side, height: side };
  };
  const { legend, shading } = panel;
  const beside = squareLeaving(
    BAR_GAP * size + (legend ? barRoomOf(shading, legend, size, page) : 0),
    0,
  );
  const above = squareLeaving(size, LEVEL_BAR_ROOM * size);
  const box = above.width > beside.width ? above : beside;
  checkRoom(box, page);
  const under = { ...box, y: box.y + box.height + margins.bottom };
  return [
    ...panel.marks(box, size),
    ...axesMarks(box, axesIn(box.width), theme),
    ...(box === above && legend
      ? levelBar(under, shading, legend, size, page, theme)
      : barBeside(box, panel, size, look)),
    ...banner.marks,
  ];
}
