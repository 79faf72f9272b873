import type { Contents } from "../formats/files/atomic.js";
import { optional } from "../options/option.js";
import { integer } from "../options/types.js";
import type { Encoding, Picture, RenderedPicture } from "../pictures/picture.js";
import type { Pool } from "./pool.js";

/** What there is to do. */
export interface Workload {
  readonly count: number;
  /** What is counted, in the singular: "picture", "frame". */
  readonly noun: string;
  /** The sum of the items' costs, if they differ. The time left is reckoned from it. */
  readonly cost?: number;
  /** It is over too soon for a person to watch. */
  readonly brief?: boolean;
}

export interface Progress {
  /** Counts one item as done. */
  advance(cost?: number): void;
  /** Makes room for other output on the terminal. The bar comes back by itself. */
  clear(): void;
}

export const NO_PROGRESS: Progress = { advance: () => {}, clear: () => {} };

/** The outside world, as work sees it. The command, each line of a batch and the library have their own. */
export interface Context {
  readonly quiet: boolean;
  /** Whether standard output is a terminal. */
  readonly terminal: boolean;
  /** Pools and writes heed it by themselves; other long work must look. */
  readonly signal?: AbortSignal;
  render(picture: Picture, encoding: Encoding): Promise<RenderedPicture>;
  /** For many pictures: lends a pool of up to `jobs` threads, or as many as the machine allows. */
  withPool<Value>(jobs: number | undefined, use: (pool: Pool) => Promise<Value>): Promise<Value>;
  withProgress<Value>(
    workload: Workload,
    use: (progress: Progress) => Promise<Value>,
  ): Promise<Value>;
  /** Writes a file that the user named: whole or not at all, and through a link or a FIFO. */
  write(path: string, contents: Contents): Promise<void>;
  /** Writes data to standard output. */
  print(contents: Contents): Promise<void>;
  /** A line on standard error, unless --quiet. */
  note(message: string): void;
  warn(message: string): void;
}

export type Work = (context: Context) => Promise<void>;

/** The same work, which first gives the warnings that planning it raised. */
export function withWarnings(warnings: readonly string[], work: Work): Work {
  return (context) => {
    for (const warning of warnings) context.warn(warning);
    return work(context);
  };
}

/** The same work, which first says what was assumed of its subject, and what was in doubt. */
export function withRemarks(
  { notes = [], warnings = [] }: { notes?: readonly string[]; warnings?: readonly string[] },
  work: Work,
): Work {
  return withWarnings(warnings, (context) => {
    for (const note of notes) context.note(note);
    return work(context);
  });
}

const MOST_JOBS = 256;

export const JOBS_OPTION = optional(
  "-j, --jobs <count>",
  "pictures drawn at once (default: one for each core, within the CPU quota and the memory)",
  integer(1, MOST_JOBS),
);
