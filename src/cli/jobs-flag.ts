import { optional } from "./flag.js";
import { integer } from "./parsers.js";

const MOST_JOBS = 256;

export const JOBS_FLAG = optional(
  "-j, --jobs <count>",
  "pictures drawn at once (default: one for each core, within the CPU quota and the memory)",
  integer(1, MOST_JOBS),
);
