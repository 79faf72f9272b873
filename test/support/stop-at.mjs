// Preloaded: suspends the process just before its first call of fs[STOP_CALL] on a path that ends in STOP_PATH.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

const { STOP_CALL, STOP_PATH } = process.env;
const call = fs[STOP_CALL];
// Threads load this file too, and get the flag from the main one.
const stopped = getEnvironmentData("stopped") ?? new Int32Array(new SharedArrayBuffer(4));
setEnvironmentData("stopped", stopped);

fs[STOP_CALL] = (...values) => {
  if (
    !stopped[0] &&
    values.some((value) => typeof value === "string" && value.endsWith(STOP_PATH))
  ) {
    stopped[0] = 1;
    process.kill(process.pid, "SIGSTOP");
  }
  return call(...values);
};
syncBuiltinESMExports();
