import { workerData } from "piscina";
import type { Raster } from "../../renderers/figure/figure.js";
import { rasterise } from "../../renderers/figure/rasterise.js";
import { isInputError } from "../errors.js";
import {
  drawPicture,
  type Encoding,
  type Picture,
  type RenderedPicture,
  renderPicture,
} from "../pictures/picture.js";

/** A picture's raw pixels, for an animation. */
export interface Frame extends Omit<RenderedPicture, "bytes"> {
  readonly raster: Raster;
}

/** Pictures that one thread draws back to back: as files, or without an encoding as frames. */
export interface Task {
  readonly pictures: readonly Picture[];
  readonly encoding?: Encoding;
}

/** An error loses its class between threads, so bad input travels as a value. */
export type Outcome =
  { readonly drawn: (RenderedPicture | Frame)[] } | { readonly refusal: string };

/** Set to 1 by the pool when no more pictures are wanted. */
const cancelled = workerData as Int32Array;

async function frameOf(picture: Picture): Promise<Frame> {
  const { figure, ...facts } = await drawPicture(picture);
  return { ...facts, raster: rasterise(figure) };
}

async function perform({ pictures, encoding }: Task): Promise<Outcome> {
  const drawn: (RenderedPicture | Frame)[] = [];
  for (const picture of pictures) {
    if (Atomics.load(cancelled, 0)) throw new Error("the work was cancelled");
    try {
      drawn.push(await (encoding ? renderPicture(picture, encoding) : frameOf(picture)));
    } catch (error) {
      if (isInputError(error)) return { refusal: error.message };
      throw error;
    }
  }
  return { drawn };
}

let latest: Promise<unknown> = Promise.resolve();

/** A thread holds its next task while it works on one, so it never waits for the main thread. */
export default function enqueue(task: Task): Promise<Outcome> {
  // The pause lets the last result leave before this task takes the thread.
  const pause = (): Promise<void> => new Promise((resume) => setImmediate(resume));
  const outcome = latest.then(pause, pause).then(() => perform(task));
  latest = outcome;
  return outcome;
}
