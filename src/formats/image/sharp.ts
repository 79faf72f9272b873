import { createRequire } from "node:module";
import type { Sharp } from "sharp";
import type { Figure } from "../../../renderers/figure/figure.js";
import { rasterise } from "../../../renderers/figure/rasterise.js";
import type { Encoder } from "./encoder.js";

/**
 * In pixels. A lossy WebP has 512 KB for the modes of all its blocks. Whether a larger picture
 * fits depends on what it shows; a lossless one has no such limit.
 */
const SAFE_LOSSY_WEBP = 50_000_000;

/** sharp, loaded on first use and kept to one thread, so that it does not fight the worker pool. */
export async function loadSharp(): Promise<typeof import("sharp").default> {
  // Its ES module imports JSON, which the earlier releases of Node 20 and 22 warn about.
  const sharp: typeof import("sharp").default = createRequire(import.meta.url)("sharp");
  sharp.concurrency(1);
  sharp.cache(false);
  return sharp;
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
