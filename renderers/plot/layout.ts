import { sum } from "d3-array";
import { axesMargins, axesMarks } from "../figure/axes.js";
import { type Box, cornersOf, type Mark, type Page, type TextMark } from "../figure/figure.js";
import { fittedSize, textWidth } from "../figure/fonts.js";
import { LEADING, THEMES, type ThemeName, TYPE } from "../figure/theme.js";
import { LABEL_SIZE } from "./frame.js";
import { labelMargins, labelMarks } from "./labels.js";
import { layerMarks } from "./layers.js";
import { legendMarks, legendOf } from "./legend.js";
import { fittedAxes } from "./limits.js";
import type { Panel, Plot } from "./plot.js";

const MARGIN = { side: 48, top: 44, bottom: 34, bare: 24 };
const PANEL_GAP = 26;
const STAMP = { size: 30, room: 300 };

/** The last number along x may reach this far past the frame. */
const OVERHANG = 24;

/** A plot laid out on a page. A bare one has no text and no axes. */
export function plotMarks(plot: Plot, page: Page, theme: ThemeName, bare: boolean): Mark[] {
  const panels = [plot, ...(plot.below ?? [])];
  if (bare) return barePanels(panels, page, theme);
  const heading = headingMarks(plot, page, theme);
  const notes = noteMarks(plot, page, theme);
  const top = Math.max(MARGIN.top, ...heading.map(({ at }) => at[1] + 38));
  const bottom = Math.min(page.height - MARGIN.bottom, ...notes.map(({ at }) => at[1] - 34));
  const area = {
    x: MARGIN.side,
    y: top,
    width: page.width - 2 * MARGIN.side,
    height: bottom - top,
  };
  return [...heading, ...framedPanels(panels, area, theme), ...notes];
}

function headingMarks({ title, subtitle, stamp }: Plot, page: Page, theme: ThemeName): TextMark[] {
  const { text: strong, note } = THEMES[theme];
  const width = page.width - 2 * MARGIN.side;
  const baseline = MARGIN.top + 0.8 * TYPE.heading;
  const stampRoom = stamp ? Math.max(STAMP.room, textWidth(stamp, STAMP.size)) : 0;
  const lines = [
    {
      text: title,
      x: 0,
      y: baseline,
      size: TYPE.heading,
      colour: strong,
      room: width - stampRoom - (stamp ? 24 : 0),
    },
    {
      text: stamp,
      x: width - stampRoom,
      y: baseline,
      size: STAMP.size,
      colour: strong,
      room: stampRoom,
    },
    { text: subtitle, x: 0, y: baseline + 46, size: TYPE.label, colour: note, room: width },
  ];
  return lines.flatMap(({ text, x, y, size, colour, room }): TextMark[] =>
    text?.length
      ? [
          {
            type: "text",
            text,
            at: [MARGIN.side + x, y],
            size: fittedSize(text, size, room),
            colour,
          },
        ]
      : [],
  );
}

function noteMarks({ notes = [] }: Plot, page: Page, theme: ThemeName): TextMark[] {
  return notes.map((text, i) => ({
    type: "text",
    text,
    at: [MARGIN.side, page.height - MARGIN.bottom - (notes.length - 1 - i) * LEADING * TYPE.note],
    size: fittedSize(text, TYPE.note, page.width - 2 * MARGIN.side),
    colour: THEMES[theme].note,
  }));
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

function barePanels(panels: readonly Panel[], page: Page, theme: ThemeName): Mark[] {
  const heights = heightsOf(panels, page.height - 2 * MARGIN.bare);
  return panels.flatMap((panel, i) => {
    const y = MARGIN.bare + sum(heights.slice(0, i)) + i * PANEL_GAP;
    const box = { x: MARGIN.bare, y, width: page.width - 2 * MARGIN.bare, height: heights[i] };
    const frame = { box, ...fittedAxes(panel), theme };
    return [...backdropMarks(box, panel), ...layerMarks(frame, panel.layers)];
  });
}

function framedPanels(panels: readonly Panel[], area: Box, theme: ThemeName): Mark[] {
  const axes = panels.map((panel) => ({ ...fittedAxes(panel), size: LABEL_SIZE }));
  const labels = panels.map(({ layers }) => labelMargins(layers));
  // The frames line up. Their heights are not settled yet, but hardly change the numbers' width.
  const rough = heightsOf(panels, 0.8 * area.height);
  const margins = axes.map((sides, i) => axesMargins(sides, rough[i]));
  const x = area.x + Math.max(OVERHANG, ...margins.map(({ left }) => left));
  const width = area.x + area.width - x - Math.max(OVERHANG, ...labels.map(({ right }) => right));
  const legends = panels.map(({ layers }) => legendOf(layers, width));
  const above = panels.map((_, i) => legends[i].height + labels[i].top);
  const heights = heightsOf(
    panels,
    area.height - sum(above) - sum(margins, ({ bottom }) => bottom),
  );
  let top = area.y;
  return panels.flatMap((panel, i) => {
    const box = { x, y: top + above[i], width, height: heights[i] };
    const frame = { box, ...axes[i], theme };
    const legend = legendMarks(legends[i], [x, top], theme);
    top = box.y + box.height + margins[i].bottom + PANEL_GAP;
    return [
      ...backdropMarks(box, panel),
      ...axesMarks(box, axes[i], THEMES[theme]),
      ...layerMarks(frame, panel.layers),
      ...labelMarks(frame, panel.layers),
      ...legend,
    ];
  });
}
