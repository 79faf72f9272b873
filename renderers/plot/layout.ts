import { sum } from "d3-array";
import { axesMargins, axesMarks } from "../figure/axes.js";
import { type Box, cornersOf, isCompact, type Mark, type Page } from "../figure/figure.js";
import { checkRoom } from "../figure/legibility.js";
import { roomsOf } from "../figure/text-room.js";
import type { Theme } from "../figure/theme.js";
import { curveLabels } from "./curve-labels.js";
import { headingMarks, noteMarks } from "./heading.js";
import { labelMargins, labelMarks } from "./labels.js";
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
  if (bare) return barePanels(panels, page, theme);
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
  return [...heading, ...framedPanels(panels, area, page, theme, direct), ...notes];
}

/** Shares `height` among the panels by their weights. */
function heightsOf(panels: readonly Panel[], height: number): number[] {
  const total = sum(panels, ({ weight = 1 }) => weight);
  return panels.map(
    ({ weight = 1 }) => ((height - PANEL_GAP * (panels.length - 1)) * weight) / total,
  );
}

function backdropMarks(box: Box, { backdrop }: Panel): Mark[] {
  return backdrop ? [{ type: "path", lines: [cornersOf(box)], closed: true, fill: backdrop }] : [];
}

function barePanels(panels: readonly Panel[], page: Page, theme: Theme): Mark[] {
  const heights = heightsOf(panels, page.height - 2 * BARE_MARGIN);
  return panels.flatMap((panel, i) => {
    const y = BARE_MARGIN + sum(heights.slice(0, i)) + i * PANEL_GAP;
    const box = { x: BARE_MARGIN, y, width: page.width - 2 * BARE_MARGIN, height: heights[i] };
    const frame = { box, ...fittedAxes(panel), theme, size: 0 };
    return [...backdropMarks(box, panel), ...layerMarks(frame, panel.layers)];
  });
}

/** With `direct`, curves are named where they run, and have a legend only if some find no room. */
function framedPanels(
  panels: readonly Panel[],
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
  // The frames line up. Their heights are not settled yet, but hardly change the numbers' width.
  const rough = heightsOf(panels, 0.8 * area.height);
  const margins = axes.map((sides, i) => axesMargins(sides, rough[i]));
  const x = area.x + Math.max(overhang, ...margins.map(({ left }) => left));
  const width = area.x + area.width - x - Math.max(overhang, ...labels.map(({ right }) => right));
  const legends = panels.map(({ layers }) => legendOf(layers.filter(keyed), width, type.legend));
  const above = panels.map((_, i) => legends[i].height + labels[i].top);
  const heights = heightsOf(
    panels,
    area.height - sum(above) - sum(margins, ({ bottom }) => bottom),
  );
  let top = area.y;
  const unnamed: Layer[] = [];
  const marks = panels.flatMap((panel, i) => {
    const box = { x, y: top + above[i], width, height: heights[i] };
    // A strip with no numbers along its side needs little height.
    checkRoom(
      panel.y.ticks?.length === 0 ? { width, height: STRIP_FACTOR * box.height } : box,
      page,
    );
    const frame = { box, ...axes[i], theme };
    const legend = legendMarks(legends[i], [x, top], theme);
    const words = labelMarks(frame, panel.layers);
    const names = direct ? curveLabels(frame, panel.layers, roomsOf(words)) : undefined;
    unnamed.push(...(names?.unnamed ?? []).filter((curve) => !keyed(curve)));
    top = box.y + box.height + margins[i].bottom + PANEL_GAP;
    return [
      ...backdropMarks(box, panel),
      ...axesMarks(box, axes[i], theme),
      ...layerMarks(frame, panel.layers),
      ...words,
      ...(names?.marks ?? []),
      ...legend,
    ];
  });
  if (unnamed.length === 0) return marks;
  return framedPanels(
    panels,
    area,
    page,
    theme,
    direct,
    (layer) => keyed(layer) || unnamed.includes(layer),
  );
}
