import { sum } from "d3-array";
import { packedOf, rgbOf } from "../colour/colour-map.js";
import { memoize } from "../memoize.js";
import { bytesOf, reusedWords } from "../memory.js";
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

/** Pixels that replace those under them, and where they go. */
interface Image {
  readonly box: Box;
  readonly raster: Raster;
}

/**
 * Paints a figure. Reading a whole canvas back costs more than drawing an orbital, so images are
 * copied straight into the frame, and text and lines are laid over them from small canvases.
 */
export function rasterise(figure: Figure): Raster {
  const { width, height } = pixelBox(wholePage(figure.page), figure.page);
  const pixels = new Uint32Array(width * height).fill(packedOf(figure.background));
  for (const part of partsOf(figure))
    addTo({ pixels, width, top: 0, bottom: height }, painted(part, figure.page));
  return { width, height, data: bytesOf(pixels) };
}

/** The rows of a frame from `top` to before `bottom`. */
interface Band {
  readonly pixels: Uint32Array;
  readonly width: number;
  readonly top: number;
  readonly bottom: number;
}

/** Few enough to stay in the processor's cache. */
const BAND_ROWS = 24;

const bandWords = reusedWords();

/** The same pixels a few rows at a time, for an encoder. Each band overwrites the one before. */
export function* bandsOf(figure: Figure): Generator<Uint8Array> {
  const { page, background } = figure;
  const { width, height } = pixelBox(wholePage(page), page);
  const parts = partsOf(figure);
  // Bands need all the sprites at once, which must not take more room than a frame would.
  if (sum(parts, (part) => ("marks" in part ? area(part.box) : 0)) > width * height) {
    yield rasterise(figure).data;
    return;
  }
  const pieces = parts.map((part) => painted(part, page));
  const colour = packedOf(background);
  for (let top = 0; top < height; top += BAND_ROWS) {
    const bottom = Math.min(height, top + BAND_ROWS);
    const band = { pixels: bandWords(width * (bottom - top)).fill(colour), width, top, bottom };
    for (const piece of pieces) addTo(band, piece);
    yield bytesOf(band.pixels);
  }
}

/** A figure's images, and its other marks in layers, in painting order. */
function partsOf({ page, marks }: Figure): (Image | Layer)[] {
  const frame = pixelBox(wholePage(page), page);
  const parts: (Image | Layer)[] = [];
  for (const mark of marks) {
    if (mark.type === "image") {
      parts.push({ box: pixelBox(mark.box, page), raster: mark.raster });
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

const painted = (part: Image | Layer, page: Page): Image | Sprite =>
  "marks" in part ? (isWorthKeeping(part) ? keptSpriteOf : spriteOf)(part, page) : part;

const addTo = (band: Band, piece: Image | Sprite): void =>
  "raster" in piece ? copyInto(band, piece) : layOver(band, piece);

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

function copyInto(band: Band, { box: { x, y }, raster: { width, height, data } }: Image): void {
  const end = Math.min(band.bottom, y + height);
  if (end <= Math.max(band.top, y)) return;
  const [target, length] = [bytesOf(band.pixels), 4 * Math.min(width, band.width - x)];
  for (let row = Math.max(band.top, y); row < end; row++) {
    const start = 4 * (row - y) * width;
    target.set(data.subarray(start, start + length), 4 * ((row - band.top) * band.width + x));
  }
}

function layOver({ pixels: under, width, top, bottom }: Band, { box, pixels }: Sprite): void {
  const { x, y, width: length } = box;
  for (let row = Math.max(top, y), end = Math.min(bottom, y + box.height); row < end; row++) {
    const source = (row - y) * length;
    const target = (row - top) * width + x;
    for (let column = 0; column < length; column++) {
      const pixel = pixels[source + column] | 0;
      if (pixel !== 0) under[target + column] = over(pixel, under[target + column] | 0);
    }
  }
}

/** The first and third bytes, each times `share` / 255 and rounded. */
function scaled(bytes: number, share: number): number {
  const products = (Math.imul(bytes & 0xff00ff, share) + 0x800080) | 0;
  return ((products + ((products >> 8) & 0xff00ff)) >> 8) & 0xff00ff;
}

/** A premultiplied pixel over a straight one. */
function over(upper: number, lower: number): number {
  const alpha = upper >>> 24;
  if (lower >>> 24 === 255)
    return (upper + (scaled(lower, 255 - alpha) | (scaled(lower >> 8, 255 - alpha) << 8))) | 0;
  const shown = ((lower >>> 24) * (255 - alpha)) / 255;
  const total = alpha + shown;
  let pixel = (total + 0.5) << 24;
  for (let shift = 0; shift < 24; shift += 8)
    pixel |=
      ((255 * ((upper >> shift) & 255) + shown * ((lower >> shift) & 255)) / total + 0.5) << shift;
  return pixel;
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
