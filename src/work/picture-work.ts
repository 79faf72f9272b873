import { InputError } from "../base/errors.js";
import { IMAGE_FORMATS, type ImageFormat } from "../formats/image/formats.js";
import type { Look } from "../pictures/look.js";
import type { Picture } from "../pictures/picture.js";
import { deliver, type Output, outputOptions } from "./output.js";
import type { Work } from "./work.js";

export const IMAGE_OUTPUT_OPTIONS = outputOptions(IMAGE_FORMATS);

export function checkTransparency(look: Look, format: string): void {
  if (look.transparent && format === "jpeg")
    throw new InputError("JPEG cannot be transparent: use png, webp or avif");
  if (look.transparent && format === "mp4")
    throw new InputError("MP4 cannot be transparent: use .webp, or give a --background");
}

/** The work of drawing one picture to one file. */
export function pictureWork(picture: Picture, output: Output<ImageFormat>): Work {
  checkTransparency(picture.look, output.format);
  return async (context) => {
    const {
      bytes,
      notes = [],
      warnings = [],
    } = await context.render(picture, { format: output.format });
    for (const note of notes) context.note(note);
    for (const warning of warnings) context.warn(warning);
    await deliver(context, output, bytes);
  };
}
