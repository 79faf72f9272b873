import { createRequire } from "node:module";
import type { Sharp } from "sharp";
import type { Raster } from "../../../renderers/figure/figure.js";

export const IMAGE_FORMATS = ["png", "webp", "jpeg", "avif"] as const;
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

export const COMPRESSIONS = ["fast", "best"] as const;
export type Compression = (typeof COMPRESSIONS)[number];

const ENCODERS: Record<ImageFormat, (image: Sharp, best: boolean, fine?: boolean) => Sharp> = {
  png: (image) => image.png({ compressionLevel: 7, adaptiveFiltering: true }),
  webp: (image, best, fine) =>
    image.webp({ quality: fine ? 95 : 88, effort: best ? 5 : 2, smartSubsample: fine || best }),
  jpeg: (image, best) => image.jpeg({ quality: 92, chromaSubsampling: "4:4:4", mozjpeg: best }),
  avif: (image, best) => image.avif({ quality: 65, effort: best ? 4 : 1 }),
};

/**
 * In pixels. A lossy WebP has 512 KB for the modes of all its blocks. Whether a larger picture
 * fits depends on what it shows; a lossless one has no such limit.
 */
const SAFE_LOSSY_WEBP = 50_000_000;

/** The one encoding that does without sharp: see png.ts. */
export const isFastPng = (encoding: { format: string; compress?: Compression }): boolean =>
  encoding.format === "png" && encoding.compress !== "best";

/** sharp, loaded on first use and kept to one thread, so that it does not fight the worker pool. */
export async function loadSharp(): Promise<typeof import("sharp").default> {
  // Its ES module imports JSON, which the earlier releases of Node 20 and 22 warn about.
  const sharp: typeof import("sharp").default = createRequire(import.meta.url)("sharp");
  sharp.concurrency(1);
  sharp.cache(false);
  return sharp;
}

export async function encodeImage(
  { width, height, data }: Raster,
  { format, compress, fine }: { format: ImageFormat; compress?: Compression; fine?: boolean },
  transparent: boolean,
): Promise<Uint8Array> {
  const sharp = await loadSharp();
  const image = sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
  const input = transparent ? image : image.removeAlpha();
  const bytes = await ENCODERS[format](input, compress === "best", fine)
    .toBuffer()
    .catch((error) => {
      if (format !== "webp" || width * height < SAFE_LOSSY_WEBP) throw error;
      return input.webp({ lossless: true, effort: 0 }).toBuffer();
    });
  return format === "png" ? (await import("./png-chunks.js")).withOwnMetadata(bytes) : bytes;
}
