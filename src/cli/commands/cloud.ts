import { IMAGE_FORMATS } from "../../formats/image/formats.js";
import { CLOUD_OPTIONS } from "../../pictures/volume/options.js";
import { SUBJECT_HELP } from "../../sources/subject.js";
import { pictureWork } from "../../work/picture-work.js";
import { withRemarks } from "../../work/work.js";
import { defineCommand } from "../command.js";
import { planView, VIEW_COMMAND_OPTIONS } from "../view-command.js";

export const cloud = defineCommand({
  name: "cloud",
  summary: "draw a state as a glowing cloud",
  description: `Draws the probability density as a lit body in a glowing halo, as fog or as dots. Several states, or a subshell such as 3d, are drawn as panels on one scale.\n\n${SUBJECT_HELP}`,
  operands: "<state...>",
  flags: { ...CLOUD_OPTIONS, ...VIEW_COMMAND_OPTIONS },
  common: ["output", "color", "style", "cutaway", "camera", "size", "theme"],
  examples: [
    "orbitals cloud 4,3,2 --color phase",
    "orbitals cloud 3dxy --style points",
    "orbitals cloud 4,1,0 --style fog --camera 30,10 -o 4p.webp",
    "orbitals cloud job.molden --mo lumo",
  ],
  async plan(operands, values) {
    const { picture, output, subject } = await planView("cloud", operands, values, IMAGE_FORMATS);
    return withRemarks(subject, pictureWork(picture, output));
  },
});
