import { IMAGE_FORMATS } from "../../formats/image/formats.js";
import { SLICE_OPTIONS } from "../../pictures/slice/options.js";
import { SUBJECT_HELP } from "../../sources/subject.js";
import { pictureWork } from "../../work/picture-work.js";
import { withRemarks } from "../../work/work.js";
import { defineCommand } from "../command.js";
import { planView, VIEW_COMMAND_OPTIONS } from "../view-command.js";

export const slice = defineCommand({
  name: "slice",
  summary: "draw a cross-section of a state",
  description: `Draws a state on a plane through it. Several states, or a subshell such as 3d, are drawn as panels on one scale.\n\n${SUBJECT_HELP}`,
  operands: "<state...>",
  flags: { ...SLICE_OPTIONS, ...VIEW_COMMAND_OPTIONS },
  common: ["output", "quantity", "plane", "offset", "contours", "nodes", "size", "theme"],
  examples: [
    "orbitals slice 3dz2 --quantity real --contours --nodes",
    "orbitals slice 4,2,1 --plane 1,1,0 --quantity all",
    "orbitals slice 2p --plane all --theme light -o 2p.png",
    "orbitals slice job.molden --mo homo --quantity real --contours",
  ],
  async plan(operands, values) {
    const { picture, output, subject } = await planView("slice", operands, values, IMAGE_FORMATS);
    return withRemarks(subject, pictureWork(picture, output));
  },
});
