import { createRequire } from "node:module";
import type { Sharp } from "sharp";
import type { Figure } from "../../../renderers/figure/figure.js";
import { rasterise } from "../../../renderers/figure/rasterise.js";
import { ownsProcess } from "../../base/interrupt.js";
import type { Encoder, SharpSettings } from "./encoder.js";

/**
 * In pixels. A lossy WebP has 512 KB for the modes of all its blocks. Whether a larger picture
 * fits depends on what it shows; a lossless one has no such limit.
 */
const SAFE_LOSSY_WEBP = 50_000_000;

type SharpModule = typeof import("sharp").default;

/** One thread does not fight the worker pool, and no image is read twice. */
const COMMAND_SETTINGS: SharpSettings = { threads: 1, cache: { memory: 0, files: 0, items: 0 } };

let loaded: SharpModule | undefined;

/** sharp, loaded on first use. `settings` are for a thread to put back what its loading changes. */
export async function loadSharp(
  settings = ownsProcess() ? COMMAND_SETTINGS : undefined,
): Promise<SharpModule> {
  if (loaded) return loaded;
  // Its ES module imports JSON, which the earlier releases of Node 20 and 22 warn about.
  const sharp: SharpModule = createRequire(import.meta.url)("sharp");
  if (settings) {
    sharp.concurrency(settings.threads);
    sharp.cache(settings.cache);
  }
  loaded = sharp;
  return sharp;
}

export async function sharpSettings(): Promise<SharpSettings> {
  const sharp = await loadSharp();
  const { memory, files, items } = sharp.cache();
  const cache = { memory: memory.max, files: files.max, items: items.max };
  return { threads: sharp.concurrency(), cache };
}

/** A figure's pixels, ready for one of sharp's encoders. */
export async function imageOf(figure: Figure, alpha = !figure.background): Promise<Sharp> {
  const { width, height, data } = rasterise(figure);
  const sharp = await loadSharp();
  const image = sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
  if (figure.page.dpi) image.withDensity(figure.page.dpi);
  return alpha ? image : image.removeAlpha();
}

export const encodeWebp: Encoder = async (figure, { compress, fine }) => {
  const [image, best] = [await imageOf(figure), compress === "best"];
  const { width, height, pixelsPerUnit } = figure.page;
  return image
    .webp({ quality: fine ? 95 : 88, effort: best ? 5 : 2, smartSubsample: fine || best })
    .toBuffer()
    .catch((error) => {
      if (width * height * pixelsPerUnit ** 2 < SAFE_LOSSY_WEBP) throw error;
      return image.webp({ lossless: true, effort: 0 }).toBuffer();
    });
};

export const encodeJpeg: Encoder = async (figure, { compress }) =>
  (await imageOf(figure, false))
    .jpeg({ quality: 92, chromaSubsampling: "4:4:4", mozjpeg: compress === "best" })
    .toBuffer();

export const encodeAvif: Encoder = async (figure, { compress }) =>
  (await imageOf(figure)).avif({ quality: 65, effort: compress === "best" ? 4 : 1 }).toBuffer();
