import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { Piscina } from "piscina";
import { InputError } from "../base/errors.js";
import { cleaningUp } from "../base/interrupt.js";
import type { ImageClaim } from "../formats/image/decode.js";
import { isFastPng, loadSharp } from "../formats/image/encode.js";
import type { Encoding, Picture, RenderedPicture } from "../pictures/picture.js";
import type { Frame, Outcome, Task } from "./worker.js";

/** Threads that draw pictures. */
export interface Pool {
  /** How many requests to keep under way (see `inOrder`) so that no thread idles. */
  readonly mostInFlight: number;
  /** Draws pictures back to back on one thread, which lets them share what they have in common. */
  render(pictures: readonly Picture[], encoding: Encoding): Promise<RenderedPicture[]>;
  frame(picture: Picture): Promise<Frame>;
  /** Decodes an image, and says what is wrong with it, if anything. */
  imageFault(image: ImageClaim): Promise<string | undefined>;
}

/** One being drawn, one in hand, and two for the time that writing or an earlier result takes. */
const REQUESTS_PER_THREAD = 4;

/** Lends `use` a pool of up to `threads` threads, all cores by default. They start when first needed. */
export async function withPool<Value>(
  threads: number = availableParallelism(),
  use: (pool: Pool) => Promise<Value>,
): Promise<Value> {
  const cancelled = new Int32Array(new SharedArrayBuffer(4));
  const running = new Set<Promise<unknown>>();
  let piscina: Piscina<Task, Outcome> | undefined;

  async function run(task: Task): Promise<unknown[]> {
    if (cancelled[0]) throw new Error("the work was cancelled");
    piscina ??= startThreads(threads, cancelled);
    // sharp's native libraries must stay loaded for as long as any thread has used them.
    if (task.some(needsSharp)) loadSharp().catch(() => {});
    const pending = piscina.run(task);
    running.add(pending);
    const outcome = await pending.catch(threadDied).finally(() => running.delete(pending));
    if ("refusal" in outcome) throw new InputError(outcome.refusal);
    if ("failure" in outcome) throw outcome.failure;
    return outcome.answers;
  }

  // Ending a thread inside native code can abort the process, so each finishes its picture first.
  async function close(): Promise<void> {
    Atomics.store(cancelled, 0, 1);
    await Promise.allSettled(running);
    await piscina?.destroy();
  }

  const pool: Pool = {
    mostInFlight: REQUESTS_PER_THREAD * threads,
    render: (pictures, encoding) =>
      run(pictures.map((picture) => ({ type: "render", picture, encoding }))) as Promise<
        RenderedPicture[]
      >,
    frame: async (picture) => (await run([{ type: "frame", picture }]))[0] as Frame,
    imageFault: async (image) => (await run([{ type: "decode", image }]))[0] as string | undefined,
  };
  return cleaningUp(close, () => use(pool).finally(close));
}

const needsSharp = (request: Task[number]): boolean =>
  request.type === "decode" || (request.type === "render" && !isFastPng(request.encoding));

function startThreads(threads: number, cancelled: Int32Array): Piscina<Task, Outcome> {
  // Node 20 would spend a tenth of an atlas's time optimising, once for each thread, code that hardly
  // counts. The flag belongs to its version of V8.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1000000");
  const piscina = new Piscina<Task, Outcome>({
    filename: createRequire(import.meta.url).resolve("#worker"),
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: 2,
    atomics: "disabled",
    recordTiming: false,
    // Left to itself, this space grows through a long run, and the buffers it holds are freed later.
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
    workerData: cancelled,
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
