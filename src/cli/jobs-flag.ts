import { optional } from "../options/option.js";
import { integer } from "../options/types.js";

const MOST_JOBS = 256;

export const JOBS_OPTION = optional(
  "-j, --jobs <count>",
  "pictures drawn at once (default: one for each core)",
  integer(1, MOST_JOBS),
);
