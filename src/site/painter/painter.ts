import type { ViewOptions } from "../../atlas/store/recipe.js";
import type { Source } from "../../sources/source.js";
import type { PackedSource } from "../viewer/unpack.js";

/** The bundle of worker.ts, put here by the build: a page opened from a file may not load a worker. */
declare const PAINTER_SOURCE: string;

export interface PaintRequest {
  readonly view: ViewOptions;
  readonly source: Source | PackedSource;
}

/** A PNG, or the reason why there is none. */
export type Painting = { readonly png: Blob } | { readonly failure: string };

/** Draws a picture with the command line's own code. A request that a later one overtakes never settles. */
export type Paint = (request: PaintRequest) => Promise<Painting>;

let worker: Worker | undefined;
let address: string | undefined;
let busy = false;

export const paint: Paint = (request) =>
  new Promise((settle) => {
    const abandon = (): void => {
      worker?.terminate();
      [worker, busy] = [undefined, false];
    };
    if (busy) abandon();
    address ??= URL.createObjectURL(new Blob([PAINTER_SOURCE], { type: "text/javascript" }));
    worker ??= new Worker(address);
    worker.onmessage = ({ data }: MessageEvent<Painting>) => {
      busy = false;
      settle(data);
    };
    worker.onerror = () => {
      abandon();
      settle({ failure: "this browser could not draw it" });
    };
    busy = true;
    worker.postMessage(request);
  });
