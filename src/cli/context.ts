import { once } from "node:events";
import type { Contents } from "../formats/atomic.js";
import type { Context } from "./command.js";

/** The context of a command that has the process to itself. */
export function processContext(quiet: boolean): Context {
  return {
    quiet,
    terminal: process.stdout.isTTY === true,
    render: async (picture, encoding) =>
      (await import("../pictures/picture.js")).renderPicture(picture, encoding),
    print,
    note: (message) => {
      if (!quiet) process.stderr.write(`${message}\n`);
    },
    warn: (message) => process.stderr.write(`orbitals: warning: ${message}\n`),
  };
}

async function print(contents: Contents): Promise<void> {
  const whole = typeof contents === "string" || contents instanceof Uint8Array;
  for await (const piece of whole ? [contents] : contents) {
    if (!process.stdout.write(piece)) await once(process.stdout, "drain");
  }
}
