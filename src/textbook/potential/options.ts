import { LIMITS } from "../../base/limits.js";
import { grouped, optional } from "../../options/option.js";
import { anyText, integer, withChoices } from "../../options/types.js";
import { MASS, SIGNED } from "../shared/numerics/model.js";
import { LINE_OPTIONS } from "../shared/reports/options.js";
import { parameterOptions, quantity, UNIT_OPTIONS } from "../shared/reports/quantities.js";
import { PRESET_PARAMETERS, PRESETS } from "./presets.js";

export const SOLVE_PARAMETERS = { mass: MASS };

export const POTENTIAL_OPTIONS = {
  ...parameterOptions(SOLVE_PARAMETERS),
  ...parameterOptions(PRESET_PARAMETERS),
  ...LINE_OPTIONS,
  ...UNIT_OPTIONS,
  ...grouped("Model", {
    potential: optional(
      "--potential <file|V>",
      `a formula in x, a file with the columns x and V (- for standard input), or one of ${[...PRESETS.keys()].join(", ")}`,
      withChoices<string>([...PRESETS.keys()], (given) => anyText(given)),
    ),
    from: optional(
      "--from <length>",
      "the left end (default: the file's or the preset's)",
      quantity("length", SIGNED),
    ),
    to: optional("--to <length>", "the right end", quantity("length", SIGNED)),
    grid: optional(
      "--grid <cells>",
      "a fixed number of cells, in place of refining",
      integer(LIMITS.cells.low, LIMITS.cells.high),
    ),
  }),
};
