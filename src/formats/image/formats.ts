import type { Figure } from "../../../renderers/figure/figure.js";
import type { Effort, Encoder } from "./encoder.js";

/** Every format that a figure can be written in. Each is loaded when it is first asked for. */
const ENCODERS = {
  png: async () => (await import("./png.js")).encodePng,
  webp: async () => (await import("./sharp.js")).encodeWebp,
  jpeg: async () => (await import("./sharp.js")).encodeJpeg,
  avif: async () => (await import("./sharp.js")).encodeAvif,
  svg: async () => (await import("./svg.js")).encodeSvg,
  pdf: async () => (await import("../../../renderers/figure/pdf.js")).pdfOf,
} satisfies Record<string, () => Promise<Encoder>>;

export type ImageFormat = keyof typeof ENCODERS;
export const IMAGE_FORMATS = Object.keys(ENCODERS) as ImageFormat[];

export interface Encoding extends Effort {
  readonly format: ImageFormat;
}

export async function encoderOf({
  format,
  ...effort
}: Encoding): Promise<(figure: Figure) => ReturnType<Encoder>> {
  const encode: Encoder = await ENCODERS[format]();
  return (figure) => encode(figure, effort);
}

/** The one encoding of pixels that does without sharp: see png.ts. */
export const isFastPng = ({ format, compress }: Encoding): boolean =>
  format === "png" && compress !== "best";
