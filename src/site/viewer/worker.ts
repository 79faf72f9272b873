import type { Source } from "../../sources/source.js";
import type { Job, Report } from "./mesher.js";
import { solidOf } from "./solid/solid.js";
import { unpackSource } from "./unpack.js";

const report = (what: Report): void => postMessage(what);

let sources: readonly Source[] = [];

addEventListener("message", async ({ data }: MessageEvent<Job>) => {
  try {
    if (data.sources) sources = await Promise.all(data.sources.map(unpackSource));
    report({ solid: solidOf(sources, data.options, (progress) => report({ progress })) });
  } catch (error) {
    report({ failure: (error as Error).message });
  }
});
