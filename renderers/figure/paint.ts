import type { SKRSContext2D } from "@napi-rs/canvas";
import type { Box, CircleMark, PathMark, Point, TextMark } from "./figure.js";
import { canvasLibrary, setFont, spanWidth, textWidth } from "./fonts.js";
import { spansOf } from "./rich-text.js";
import { ALIGNMENT } from "./text-room.js";

export type VectorMark = TextMark | PathMark | CircleMark;

export const CASING_WIDTH = 0.24;

/** A box that holds all of a mark's ink, in page units. */
export function boundsOf(mark: VectorMark): Box {
  if (mark.type === "text") {
    const { at, size } = mark;
    const width = textWidth(mark.text, size);
    const [start, length] = [-width * ALIGNMENT[mark.align ?? "left"] - size / 4, width + size / 2];
    const [ascent, height] = [1.2 * size, 1.7 * size];
    return mark.upright
      ? { x: at[0] - ascent, y: at[1] - start - length, width: height, height: length }
      : { x: at[0] + start, y: at[1] - ascent, width: length, height };
  }
  const margin = (mark.lineWidth ?? 1) / 2 + (mark.type === "circle" ? mark.radius : 0);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const line of mark.type === "circle" ? [[mark.at]] : mark.lines) {
    for (const [x, y] of line) {
      left = Math.min(left, x - margin);
      right = Math.max(right, x + margin);
      top = Math.min(top, y - margin);
      bottom = Math.max(bottom, y + margin);
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function paint(context: SKRSContext2D, mark: VectorMark): void {
  context.save();
  context.lineJoin = "round";
  if (mark.type === "text") paintText(context, mark);
  else paintShape(context, mark);
  context.restore();
}

function setUpText(context: SKRSContext2D, mark: TextMark): void {
  context.translate(...mark.at);
  if (mark.upright) context.rotate(-Math.PI / 2);
  context.fillStyle = mark.colour;
  context.strokeStyle = mark.casing ?? mark.colour;
  context.lineWidth = CASING_WIDTH * mark.size;
}

function paintSpans(
  context: SKRSContext2D,
  mark: TextMark,
  pass: "strokeText" | "fillText",
  [anchor, baseline]: Point = [0, 0],
): void {
  let x = anchor - textWidth(mark.text, mark.size) * ALIGNMENT[mark.align ?? "left"];
  for (const span of spansOf(mark.text)) {
    setFont(context, span, mark.size);
    context[pass](span.text, x, baseline - (span.rise ?? 0) * mark.size);
    x += spanWidth(span, mark.size);
  }
}

function paintText(context: SKRSContext2D, mark: TextMark): void {
  setUpText(context, mark);
  if (mark.casing) paintSpans(context, mark, "strokeText");
  paintSpans(context, mark, "fillText");
}

/** Paints a text's casing alone, as the outlines of its letters and not as text. */
export function paintCasing(context: SKRSContext2D, mark: TextMark): void {
  const { createCanvas, Path2D, SvgExportFlag } = canvasLibrary();
  // Only the canvas that writes SVG gives outlines away. It drops what lies outside it.
  const { width, height } = boundsOf({ ...mark, upright: false });
  const [x, y] = [Math.ceil(width), Math.ceil(height)];
  const tracer = createCanvas(2 * x, 2 * y, SvgExportFlag.ConvertTextToPaths);
  paintSpans(tracer.getContext("2d"), mark, "fillText", [x, y]);
  const outlines = [...`${tracer.getContent()}`.matchAll(/ d="([^"]*)"/g)];
  context.save();
  context.lineJoin = "round";
  setUpText(context, mark);
  context.translate(-x, -y);
  for (const [, outline] of outlines) context.stroke(new Path2D(outline));
  context.restore();
}

function paintShape(context: SKRSContext2D, mark: PathMark | CircleMark): void {
  if (mark.type === "path" && mark.clip) {
    context.beginPath();
    context.rect(mark.clip.x, mark.clip.y, mark.clip.width, mark.clip.height);
    context.clip();
  }
  context.beginPath();
  if (mark.type === "circle") context.arc(...mark.at, mark.radius, 0, 2 * Math.PI);
  for (const line of mark.type === "path" ? mark.lines : []) {
    for (const [i, [x, y]] of line.entries()) context[i === 0 ? "moveTo" : "lineTo"](x, y);
    if (mark.type === "path" && mark.closed) context.closePath();
  }
  context.globalAlpha = mark.opacity ?? 1;
  if (mark.fill) {
    context.fillStyle = mark.fill;
    context.fill();
  }
  if (mark.stroke) {
    context.strokeStyle = mark.stroke;
    context.lineWidth = mark.lineWidth ?? 1;
    context.lineCap = mark.dash ? "butt" : "round";
    context.setLineDash([...(mark.dash ?? [])]);
    context.stroke();
  }
}
