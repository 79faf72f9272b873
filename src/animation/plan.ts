import { extname } from "node:path";
import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { counted } from "../base/wording.js";
import { defaulted, grouped, optional } from "../options/option.js";
import { decimal, integer, oneOf, path } from "../options/types.js";
import type { Look } from "../pictures/look.js";
import { checkWritableFolder, isFolder, type Output, resolveOutput } from "../work/output.js";
import { checkTransparency } from "../work/picture-work.js";
import { JOBS_OPTION, type Work } from "../work/work.js";
import type { AnimationFormat, AnimationRun } from "./run.js";

const ANIMATION_FORMATS: readonly AnimationFormat[] = ["gif", "webp", "mp4", "png"];

/** Players slow down frames that are shorter than 20 ms in a GIF, or 11 ms in a WebP. */
const HIGHEST_FPS = { gif: 50, any: 90 };

export const ANIMATION_OPTIONS = grouped("Animation", {
  frames: defaulted("--frames <count>", "the number of frames", integer(1, LIMITS.frames), 60),
  fps: defaulted("--fps <rate>", "frames per second", decimal(0.01, HIGHEST_FPS.any), 20),
  jobs: JOBS_OPTION,
});

export const ANIMATION_OUTPUT_OPTIONS = grouped("Output", {
  output: optional(
    "-o, --output <file>",
    "a .gif, .webp or .mp4 file, or a folder for numbered PNG frames; - for standard output",
    path,
  ),
  format: optional(
    "--format <name>",
    "gif, webp, mp4, or png for a folder of frames (default: by the file's extension)",
    oneOf(ANIMATION_FORMATS),
  ),
});

const namesFolder = (output: string): boolean =>
  output !== "-" && (/[/\\]$/.test(output) || isFolder(output) || extname(output) === "");

/** Settles -o and --format. A folder gets the frames, unless --format asks for one file in it. */
export function resolveAnimationOutput(
  { output, format }: { readonly output?: string; readonly format?: string },
  stem: string,
): Output<AnimationFormat> {
  const chosen = ANIMATION_FORMATS.find((name) => name === format);
  if (format !== undefined && chosen === undefined)
    throw new InputError(
      `--format ${format} cannot move: use gif, webp, mp4, or png for a folder of frames`,
    );
  const folder = output !== undefined && namesFolder(output);
  if (output !== undefined && output !== "-" && !folder && !/\.(gif|webp|mp4)$/i.test(output))
    throw new InputError(
      `${output} cannot hold an animation: end its name in .gif, .webp or .mp4, or in / for a folder of frames`,
    );
  if (chosen !== "png" && (chosen !== undefined || !folder))
    return resolveOutput({ output, format: chosen }, ["gif", "webp", "mp4"], stem);
  if (output !== undefined && !folder)
    throw new InputError("--format png writes one file for each frame: name a folder with -o");
  checkWritableFolder(output ?? stem);
  return { path: output ?? stem, format: "png", announce: output === undefined };
}

function checkLimits({ frames, fps, output }: AnimationRun, { width, height }: Look): void {
  if (output.format === "gif" && fps > HIGHEST_FPS.gif)
    throw new InputError(
      `a GIF plays at most ${HIGHEST_FPS.gif} frames a second: lower --fps, or use .webp`,
    );
  const heldWhole = output.format === "gif" || output.format === "webp";
  if (heldWhole && frames * width * height > LIMITS.animationPixels) {
    throw new InputError(
      `${counted(frames, "frame")} of ${width}x${height} would pass the limit of ${LIMITS.animationPixels / 1e6} million pixels in a GIF or WebP: lower --frames or --size, or write a folder of frames with -o frames/`,
    );
  }
}

/** Checks an animation against the limits, and returns the work of drawing and writing it. */
export function animationWork(animation: AnimationRun): Work {
  const { look } = animation.pictureAt(0);
  checkLimits(animation, look);
  checkTransparency(look, animation.output.format);
  return async (context) => (await import("./run.js")).runAnimation(animation, look, context);
}
