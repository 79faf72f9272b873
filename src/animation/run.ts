import type { Raster } from "../../renderers/figure/figure.js";
import { writeFrameFolder } from "../formats/animation/frame-folder.js";
import { gifAnimation } from "../formats/animation/gif.js";
import { mp4Animation } from "../formats/animation/mp4.js";
import { webpAnimation } from "../formats/animation/webp.js";
import type { Look } from "../pictures/look.js";
import type { Picture } from "../pictures/picture.js";
import { inOrder } from "../work/in-order.js";
import { deliver, type Output } from "../work/output.js";
import type { Pool } from "../work/pool.js";
import type { Context } from "../work/work.js";

/** png is a folder of numbered frames. */
export type AnimationFormat = "gif" | "webp" | "mp4" | "png";

export interface AnimationRun {
  readonly frames: number;
  readonly fps: number;
  readonly jobs?: number;
  readonly output: Output<AnimationFormat>;
  /** Frame 0 to frames − 1, all of one size. They are asked for in any order. */
  pictureAt(frame: number): Picture;
}

/** A GIF's palette comes from this many frames, spread over the run. */
const PALETTE_FRAMES = 7;

/** Counts a frame as drawn. */
type Drawn = (frame: { readonly warnings?: readonly string[] }) => void;

export async function runAnimation(
  animation: AnimationRun,
  look: Look,
  context: Context,
): Promise<void> {
  const { frames, fps, jobs, output } = animation;
  // A warning about one frame, such as a slice that crosses a node, says nothing about the whole.
  const warned = new Map<string, number>();
  await context.withPool(jobs, (pool) =>
    context.withProgress({ count: frames, noun: "frame" }, async (progress) => {
      const drawn: Drawn = ({ warnings }) => {
        for (const warning of new Set(warnings))
          warned.set(warning, (warned.get(warning) ?? 0) + 1);
        progress.advance();
      };
      if (output.format === "png")
        return writeFrameFolder(output.path, stills(animation, "png", pool, drawn));
      const contents =
        output.format === "gif"
          ? gif(animation, look, pool, drawn)
          : output.format === "mp4"
            ? await mp4Animation(rasters(animation, pool, drawn), look, fps)
            : await webpAnimation(stills(animation, "webp", pool, drawn), look, fps);
      return deliver(context, { ...output, announce: false }, contents);
    }),
  );
  for (const [warning, count] of warned) if (count === frames) context.warn(warning);
  if (output.format === "gif" && look.transparent)
    context.warn("a GIF's pixels are either clear or opaque: use .webp for smooth edges");
  if (output.announce) await context.print(`${output.path}\n`);
}

async function* stills(
  { frames, pictureAt }: AnimationRun,
  format: "png" | "webp",
  pool: Pool,
  drawn: Drawn,
): AsyncGenerator<Uint8Array> {
  yield* inOrder(Array(frames).keys(), pool.mostInFlight, async (index) => {
    const still = await pool.render(pictureAt(index), { format, fine: true });
    drawn(still);
    return still.bytes;
  });
}

async function* rasters(
  { frames, pictureAt }: AnimationRun,
  pool: Pool,
  drawn: Drawn,
): AsyncGenerator<Raster> {
  yield* inOrder(Array(frames).keys(), pool.mostInFlight, async (index) => {
    const frame = await pool.frame(pictureAt(index));
    drawn(frame);
    return frame.raster;
  });
}

async function* gif(
  { frames, fps, pictureAt }: AnimationRun,
  look: Look,
  pool: Pool,
  drawn: Drawn,
): AsyncGenerator<Uint8Array> {
  const draw = async (index: number): Promise<Raster> => {
    const frame = await pool.frame(pictureAt(index));
    drawn(frame);
    return frame.raster;
  };
  const sampled = new Map<number, Promise<Raster>>();
  for (let i = 0; i < PALETTE_FRAMES; i++) {
    const index = Math.floor(((i + 0.5) * frames) / PALETTE_FRAMES);
    if (!sampled.has(index)) sampled.set(index, draw(index));
  }
  const samples = await Promise.all(sampled.values());
  const all = inOrder(
    Array(frames).keys(),
    pool.mostInFlight,
    (index) => sampled.get(index) ?? draw(index),
  );
  yield* gifAnimation(all, samples, look.transparent, fps);
}
