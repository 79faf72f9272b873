import { cleaningUp } from "../base/interrupt.js";
import { counted } from "../base/wording.js";
import type { Progress, Workload } from "../work/work.js";
import { NO_PROGRESS } from "../work/work.js";

/** Shows progress on standard error while `use` runs: a bar on a terminal, else a few lines. */
export function showProgress<Value>(
  workload: Workload,
  use: (progress: Progress) => Promise<Value>,
): Promise<Value> {
  if (workload.count < 2 || workload.brief) return use(NO_PROGRESS);
  const terminal = process.stderr.isTTY && process.env.TERM !== "dumb";
  return terminal ? withBar(workload, use) : use(plainLines(workload));
}

/** "0.4 s", "12 s", "3 min 5 s", "2 h 10 min" */
export function duration(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole < 10 ? seconds.toFixed(1) : whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor(whole / 60) % 60} min`;
}

/** Keeps count, and words it: "120 of 420 pictures, 14 s left". */
function tally({ count, noun, cost = count }: Workload) {
  const start = performance.now();
  let [done, spent] = [0, 0];
  return {
    add(itemCost = 1): number {
      spent += itemCost;
      return ++done;
    },
    text(): string {
      const left = ((performance.now() - start) / 1000) * Math.max(0, cost / spent - 1);
      const time = done > 0 ? `, ${duration(left)} left` : "";
      return `${done.toLocaleString("en")} of ${counted(count, noun)}${time}`;
    },
  };
}

const PLAIN_LINES = 4;
const FEWEST_WORTH_LINES = 20;

function plainLines(workload: Workload): Progress {
  if (workload.count < FEWEST_WORTH_LINES) return NO_PROGRESS;
  const { add, text } = tally(workload);
  const step = Math.ceil(workload.count / (PLAIN_LINES + 1));
  return {
    ...NO_PROGRESS,
    advance(cost) {
      const done = add(cost);
      if (done % step === 0 && done < workload.count) process.stderr.write(`${text()}\n`);
    },
  };
}

async function withBar<Value>(
  workload: Workload,
  use: (progress: Progress) => Promise<Value>,
): Promise<Value> {
  const { SingleBar, Presets } = (await import("cli-progress")).default;
  const { add, text } = tally(workload);
  // Neither the cursor nor line wrap is switched off, so even kill -9 leaves the terminal as it was.
  const bar = new SingleBar(
    {
      format: "{bar} {text}",
      barsize: 30,
      hideCursor: false,
      linewrap: true,
      clearOnComplete: true,
      forceRedraw: true,
      gracefulExit: false,
    },
    Presets.shades_classic,
  );
  const stop = (): void => bar.stop();
  const progress: Progress = {
    advance: (cost) => bar.update(add(cost), { text: text() }),
    clear: () => process.stderr.write("\r\x1b[K"),
  };
  return cleaningUp(stop, () => {
    bar.start(workload.count, 0, { text: text() });
    return use(progress).finally(stop);
  });
}
