import type { Box, Figure, Mark, Raster } from "../../../renderers/figure/figure.js";
import { loadSharp } from "../../formats/image/sharp.js";
import type { Entry } from "../collections/collection.js";
import { cellWidthFor, type SheetOptions } from "./sheet-size.js";

/** Every WebGL device of today takes a texture of this size. */
const DEFAULT_LONGEST_SIDE = 4096;

/** Empty pixels between frames, so that a filtered texture does not bleed from one into the next. */
const GUTTER = 2;

export interface SpriteSheet {
  readonly width: number;
  readonly height: number;
  /** Where each entry goes, in pixels. */
  readonly frames: readonly Box[];
}

/** Packs equal frames, in the shape of the first picture, into a sheet that is about square. */
export function spriteSheetOf(entries: readonly Entry[], options: SheetOptions): SpriteSheet {
  const { look } = entries[0].recipe.options;
  const tallness = look.height / look.width;
  const columns = Math.min(entries.length, Math.ceil(Math.sqrt(entries.length * tallness)));
  const rows = Math.ceil(entries.length / columns);
  const fitting = (side: number): number =>
    Math.floor(Math.min(side / columns - GUTTER, (side / rows - GUTTER) / tallness));
  const width = cellWidthFor(
    fitting,
    options.cell,
    Math.min(look.width, fitting(DEFAULT_LONGEST_SIDE)),
  );
  const height = Math.max(1, Math.floor((width * look.height) / look.width));
  return {
    width: columns * (width + GUTTER) - GUTTER,
    height: rows * (height + GUTTER) - GUTTER,
    frames: entries.map((_, i) => ({
      x: (i % columns) * (width + GUTTER),
      y: Math.floor(i / columns) * (height + GUTTER),
      width,
      height,
    })),
  };
}

/** A picture's file as pixels that fit a frame, never stretched. */
export async function fittedRaster(file: Uint8Array, { width, height }: Box): Promise<Raster> {
  const sharp = await loadSharp();
  const data = await sharp(file, { limitInputPixels: false })
    .ensureAlpha()
    .resize(width, height, { fit: "contain", background: "#0000" })
    .raw()
    .toBuffer();
  return { width, height, data };
}

export function spriteFigure(
  { width, height, frames }: SpriteSheet,
  rasters: readonly Raster[],
): Figure {
  return {
    page: { width, height, pixelsPerUnit: 1 },
    background: undefined,
    marks: rasters.map((raster, i): Mark => ({ type: "image", box: frames[i], raster })),
  };
}

/** TexturePacker's "JSON (Hash)" layout, which PixiJS and Phaser read. Frames are named by their paths. */
export function spriteMap(entries: readonly Entry[], sheet: SpriteSheet, image: string): string {
  const frames = sheet.frames.map(({ x, y, width: w, height: h }, i) => [
    entries[i].path,
    {
      frame: { x, y, w, h },
      rotated: false,
      trimmed: false,
      spriteSourceSize: { x: 0, y: 0, w, h },
      sourceSize: { w, h },
    },
  ]);
  const size = { w: sheet.width, h: sheet.height };
  const meta = {
    app: "orbital-atlas",
    version: "1.0",
    image,
    format: "RGBA8888",
    size,
    scale: "1",
  };
  return `${JSON.stringify({ frames: Object.fromEntries(frames), meta }, null, 2)}\n`;
}
