import { cloud } from "./commands/cloud.js";
import { evaluate } from "./commands/eval.js";
import { model } from "./commands/model.js";
import { slice } from "./commands/slice.js";
import { surface } from "./commands/surface.js";
import type { CommandTable } from "./program.js";

export const COMMANDS: CommandTable = {
  // Many pictures at once.
  Atlas: [],

  // Hydrogen-like states.
  "One state": [slice, cloud, surface, evaluate],

  // Everything else of a first course.
  "Textbook systems": [model],
};
