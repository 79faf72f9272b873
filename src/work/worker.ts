import { setFlagsFromString } from "node:v8";
import { workerData } from "piscina";
import type { Figure, Raster } from "../../renderers/figure/figure.js";
import { rasterise } from "../../renderers/figure/rasterise.js";
import { isInputError } from "../base/errors.js";
import { type FileFacts, type Placement, placeFile } from "../formats/files/place.js";
import { type ImageClaim, imageFault } from "../formats/image/decode.js";
import type { SharpSettings } from "../formats/image/encoder.js";
import { loadSharp } from "../formats/image/sharp.js";
import type { Drawing, Legend } from "../pictures/look.js";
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

/** A picture that is to be part of a larger one. */
export interface LooseDrawing extends Omit<Drawing, "legend"> {
  readonly legend?: Legend;
}

/** A picture that is in its file. */
export type PlacedPicture = Omit<RenderedPicture, "bytes"> & FileFacts;

/** One thing for a thread to do. */
export type Request =
  | { readonly type: "render"; readonly picture: Picture; readonly encoding: Encoding }
  | {
      readonly type: "place";
      readonly picture: Picture;
      readonly encoding: Encoding;
      readonly placement: Placement;
    }
  | { readonly type: "frame" | "figure"; readonly picture: Picture }
  | { readonly type: "decode"; readonly image: ImageClaim };

/** Requests that one thread answers back to back. */
export interface Task {
  readonly requests: readonly Request[];
  /** Those of the process, if a request needs sharp. */
  readonly sharp?: SharpSettings;
}

/** An error loses its class between threads, so bad input travels as a value. */
export type Outcome =
  { readonly answers: unknown[] } | { readonly refusal: string } | { readonly failure: unknown };

export interface ThreadSetting {
  /** Set to 1 by the pool when no more pictures are wanted. */
  readonly cancelled: Int32Array;
  /** V8's flags hold for the whole process, which may be a host's. */
  readonly mayTuneEngine: boolean;
}

const { cancelled, mayTuneEngine } = workerData as ThreadSetting;

// Node 20 would spend a tenth of an atlas's time optimising, once for each thread, code that hardly
// counts, and a twentieth on collecting small or idle heaps in full. The flags belong to its version
// of V8. Set before a thread starts, they would void Node's own cache of compiled code.
if (mayTuneEngine && process.versions.node.startsWith("20."))
  setFlagsFromString(
    "--interrupt-budget=1000000 --heap-growing-percent=300 --memory-reducer-single-gc",
  );

async function answer(request: Request): Promise<unknown> {
  if (request.type === "render") return renderPicture(request.picture, request.encoding);
  if (request.type === "place") {
    const { bytes, ...facts } = await renderPicture(request.picture, request.encoding);
    return { ...facts, ...(await placeFile(request.placement, bytes, { extent: facts.extent })) };
  }
  if (request.type === "decode") return imageFault(request.image);
  const { figure, legend, ...facts } = await drawPicture(request.picture);
  if (request.type === "figure")
    return { ...facts, figure: withOwnPixels(figure), legend: legend?.() };
  return { ...facts, raster: rasterise(figure) };
}

/** An image may be a part of a larger buffer, all of which would be copied to the main thread. */
const withOwnPixels = (figure: Figure): Figure => ({
  ...figure,
  marks: figure.marks.map((mark) =>
    mark.type === "image"
      ? { ...mark, raster: { ...mark.raster, data: mark.raster.data.slice() } }
      : mark,
  ),
});

async function perform({ requests, sharp }: Task): Promise<Outcome> {
  const answers: unknown[] = [];
  for (const request of requests) {
    if (Atomics.load(cancelled, 0)) return { failure: new Error("the work was cancelled") };
    try {
      if (sharp) await loadSharp(sharp);
      answers.push(await answer(request));
    } catch (error) {
      return isInputError(error) ? { refusal: error.message } : { failure: error };
    }
  }
  return { answers };
}

let latest: Promise<unknown> = Promise.resolve();

/** A thread holds its next task while it works on one, so it never waits for the main thread. */
export default function enqueue(task: Task): Promise<Outcome> {
  // The pause lets the last result leave before this task takes the thread.
  const pause = (): Promise<void> => new Promise((resume) => setImmediate(resume));
  const outcome = latest.then(pause).then(() => perform(task));
  latest = outcome;
  return outcome;
}
