import { packedOf, rgbOf } from "../colour/colour-map.js";
import { memoize } from "../memoize.js";
import { bytesOf, freshWords } from "../memory.js";
import { type Box, type Figure, type Page, pixelBox, type Raster, wholePage } from "./figure.js";
import { canvasLibrary } from "./fonts.js";
import { boundsOf, paint, type VectorMark } from "./paint.js";

/** Premultiplied RGBA pixels, and where they go. */
interface Sprite {
  readonly box: Box;
  readonly pixels: Uint32Array;
}

/** Marks that share one canvas. */
interface Layer {
  box: Box;
  readonly marks: VectorMark[];
}

/**
 * Paints a figure. Reading a whole canvas back costs more than drawing an orbital, so images are
 * copied straight into the frame, and text and lines are laid over them from small canvases.
 */
export function rasterise({ page, background, marks }: Figure, allocate = freshWords): Raster {
  const { width, height } = pixelBox(wholePage(page), page);
  const frame = {
    width,
    height,
    data: bytesOf(allocate(width * height).fill(packedOf(background))),
  };
  let layer: Layer | undefined;
  const flush = (): void => {
    if (layer) layOver(frame, (isWorthKeeping(layer) ? keptSpriteOf : spriteOf)(layer, page));
    layer = undefined;
  };
  for (const mark of marks) {
    if (mark.type === "image") {
      flush();
      copyInto(frame, mark.raster, pixelBox(mark.box, page));
      continue;
    }
    const box = pixelsTouched(boundsOf(mark), page, frame);
    if (!(box.width > 0 && box.height > 0)) continue;
    if (layer && !worthSharing(layer.box, box)) flush();
    layer ??= { box, marks: [] };
    layer.box = union(layer.box, box);
    layer.marks.push(mark);
  }
  flush();
  return frame;
}

/** A new canvas costs about as much as this many more pixels on the current one. */
const CANVAS_COST = 12_000;

const LARGEST_KEPT = 60_000;

const area = ({ width, height }: Box): number => width * height;

const worthSharing = (a: Box, b: Box): boolean =>
  area(union(a, b)) < area(a) + area(b) + CANVAS_COST;

function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

function pixelsTouched(box: Box, { pixelsPerUnit }: Page, frame: Raster): Box {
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
const keptSpriteOf = memoize(100, spriteOf);

const isWorthKeeping = ({ box, marks }: Layer): boolean =>
  area(box) < LARGEST_KEPT &&
  marks.every((mark) => mark.type !== "path" || mark.lines.flat().length < 16);

function copyInto(frame: Raster, { width, height, data }: Raster, { x, y }: Box): void {
  const bytes = 4 * Math.min(width, frame.width - x);
  for (let row = 0; row < Math.min(height, frame.height - y); row++) {
    const start = 4 * row * width;
    frame.data.set(data.subarray(start, start + bytes), 4 * ((y + row) * frame.width + x));
  }
}

function layOver({ width, data }: Raster, { box, pixels }: Sprite): void {
  for (let row = 0, source = 0; row < box.height; row++) {
    let target = 4 * ((box.y + row) * width + box.x);
    for (let column = 0; column < box.width; column++, target += 4) {
      const pixel = pixels[source++];
      if (pixel === 0) continue;
      const alpha = pixel >>> 24;
      const under = (data[target + 3] * (255 - alpha)) / 255;
      const total = alpha + under;
      for (let channel = 0; channel < 3; channel++) {
        const over = (pixel >>> (8 * channel)) & 255;
        data[target + channel] = (255 * over + under * data[target + channel]) / total + 0.5;
      }
      data[target + 3] = total + 0.5;
    }
  }
}

/** Lays a raster over a colour, in place. */
export function flattened(raster: Raster, background: string): Raster {
  const [{ data }, under] = [raster, rgbOf(background)];
  for (let i = 0; i < data.length; i += 4) {
    const alpha = data[i + 3] / 255;
    for (let channel = 0; channel < 3; channel++)
      data[i + channel] = alpha * data[i + channel] + (1 - alpha) * under[channel] + 0.5;
    data[i + 3] = 255;
  }
  return raster;
}
