import { createRequire } from "node:module";
import { Piscina } from "piscina";
import { InputError } from "../base/errors.js";
import { cleaningUp, ownsProcess } from "../base/interrupt.js";
import type { Placement } from "../formats/files/place.js";
import type { ImageClaim } from "../formats/image/decode.js";
import type { SharpSettings } from "../formats/image/encoder.js";
import { isFastPng } from "../formats/image/formats.js";
import { sharpSettings } from "../formats/image/sharp.js";
import type { Encoding, Picture, RenderedPicture } from "../pictures/picture.js";
import { defaultThreads } from "./capacity.js";
import type {
  Frame,
  LooseDrawing,
  Outcome,
  PlacedPicture,
  Request,
  Task,
  ThreadSetting,
} from "./worker.js";

/** Threads that draw pictures. */
export interface Pool {
  /** How many requests to keep under way (see `inOrder`) so that no thread idles. */
  readonly mostInFlight: number;
  render(picture: Picture, encoding: Encoding): Promise<RenderedPicture>;
  /** Draws pictures back to back on one thread, so that they share what they can, and writes them there. */
  place(
    pictures: readonly Picture[],
    encoding: Encoding,
    placements: readonly Placement[],
  ): Promise<PlacedPicture[]>;
  frame(picture: Picture): Promise<Frame>;
  /** Unpainted, to be set into a larger page. */
  figure(picture: Picture): Promise<LooseDrawing>;
  /** Decodes an image, and says what is wrong with it, if anything. */
  imageFault(image: ImageClaim): Promise<string | undefined>;
}

/** One being drawn, one in hand, and two for the time that writing or an earlier result takes. */
const REQUESTS_PER_THREAD = 4;

/** A thread holds its next task while it works on one. */
const TASKS_PER_THREAD = 2;

/** A Piscina of one thread: a larger one starts all of them at once, or else later than needed. */
interface Thread {
  readonly piscina: Piscina<Task, Outcome>;
  tasks: number;
}

/** Lends `use` a pool of up to `most` threads. Each starts when a task finds all the others busy. */
export async function withPool<Value>(
  most: number = defaultThreads(),
  use: (pool: Pool) => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  signal?.throwIfAborted();
  const cancelled = new Int32Array(new SharedArrayBuffer(4));
  const running = new Set<Promise<unknown>>();
  const threads: Thread[] = [];
  const waiting: ((thread: Thread) => void)[] = [];
  let sharp: Promise<SharpSettings> | undefined;
  const cancel = (): void => void Atomics.store(cancelled, 0, 1);
  signal?.addEventListener("abort", cancel);

  function takeThread(): Thread | Promise<Thread> {
    if (threads.length < most && threads.every(({ tasks }) => tasks > 0))
      threads.push({ piscina: startThread(cancelled), tasks: 0 });
    const idlest = threads.reduce((a, b) => (b.tasks < a.tasks ? b : a));
    if (idlest.tasks === TASKS_PER_THREAD) return new Promise((take) => waiting.push(take));
    idlest.tasks++;
    return idlest;
  }

  async function onThread(requests: readonly Request[]): Promise<Outcome> {
    const thread = await takeThread();
    try {
      // This loads sharp here too: its libraries must stay for as long as any thread has used them.
      if (requests.some(needsSharp)) sharp ??= sharpSettings();
      return await thread.piscina.run({ requests, sharp: await sharp });
    } finally {
      const next = waiting.shift();
      if (next) next(thread);
      else thread.tasks--;
    }
  }

  async function run(requests: readonly Request[]): Promise<unknown[]> {
    if (cancelled[0]) throw new Error("the work was cancelled");
    const pending = onThread(requests);
    running.add(pending);
    const outcome = await pending.catch(threadDied).finally(() => running.delete(pending));
    if ("refusal" in outcome) throw new InputError(outcome.refusal);
    if ("failure" in outcome) throw outcome.failure;
    return outcome.answers;
  }

  // Ending a thread inside native code can abort the process, so each finishes its picture first.
  async function close(): Promise<void> {
    cancel();
    signal?.removeEventListener("abort", cancel);
    await Promise.allSettled(running);
    await Promise.all(threads.map(({ piscina }) => piscina.destroy()));
  }

  const pool: Pool = {
    mostInFlight: REQUESTS_PER_THREAD * most,
    render: async (picture, encoding) =>
      (await run([{ type: "render", picture, encoding }]))[0] as RenderedPicture,
    place: (pictures, encoding, placements) =>
      run(
        pictures.map((picture, i) => ({
          type: "place",
          picture,
          encoding,
          placement: placements[i],
        })),
      ) as Promise<PlacedPicture[]>,
    frame: async (picture) => (await run([{ type: "frame", picture }]))[0] as Frame,
    figure: async (picture) => (await run([{ type: "figure", picture }]))[0] as LooseDrawing,
    imageFault: async (image) => (await run([{ type: "decode", image }]))[0] as string | undefined,
  };
  return cleaningUp(close, () => use(pool).finally(close));
}

const needsSharp = (request: Request): boolean =>
  request.type === "decode" || ("encoding" in request && !isFastPng(request.encoding));

function startThread(cancelled: Int32Array): Piscina<Task, Outcome> {
  const piscina = new Piscina<Task, Outcome>({
    filename: createRequire(import.meta.url).resolve("#worker"),
    minThreads: 1,
    maxThreads: 1,
    concurrentTasksPerWorker: TASKS_PER_THREAD,
    atomics: "disabled",
    recordTiming: false,
    // Left to itself, this space grows through a long run, and the buffers it holds are freed later.
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
    workerData: { cancelled, mayTuneEngine: ownsProcess() } satisfies ThreadSetting,
    // The system's fonts are slow to scan, and would make pictures differ between machines.
    env: { ...process.env, DISABLE_SYSTEM_FONTS_LOAD: "1" },
  });
  // A thread that dies while idle is replaced; one that dies at work fails its task.
  piscina.on("error", () => {});
  return piscina;
}

/** A thread reports its failures as outcomes, so only its death rejects a task. */
function threadDied(cause: Error): never {
  throw new Error(
    `a drawing thread died (${cause.message}); run again, perhaps with fewer --jobs`,
    { cause },
  );
}
