import type { ViewerInput } from "./input.js";
import type { Solid, SolidOptions } from "./solid/solid.js";

/** The bundle of worker.ts, put here by the build: a page opened from a file may not load a worker. */
declare const WORKER_SOURCE: string;

/** A coarse surface comes first, so that the picture keeps up with the slider. It counts as this share of the work. */
const DRAFT = { grid: 45, share: 0.3 };
/** In milliseconds. A fine surface that has taken longer is dropped for a newer one, at the cost of a new thread. */
const PATIENCE = 400;

export interface Job {
  /** Left out if the thread has them already. */
  readonly sources?: readonly ViewerInput["source"][];
  readonly options: SolidOptions;
}

export type Report = { solid: Solid } | { progress: number } | { failure: string };

export interface MesherEvents {
  /** `final` unless a finer or newer solid is on its way. */
  made(solid: Solid, final: boolean): void;
  advanced(share: number): void;
  failed(reason: string): void;
}

interface Request {
  readonly input: ViewerInput;
  readonly options: SolidOptions;
  readonly isDraft?: boolean;
}

export interface Mesher {
  /** Of the requests made while it is busy, the last holds. */
  request(input: ViewerInput, options: SolidOptions): void;
  /** Nothing that was asked for so far will be reported. */
  forget(): void;
}

/** Starts the thread that computes solids. */
export function startMesher({ made, advanced, failed }: MesherEvents): Mesher {
  const script = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  let worker: Worker | undefined;
  let loaded: ViewerInput | undefined;
  let waiting: Request[] = [];
  let running: (Request & { since: number; forgotten?: boolean }) | undefined;

  function next(): void {
    const request = waiting.shift();
    running = request && { ...request, since: performance.now() };
    if (!request) return;
    const { input, options } = request;
    worker ??= Object.assign(new Worker(script), { onmessage: receive, onerror: giveUp });
    const sources = input === loaded ? undefined : [input.source, ...(input.others ?? [])];
    worker.postMessage({ sources, options } satisfies Job);
    loaded = input;
  }
  function receive({ data }: MessageEvent<Report>): void {
    if (!running) return;
    const { isDraft, forgotten } = running;
    if ("progress" in data) {
      const [from, to] = isDraft ? [0, DRAFT.share] : [DRAFT.share, 1];
      if (!forgotten) advanced(from + data.progress * (to - from));
      return;
    }
    const final = waiting.length === 0;
    next();
    if (forgotten) return;
    if ("solid" in data) made(data.solid, final);
    else if (final) failed(data.failure);
  }
  function abandon(): void {
    worker?.terminate();
    [worker, running, loaded] = [undefined, undefined, undefined];
  }
  function giveUp(): void {
    abandon();
    failed("this browser could not compute the surface");
  }
  return {
    request(input, options) {
      if (running && !running.isDraft && performance.now() - running.since > PATIENCE) abandon();
      const draft = { input, options: { ...options, grid: DRAFT.grid }, isDraft: true };
      waiting = [...((options.grid ?? Infinity) > DRAFT.grid ? [draft] : []), { input, options }];
      if (!running) next();
    },
    forget() {
      waiting = [];
      if (running) running.forgotten = true;
    },
  };
}
