import { max, range, sum } from "d3-array";
import { axesMargins, axesMarks } from "../figure/axes.js";
import { type Box, cornersOf, isCompact, type Mark, type Page } from "../figure/figure.js";
import { checkRoom } from "../figure/legibility.js";
import { roomsOf } from "../figure/text-room.js";
import type { Theme } from "../figure/theme.js";
import { curveLabels } from "./curve-labels.js";
import { headingMarks, noteMarks } from "./heading.js";
import { labelMargins, labelMarks, withHeadroom } from "./labels.js";
import { layerMarks } from "./layers.js";
import { legendMarks, legendOf } from "./legend.js";
import { fittedAxes } from "./limits.js";
import { withPatterns } from "./one-ink.js";
import type { Layer, Panel, Plot } from "./plot.js";
import { spacingOf } from "./spacing.js";

const BARE_MARGIN = 24;
const STRIP_FACTOR = 6;
const PANEL_GAP = 26;

/** A plot laid out on a page. A bare one has no text and no axes. */
export function plotMarks(plot: Plot, page: Page, theme: Theme, bare: boolean): Mark[] {
  const given = [plot, ...(plot.below ?? [])];
  const panels = theme.oneInk ? withPatterns(given) : given;
  const { columns = 1 } = plot;
  if (bare) return barePanels(panels, columns, page, theme);
  const { margin, gap } = spacingOf(page);
  const heading = headingMarks(plot, page, theme);
  const notes = noteMarks(plot, page, theme);
  const top = Math.max(margin.top, ...heading.map(({ at }) => at[1] + gap.heading));
  const bottom = Math.min(page.height - margin.bottom, ...notes.map(({ at }) => at[1] - gap.notes));
  const area = {
    x: margin.side,
    y: top,
    width: page.width - 2 * margin.side,
    height: bottom - top,
  };
  // In the frames of an animation, labels beside the curves would jump.
  const direct = theme.oneInk === true && !plot.stamp;
  return [...heading, ...framedPanels(panels, columns, area, page, theme, direct), ...notes];
}

/** Shares `height` among the rows of panels by their weights. */
function heightsOf(panels: readonly Panel[], columns: number, height: number): number[] {
  const firsts = panels.filter((_, i) => i % columns === 0);
  const total = sum(firsts, ({ weight = 1 }) => weight);
  return firsts.map(
    ({ weight = 1 }) => ((height - PANEL_GAP * (firsts.length - 1)) * weight) / total,
  );
}

function backdropMarks(box: Box, { backdrop }: Panel): Mark[] {
  return backdrop ? [{ type: "path", lines: [cornersOf(box)], closed: true, fill: backdrop }] : [];
}

function barePanels(panels: readonly Panel[], columns: number, page: Page, theme: Theme): Mark[] {
  const heights = heightsOf(panels, columns, page.height - 2 * BARE_MARGIN);
  const width = (page.width - 2 * BARE_MARGIN - (columns - 1) * PANEL_GAP) / columns;
  return panels.flatMap((panel, i) => {
    const row = Math.floor(i / columns);
    const x = BARE_MARGIN + (i % columns) * (width + PANEL_GAP);
    const y = BARE_MARGIN + sum(heights.slice(0, row)) + row * PANEL_GAP;
    const box = { x, y, width, height: heights[row] };
    const frame = { box, ...fittedAxes(panel), theme, size: 0 };
    return [...backdropMarks(box, panel), ...layerMarks(frame, panel.layers)];
  });
}

/** With `direct`, curves are named where they run, and have a legend only if some find no room. */
function framedPanels(
  panels: readonly Panel[],
  columns: number,
  area: Box,
  page: Page,
  theme: Theme,
  direct: boolean,
  keyed = (layer: Layer): boolean => !direct || layer.type !== "curve" || layer.weight === 0,
): Mark[] {
  const { type, overhang } = spacingOf(page);
  const axes = panels.map((panel) => ({
    ...fittedAxes(panel),
    size: type.label,
    compact: isCompact(page),
  }));
  const labels = panels.map(({ layers }) => labelMargins(layers, type.label));
  const rowOf = (i: number): number => Math.floor(i / columns);
  const mostIn = (has: (i: number) => boolean, room: (i: number) => number): number =>
    max(range(panels.length).filter(has), room) ?? 0;
  const byColumn = (room: (i: number) => number): number[] =>
    range(columns).map((column) =>
      Math.max(
        overhang,
        mostIn((i) => i % columns === column, room),
      ),
    );
  // The frames line up. Their heights are not settled yet, but hardly change the numbers' width.
  const rough = heightsOf(panels, columns, 0.8 * area.height);
  const byRow = (room: (i: number) => number): number[] =>
    rough.map((_, row) => mostIn((i) => rowOf(i) === row, room));
  const margins = axes.map((sides, i) => axesMargins(sides, rough[rowOf(i)]));
  const [lefts, rights] = [byColumn((i) => margins[i].left), byColumn((i) => labels[i].right)];
  const width = (area.width - sum(lefts) - sum(rights)) / columns;
  const xs = lefts.map(
    (left, column) =>
      area.x + sum(range(column), (before) => lefts[before] + width + rights[before]) + left,
  );
  // A legend in the first column alone serves its whole row.
  const ownLegends = panels.map(({ layers }) => legendOf(layers.filter(keyed), width, type.legend));
  const legends = panels.map(({ layers }, i) =>
    i % columns === 0 && ownLegends.slice(i + 1, i + columns).every(({ height }) => height === 0)
      ? legendOf(layers.filter(keyed), xs[columns - 1] - xs[0] + width, type.legend)
      : ownLegends[i],
  );
  const above = byRow((i) => legends[i].height + labels[i].top);
  const below = byRow((i) => margins[i].bottom);
  const heights = heightsOf(panels, columns, area.height - sum(above) - sum(below));
  const tops = [area.y];
  for (const [row, height] of heights.entries())
    tops.push(tops[row] + above[row] + height + below[row] + PANEL_GAP);
  const unnamed: Layer[] = [];
  const marks = panels.flatMap((panel, i) => {
    const [x, row] = [xs[i % columns], rowOf(i)];
    const box = { x, y: tops[row] + above[row], width, height: heights[row] };
    // A strip with no numbers along its side needs little height.
    checkRoom(
      panel.y.ticks?.length === 0 ? { width, height: STRIP_FACTOR * box.height } : box,
      page,
    );
    const open = panel.y.to === undefined && !panel.y.log;
    const y = open ? withHeadroom(axes[i].y, panel.layers, box.height, type.label) : axes[i].y;
    const frame = { box, ...axes[i], y, theme };
    const legend = legendMarks(legends[i], [x, tops[row]], theme);
    const words = labelMarks(frame, panel.layers);
    const names = direct ? curveLabels(frame, panel.layers, roomsOf(words)) : undefined;
    unnamed.push(...(names?.unnamed ?? []).filter((curve) => !keyed(curve)));
    return [
      ...backdropMarks(box, panel),
      ...axesMarks(box, frame, theme),
      ...layerMarks(frame, panel.layers),
      ...words,
      ...(names?.marks ?? []),
      ...legend,
    ];
  });
  if (unnamed.length === 0) return marks;
  return framedPanels(
    panels,
    columns,
    area,
    page,
    theme,
    direct,
    (layer) => keyed(layer) || unnamed.includes(layer),
  );
}
