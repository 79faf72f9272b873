import { model } from "./commands/model.js";
import type { CommandTable } from "./program.js";

export const COMMANDS: CommandTable = {
  // Many pictures at once.
  Atlas: [],

  // Hydrogen-like states.
  "One state": [],

  // Everything else of a first course.
  "Textbook systems": [model],
};
