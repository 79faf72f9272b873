import { once } from "node:events";
import { type Contents, piecesOf } from "../formats/files/atomic.js";
import { writeNamedFile } from "../formats/files/named-file.js";
import { type Context, NO_PROGRESS } from "../work/work.js";
import { showProgress } from "./progress.js";

/** The context of a command that has the process to itself. */
export function processContext(quiet: boolean): Context {
  return {
    quiet,
    terminal: process.stdout.isTTY === true,
    render: async (picture, encoding) =>
      (await import("../pictures/picture.js")).renderPicture(picture, encoding),
    withPool: async (jobs, use) => (await import("../work/pool.js")).withPool(jobs, use),
    withProgress: (workload, use) => (quiet ? use(NO_PROGRESS) : showProgress(workload, use)),
    write: writeNamedFile,
    print,
    note: (message) => {
      if (!quiet) process.stderr.write(`${message}\n`);
    },
    warn: (message) => process.stderr.write(`orbitals: warning: ${message}\n`),
  };
}

async function print(contents: Contents): Promise<void> {
  for await (const piece of piecesOf(contents)) {
    if (!process.stdout.write(piece)) await once(process.stdout, "drain");
  }
}
