// Reading a whole canvas back costs more than drawing an orbital. So a figure is taken apart into its
// images, which are copied as they are, and small sprites of its text and lines.
import { memoize } from "../memoize.js";
import { type Box, type Figure, type Page, pixelBox, type Raster, wholePage } from "./figure.js";
import { canvasLibrary } from "./fonts.js";
import { boundsOf, paint, type VectorMark } from "./paint.js";

/** Premultiplied RGBA pixels, and where they go. */
export interface Sprite {
  readonly box: Box;
  readonly pixels: Uint32Array;
}

/** Marks that share one canvas. */
interface Layer {
  box: Box;
  readonly marks: VectorMark[];
}

/** Pixels that replace those under them, and where they go. */
export interface Image {
  readonly box: Box;
  readonly raster: Raster;
}

/** A figure's images, and its other marks in layers, in painting order. */
export function partsOf({ page, marks }: Figure): (Image | Layer)[] {
  const frame = pixelBox(wholePage(page), page);
  const parts: (Image | Layer)[] = [];
  for (const mark of marks) {
    if (mark.type === "image") {
      const { raster } = mark;
      parts.push({
        box: { ...pixelBox(mark.box, page), width: raster.width, height: raster.height },
        raster,
      });
      continue;
    }
    const box = pixelsTouched(boundsOf(mark), page, frame);
    if (!(box.width > 0 && box.height > 0)) continue;
    const last = parts.at(-1);
    if (last && "marks" in last && worthSharing(last.box, box)) {
      last.box = union(last.box, box);
      last.marks.push(mark);
    } else parts.push({ box, marks: [mark] });
  }
  return parts;
}

export const painted = (part: Image | Layer, page: Page): Image | Sprite =>
  "marks" in part ? (isWorthKeeping(part) ? keptSpriteOf : spriteOf)(part, page) : part;

/** A new canvas costs about as much as this many more pixels on the current one. */
const CANVAS_COST = 12_000;

const LARGEST_KEPT = 60_000;

export const area = ({ width, height }: Box): number => width * height;

const worthSharing = (a: Box, b: Box): boolean =>
  area(union(a, b)) < area(a) + area(b) + CANVAS_COST;

function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

function pixelsTouched(box: Box, { pixelsPerUnit }: Page, frame: Box): Box {
  const x = Math.max(0, Math.floor(box.x * pixelsPerUnit) - 1);
  const y = Math.max(0, Math.floor(box.y * pixelsPerUnit) - 1);
  const right = Math.min(frame.width, Math.ceil((box.x + box.width) * pixelsPerUnit) + 1);
  const bottom = Math.min(frame.height, Math.ceil((box.y + box.height) * pixelsPerUnit) + 1);
  return { x, y, width: right - x, height: bottom - y };
}

function spriteOf({ box, marks }: Layer, { pixelsPerUnit }: Page): Sprite {
  const canvas = canvasLibrary().createCanvas(box.width, box.height);
  const context = canvas.getContext("2d");
  context.setTransform(pixelsPerUnit, 0, 0, pixelsPerUnit, -box.x, -box.y);
  for (const mark of marks) paint(context, mark);
  return { box, pixels: new Uint32Array(new Uint8Array(canvas.data()).buffer) };
}

/** Most of the text and axes are the same from one picture of a run to the next. */
const keptSpriteOf = memoize(200, spriteOf);

const isWorthKeeping = ({ box, marks }: Layer): boolean =>
  area(box) < LARGEST_KEPT &&
  marks.every((mark) => mark.type !== "path" || mark.lines.flat().length < 16);
