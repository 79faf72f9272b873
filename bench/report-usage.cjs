// Loaded into a measured process: writes what it has used, as JSON, to descriptor 3.
const { existsSync, readFileSync, writeSync } = require("node:fs");

const STATUS = "/proc/self/status";

// On Linux, maxRSS starts at the peak of the process that this one was forked from.
const peak = () =>
  existsSync(STATUS)
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1])
    : process.resourceUsage().maxRSS;

const SCHEDULER = "/proc/thread-self/schedstat";

function usage() {
  const { user, system } = process.cpuUsage();
  return {
    peakMegabytes: (peak() * 1024) / 1e6,
    processorSeconds: (user + system) / 1e6,
    mainThreadSeconds: existsSync(SCHEDULER)
      ? Number.parseInt(readFileSync(SCHEDULER, "utf8"), 10) / 1e9
      : undefined,
  };
}

if (require("node:worker_threads").isMainThread)
  process.on("exit", () => writeSync(3, JSON.stringify(usage())));
