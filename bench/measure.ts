import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const BIN = resolve("bin/orbitals.js");

/** One line of the report. */
export interface Result {
  readonly what: string;
  readonly measured: string;
  readonly target?: string;
}

/** One part of the benchmark. It works in `folder`, which is removed afterwards. */
export type Section = (folder: string) => Promise<Result[]>;

export interface Run {
  readonly seconds: number;
  readonly peakMegabytes: number;
  /** User and system time, of all threads. */
  readonly processorSeconds: number;
  /** The main thread's part of it, where the system tells. */
  readonly mainThreadSeconds?: number;
}

const REPORT_USAGE = resolve("bench/report-usage.cjs");

/** The times and the peak resident memory of a whole Node process. */
export function timeNode(words: readonly string[]): Run {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--require", REPORT_USAGE, ...words], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  if (status !== 0) throw new Error(`node ${words.join(" ")} failed: ${output[2]}`);
  return {
    seconds: (performance.now() - start) / 1000,
    ...JSON.parse(`${output[3]}`),
  };
}

export const timeOrbitals = (...words: string[]): Run => timeNode([BIN, ...words, "-q"]);

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

export async function inScratchFolder<Value>(
  use: (folder: string) => Promise<Value>,
): Promise<Value> {
  const folder = mkdtempSync(join(tmpdir(), "orbitals-bench-"));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const ratio = (part: number, whole: number): string => `${(part / whole).toFixed(2)}×`;

/** A Python that has these modules. Debian's serve only the system's, which need not be first on the path. */
export const pythonWith = (modules: string): string | undefined =>
  ["python3", "/usr/bin/python3"].find(
    (name) => spawnSync(name, ["-c", `import ${modules}`]).status === 0,
  );
