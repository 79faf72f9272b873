import { readdirSync, rmSync, statSync, utimes, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { cleaningUp } from "../../base/interrupt.js";
import { errorCode } from "../../formats/files/system-error.js";

const CLAIM_NAME = /^\.orbitals-(\d+)-\d+@(.*)\.lock$/;
const HOST = encodeURIComponent(hostname());

/** In milliseconds. A claim that is not renewed is void: its run died on another machine. */
const RENEWAL = 2000;
const LIFETIME = 30_000;
const RETRY = 200;

const ownClaims = new Set<string>();
let claimed = 0;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/**
 * Runs `use` while no other run has the folder. Each run files a claim under a name of its own
 * and then looks for others, so two can never both go ahead, and a dead run's claim can be
 * removed without a race.
 */
export async function withLock<Value>(
  folder: string,
  onWait: (holder: string) => void,
  use: () => Promise<Value>,
): Promise<Value> {
  const name = `.orbitals-${process.pid}-${claimed++}@${HOST}.lock`;
  const claim = join(folder, name);
  const withdraw = (): void => {
    if (ownClaims.delete(name)) rmSync(claim, { force: true });
  };
  const renewal = setInterval(() => utimes(claim, new Date(), new Date(), () => {}), RENEWAL);
  return cleaningUp(withdraw, async () => {
    try {
      for (let tries = 0; ; tries++) {
        writeFileSync(claim, "");
        ownClaims.add(name);
        const holder = otherHolder(folder, name);
        if (holder === undefined) return await use();
        withdraw();
        if (tries === 1) onWait(holder);
        await sleep(RETRY * (0.5 + Math.random()));
      }
    } finally {
      clearInterval(renewal);
      withdraw();
    }
  });
}

/** Names a live run that claims the folder, and removes the claims of dead ones. */
function otherHolder(folder: string, ownName: string): string | undefined {
  const changed = (name: string): number =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  for (const name of readdirSync(folder)) {
    const [, id, host] = CLAIM_NAME.exec(name) ?? [];
    if (id === undefined || name === ownName) continue;
    const pid = Number(id);
    const ended = host === HOST && !(pid === process.pid ? ownClaims.has(name) : isRunning(pid));
    if (!ended && changed(ownName) - changed(name) < LIFETIME) return `process ${pid} on ${host}`;
    rmSync(join(folder, name), { force: true });
  }
  return undefined;
}
