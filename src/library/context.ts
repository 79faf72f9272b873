import { setImmediate as nextTurn } from "node:timers/promises";
import { type Contents, piecesOf } from "../formats/files/atomic.js";
import { writeNamedFile } from "../formats/files/named-file.js";
import type { Context } from "../work/work.js";
import { optionWords } from "./options.js";
import type { RunOptions } from "./run-options.js";

/** The outside world for a program's run. What work prints is kept in `printed`. */
export function programContext(
  { signal, onProgress, onWarning }: RunOptions,
  printed: Uint8Array[],
): Context {
  async function* unlessAborted(contents: Contents): AsyncGenerator<string | Uint8Array> {
    for await (const piece of piecesOf(contents)) {
      signal?.throwIfAborted();
      yield piece;
      // The host's timers, and so its abort, get their turn.
      await nextTurn();
    }
    signal?.throwIfAborted();
  }
  return {
    quiet: true,
    terminal: false,
    signal,
    render: async (picture, encoding) =>
      (await import("../pictures/picture.js")).renderPicture(picture, encoding),
    withPool: async (jobs, use) => (await import("../work/pool.js")).withPool(jobs, use, signal),
    withProgress({ count: total, cost = total }, use) {
      let [done, spent] = [0, 0];
      const advance = (itemCost = 1): void => {
        [done, spent] = [done + 1, spent + itemCost];
        if (!signal?.aborted)
          onProgress?.({ done, total, fraction: done === total ? 1 : Math.min(1, spent / cost) });
      };
      return use({ advance, clear: () => {} });
    },
    write: (path, contents) => writeNamedFile(path, unlessAborted(contents)),
    async print(contents) {
      // A stream may use a piece's memory again.
      for await (const piece of unlessAborted(contents)) printed.push(Buffer.from(piece));
    },
    note: () => {},
    warn: (message) => onWarning?.(optionWords(message)),
  };
}
