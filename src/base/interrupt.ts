import { constants } from "node:os";

type Cleanup = () => void | Promise<void>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** How long the pictures in hand may take to finish after Ctrl-C, in milliseconds. */
const PATIENCE = 2000;

const cleanups = new Set<Cleanup>();
let interrupted = false;
let owned = false;

/** The command says this first. The library never does: signals and global settings are its host's. */
export function ownProcess(): void {
  owned = true;
}

export const ownsProcess = (): boolean => owned;

export const isInterrupted = (): boolean => interrupted;

/**
 * Runs `work`, and calls `cleanup` if the process is told to stop meanwhile. Signals are caught
 * only while there is something to clean up: a handler could not run during a long calculation.
 */
export async function cleaningUp<Value>(
  cleanup: Cleanup,
  work: () => Promise<Value>,
): Promise<Value> {
  if (!owned) return work();
  if (interrupted) await new Promise(() => {});
  if (cleanups.size === 0) for (const signal of SIGNALS) process.on(signal, stop);
  cleanups.add(cleanup);
  try {
    return await work();
  } finally {
    cleanups.delete(cleanup);
    if (cleanups.size === 0) for (const signal of SIGNALS) process.off(signal, stop);
  }
}

function stop(signal: (typeof SIGNALS)[number]): void {
  // Exiting would tear down a thread inside native code, which can abort. A signal cannot.
  const die = (): void => {
    for (const name of SIGNALS) process.off(name, stop);
    process.kill(process.pid, signal);
  };
  if (interrupted) {
    die();
    return;
  }
  setTimeout(die, PATIENCE);
  void exitCleanly(128 + constants.signals[signal]);
}

/** Cleans up, the latest work first, and ends the process. */
export async function exitCleanly(status: number): Promise<never> {
  interrupted = true;
  await Promise.allSettled([...cleanups].reverse().map(async (cleanup) => cleanup()));
  process.exit(status);
}
