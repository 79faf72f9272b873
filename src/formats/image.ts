import type { Sharp } from "sharp";
import type { Raster } from "../../renderers/figure/figure.js";

export const IMAGE_FORMATS = ["png", "webp", "jpeg", "avif"] as const;
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

const ENCODERS: Record<ImageFormat, (image: Sharp) => Sharp> = {
  png: (image) => image.png({ compressionLevel: 2 }),
  webp: (image) => image.webp({ quality: 88, effort: 2, smartSubsample: true }),
  jpeg: (image) => image.jpeg({ quality: 92, chromaSubsampling: "4:4:4" }),
  avif: (image) => image.avif({ quality: 65, effort: 1 }),
};

/** sharp, loaded on first use and kept to one thread, so that it does not fight the worker pool. */
export async function loadSharp(): Promise<typeof import("sharp").default> {
  const { default: sharp } = await import("sharp");
  sharp.concurrency(1);
  sharp.cache(false);
  return sharp;
}

export async function encodeImage(
  { width, height, data }: Raster,
  format: ImageFormat,
  transparent: boolean,
): Promise<Uint8Array> {
  const sharp = await loadSharp();
  const image = sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
  return ENCODERS[format](transparent ? image : image.removeAlpha()).toBuffer();
}
