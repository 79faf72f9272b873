// Preloaded: suspends the process just before its first call of fs[STOP_CALL] on a path that ends in STOP_PATH.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const { STOP_CALL, STOP_PATH } = process.env;
const call = fs[STOP_CALL];
let stopped = false;

fs[STOP_CALL] = (...values) => {
  if (!stopped && values.some((value) => typeof value === "string" && value.endsWith(STOP_PATH))) {
    stopped = true;
    process.kill(process.pid, "SIGSTOP");
  }
  return call(...values);
};
syncBuiltinESMExports();
