import { cornersOf, type Mark, type Point } from "../figure/figure.js";
import { fittedSize, textWidth } from "../figure/fonts.js";
import type { Text } from "../figure/rich-text.js";
import type { Theme } from "../figure/theme.js";
import { HALF_HEIGHT } from "./frame.js";
import { shadeOf, strokeOf } from "./layers.js";
import type { Band, Curve, Layer } from "./plot.js";

const SWATCH = { width: 48, height: 22, gap: 12 };
const ENTRY_GAP = 36;
/** Relative to the type size. */
const ROW_HEIGHT = 1.76;
const MOST_ROWS = 4;
const MORE_WIDTH = 220;

interface Entry {
  readonly layer: Curve | Band;
  readonly label: Text;
  /** From the start of its row. */
  readonly x: number;
}

/** Rows of keys. They stand above the frame, where they cover nothing and never jump between frames. */
export interface Legend {
  readonly rows: readonly (readonly Entry[])[];
  readonly width: number;
  readonly height: number;
  readonly leftOut: number;
  readonly size: number;
}

export function legendOf(layers: readonly Layer[], width: number, size: number): Legend {
  const rows: Entry[][] = [];
  let [x, leftOut] = [Infinity, 0];
  for (const layer of layers) {
    if ((layer.type !== "curve" && layer.type !== "band") || layer.label === undefined) continue;
    const length = SWATCH.width + SWATCH.gap + textWidth(layer.label, size);
    const last = rows.length === MOST_ROWS;
    const full = x + length > width - (last ? MORE_WIDTH : 0);
    if (leftOut > 0 || (full && last)) {
      leftOut++;
      continue;
    }
    if (full) [x, rows[rows.length]] = [0, []];
    rows[rows.length - 1].push({ layer, label: layer.label, x });
    x += length + ENTRY_GAP;
  }
  return { rows, width, height: rows.length * ROW_HEIGHT * size, leftOut, size };
}

export function legendMarks(legend: Legend, [left, top]: Point, theme: Theme): Mark[] {
  const { size } = legend;
  const centreOf = (row: number): number => top + (row + 0.2) * ROW_HEIGHT * size;
  const drop = HALF_HEIGHT * size;
  const marks = legend.rows.flatMap((entries, row) =>
    entries.flatMap(({ layer, label, x }): Mark[] => {
      const indent = x + SWATCH.width + SWATCH.gap;
      return [
        swatch(layer, [left + x, centreOf(row)], theme),
        {
          type: "text",
          text: label,
          at: [left + indent, centreOf(row) + drop],
          size: fittedSize(label, size, legend.width - indent),
          colour: theme.text,
        },
      ];
    }),
  );
  if (legend.leftOut === 0) return marks;
  const at: Point = [left + legend.width, centreOf(MOST_ROWS - 1) + drop];
  const text = `and ${legend.leftOut} more`;
  return [...marks, { type: "text", text, at, size, colour: theme.note, align: "right" }];
}

function swatch(layer: Curve | Band, [x, y]: Point, theme: Theme): Mark {
  const { width, height } = SWATCH;
  if (layer.type === "band")
    return {
      ...shadeOf(layer, theme),
      lines: [cornersOf({ x, y: y - height / 2, width, height })],
    };
  const line: Point[] = [
    [x, y],
    [x + width, y],
  ];
  return { ...strokeOf(layer, theme), lines: [line] };
}
