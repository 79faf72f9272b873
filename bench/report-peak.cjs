// Loaded into a measured process: writes its peak resident memory, in KiB, to descriptor 3.
const { existsSync, readFileSync, writeSync } = require("node:fs");

const STATUS = "/proc/self/status";

// On Linux, maxRSS starts at the peak of the process that this one was forked from.
const peak = () =>
  existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1]
    : process.resourceUsage().maxRSS;

if (require("node:worker_threads").isMainThread)
  process.on("exit", () => writeSync(3, `${peak()}`));
