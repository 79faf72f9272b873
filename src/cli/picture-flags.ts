import { InputError } from "../errors.js";
import { IMAGE_FORMATS } from "../formats/image.js";
import { LIMITS } from "../limits.js";
import { DEFAULT_LOOK, type Look } from "../pictures/look.js";
import type { Picture, PictureFormat } from "../pictures/picture.js";
import { grouped, type Work } from "./command.js";
import { defaulted, optional, type Parser, toggle, type ValuesOf } from "./flag.js";
import { deliver, type Output } from "./output.js";
import { anyText, oneOf, path } from "./parsers.js";

const SMALLEST_SIDE = 16;

const size: Parser<{ width: number; height: number }> = (text) => {
  const [width, height] = /^(\d+)[x×](\d+)$/i.exec(text.trim())?.slice(1).map(Number) ?? [0, 0];
  if ([width, height].every((side) => side >= SMALLEST_SIDE && side <= LIMITS.pictureSide))
    return { width, height };
  throw new InputError(
    `use WIDTHxHEIGHT, such as 1600x1200, each from ${SMALLEST_SIDE} to ${LIMITS.pictureSide} pixels`,
  );
};

export const LOOK_FLAGS = grouped("Picture", {
  size: defaulted(
    "--size <WxH>",
    "size in pixels",
    size,
    `${DEFAULT_LOOK.width}x${DEFAULT_LOOK.height}`,
  ),
  theme: defaulted("--theme <name>", "dark or light", oneOf(["dark", "light"]), DEFAULT_LOOK.theme),
  transparent: toggle("--transparent", "leave out the background"),
  bare: toggle("--bare", "leave out all text and axes"),
  title: optional("--title <text>", "a title of your own", anyText),
});

export function lookFrom({
  size,
  theme,
  transparent,
  bare,
  title,
}: ValuesOf<typeof LOOK_FLAGS>): Look {
  return { ...size, theme, transparent, bare, ...(title === undefined ? {} : { title }) };
}

/** -o and --format, for a command that writes one file in one of `formats`. */
export function outputFlags<const Format extends string>(formats: readonly Format[]) {
  return grouped("Output", {
    output: optional("-o, --output <file>", "the file to write; - for standard output", path),
    format: optional(
      "--format <name>",
      `${formats.join(", ")} (default: by the file's extension)`,
      oneOf(formats),
    ),
  });
}

export const IMAGE_OUTPUT_FLAGS = outputFlags(IMAGE_FORMATS);

export function checkTransparency(look: Look, format: string): void {
  if (look.transparent && format === "jpeg")
    throw new InputError("JPEG cannot be transparent: use png, webp or avif");
}

/** The work of drawing one picture to one file. */
export function pictureWork(picture: Picture, output: Output<PictureFormat>): Work {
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
