import { randomInt } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  statSync,
  utimes,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { cleaningUp, isInterrupted } from "../../base/interrupt.js";
import { errorCode } from "../../formats/files/system-error.js";

/** Process id, a random number, host and process namespace. Release 1.0's claims are plain files. */
const CLAIM_NAME = /^\.orbitals-(\d+)-\d+@(([^+]*).*)\.lock$/;
const REVOKED_NAME = /^\.orbitals-.*\.lock\.revoked$/;

/** In milliseconds. A claim that is not renewed is revoked: its run has died, or sleeps. */
const RENEWAL = 2000;
const LIFETIME = 30_000;
const RETRY = 200;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** Where this process's id means this process. Containers may share a host name, and ids too. */
function idScope(): string {
  const host = encodeURIComponent(hostname());
  try {
    return `${host}+${readlinkSync("/proc/self/ns/pid").replace(/\D/g, "")}`;
  } catch {
    return host;
  }
}

/**
 * Runs `use` while no other run can change the folder. Each run makes a claim, a folder with a
 * name of its own, and then looks for others, so two never both go ahead.
 *
 * The claim is also a fence: `use` must make every change by renaming a file out of it or into
 * it. Once another run has taken it away, all such renames fail, wherever its owner was stopped,
 * and `use` starts again under a new claim. So taking a live run for dead only costs time.
 */
export async function withLock<Value>(
  folder: string,
  { note, signal }: { note(message: string): void; readonly signal?: AbortSignal },
  use: (claim: string) => Promise<Value>,
): Promise<Value> {
  const scope = idScope();
  for (let tries = 0; ; tries++) {
    signal?.throwIfAborted();
    const name = `.orbitals-${process.pid}-${randomInt(2 ** 47)}@${scope}.lock`;
    const claim = join(folder, name);
    const withdraw = (): void => void revoke(claim);
    const done = await cleaningUp(withdraw, async () => {
      mkdirSync(claim);
      const renewal = setInterval(() => utimes(claim, new Date(), new Date(), () => {}), RENEWAL);
      try {
        const holder = otherHolder(folder, name, scope);
        if (holder === undefined) return { value: await use(claim) };
        if (tries === 1) note(`waiting for ${holder} to finish with ${folder}`);
      } catch (error) {
        if (isInterrupted() || existsSync(claim) || !existsSync(folder)) throw error;
        note(`another run took over ${folder} meanwhile; going on from what is there now`);
        tries = -1;
      } finally {
        clearInterval(renewal);
        withdraw();
      }
      return undefined;
    });
    if (done) return done.value;
    await sleep(RETRY * (0.5 + Math.random()));
  }
}

/** Names a live run that claims the folder, and revokes the claims of the others. */
function otherHolder(folder: string, ownName: string, ownScope: string): string | undefined {
  const now = statSync(join(folder, ownName)).mtimeMs;
  for (const name of readdirSync(folder)) {
    const claim = join(folder, name);
    if (REVOKED_NAME.test(name)) discard(claim);
    const [, id, scope, host] = CLAIM_NAME.exec(name) ?? [];
    if (id === undefined || name === ownName) continue;
    const ended = scope === ownScope && !isRunning(Number(id));
    const silent = now - (statSync(claim, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= LIFETIME;
    if (!((ended || silent) && revoke(claim))) return `process ${id} on ${host}`;
  }
  return undefined;
}

/** Takes a claim away in one step. Windows refuses while its owner has a file open in it. */
function revoke(claim: string): boolean {
  const revoked = `${claim}.revoked`;
  try {
    renameSync(claim, revoked);
  } catch (error) {
    return errorCode(error) === "ENOENT";
  }
  discard(revoked);
  return true;
}

function discard(revoked: string): void {
  try {
    rmSync(revoked, { recursive: true, force: true, maxRetries: 2 });
  } catch {
    // Another user's, perhaps. It is in nobody's way, and the next run tries again.
  }
}
