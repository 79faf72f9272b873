import { animate } from "./commands/animate.js";
import { batch } from "./commands/batch.js";
import { cloud } from "./commands/cloud.js";
import { completion } from "./commands/completion.js";
import { evaluate } from "./commands/eval.js";
import { exportCommand } from "./commands/export.js";
import { info } from "./commands/info.js";
import { merge } from "./commands/merge.js";
import { model } from "./commands/model.js";
import { radial } from "./commands/radial.js";
import { render } from "./commands/render.js";
import { sheet } from "./commands/sheet.js";
import { site } from "./commands/site.js";
import { slice } from "./commands/slice.js";
import { solve } from "./commands/solve.js";
import { spectrum } from "./commands/spectrum.js";
import { surface } from "./commands/surface.js";
import { verify } from "./commands/verify.js";
import type { CommandTable } from "./program.js";

export const COMMANDS: CommandTable = {
  // Many pictures at once.
  Atlas: [render, merge, verify, sheet, site, batch(() => COMMANDS)],

  // Of hydrogen, a real atom or a molecule.
  "One state": [slice, cloud, surface, radial, evaluate, info, exportCommand, animate],

  // Everything else of a first course.
  "Textbook systems": [model, solve, spectrum],

  Shell: [completion(() => COMMANDS)],
};
