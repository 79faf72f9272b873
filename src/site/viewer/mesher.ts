import type { Solid, SolidRequest } from "./solid.js";

/** The bundle of worker.ts, put here by the build: a page opened from a file may not load a worker. */
declare const WORKER_SOURCE: string;

/** A coarse surface comes first, so that the picture keeps up with the slider. */
const DRAFT_GRID = 45;

export interface MesherEvents {
  /** `final` unless a finer or newer solid is on its way. */
  made(solid: Solid, request: SolidRequest, final: boolean): void;
  failed(): void;
}

/** Starts the thread that computes solids. Of the requests made while it is busy, the last holds. */
export function startMesher({ made, failed }: MesherEvents): (request: SolidRequest) => void {
  const source = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  let worker: Worker | undefined;
  let waiting: SolidRequest[] = [];
  let running: SolidRequest | undefined;

  function next(): void {
    running = waiting.shift();
    if (!running) return;
    worker ??= Object.assign(new Worker(source), { onmessage: receive, onerror: giveUp });
    worker.postMessage(running);
  }
  function receive({ data }: MessageEvent<Solid>): void {
    if (running) made(data, running, waiting.length === 0);
    next();
  }
  function abandon(): void {
    worker?.terminate();
    [worker, running] = [undefined, undefined];
  }
  function giveUp(): void {
    abandon();
    failed();
  }
  return (request) => {
    // At high n a fine surface takes seconds, and nobody wants this one any more.
    if (running && running.grid !== DRAFT_GRID) abandon();
    const coarse = request.grid !== undefined && request.grid <= DRAFT_GRID;
    waiting = coarse ? [request] : [{ ...request, grid: DRAFT_GRID }, request];
    if (!running) next();
  };
}
