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
  const source = new Blob([WORKER_SOURCE], { type: "text/javascript" });
  const worker = new Worker(URL.createObjectURL(source));
  let waiting: SolidRequest[] = [];
  let running: SolidRequest | undefined;
  const next = (): void => {
    running = waiting.shift();
    if (running) worker.postMessage(running);
  };
  worker.onmessage = ({ data }: MessageEvent<Solid>) => {
    if (running) made(data, running, waiting.length === 0);
    next();
  };
  worker.onerror = () => {
    failed();
    next();
  };
  return (request) => {
    waiting = [{ ...request, grid: Math.min(DRAFT_GRID, request.grid ?? DRAFT_GRID) }, request];
    if (!running) next();
  };
}
