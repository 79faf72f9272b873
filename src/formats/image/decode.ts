import { loadSharp } from "./sharp.js";

/** An image file, and what it is said to be. */
export interface ImageClaim {
  readonly bytes: Uint8Array;
  readonly format: string;
  readonly width: number;
  readonly height: number;
}

/** Decodes a whole image, and says what is wrong with it, if anything. */
export async function imageFault({
  bytes,
  format,
  width,
  height,
}: ImageClaim): Promise<string | undefined> {
  const sharp = await loadSharp();
  const image = sharp(bytes, { limitInputPixels: false });
  try {
    const header = await image.metadata();
    if (header.format !== (format === "avif" ? "heif" : format))
      return `holds ${header.format} in place of ${format}`;
    if (header.width !== width || header.height !== height)
      return `is ${header.width}x${header.height} in place of ${width}x${height}`;
    // A decoder that shares no code with the encoder does not share its mistakes.
    if (format === "png") (await import("pngjs")).PNG.sync.read(Buffer.from(bytes));
    else await image.raw().toBuffer();
    return undefined;
  } catch {
    return "does not decode";
  }
}
