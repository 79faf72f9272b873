import { ANIMATE_OPTIONS, planAnimation } from "../../animation/options.js";
import { COLOUR_BY_OPTIONS, FILE_OPTIONS } from "../../sources/molecule/options.js";
import { SUBJECT_HELP, subjectFrom } from "../../sources/subject.js";
import { withRemarks } from "../../work/work.js";
import { defineCommand } from "../command.js";

export const animate = defineCommand({
  name: "animate",
  summary: "turn a state, follow it in time, or sweep a slice through it",
  description: `Writes a looping GIF or WebP, an MP4 (with ffmpeg), or a folder of numbered PNGs. spin takes the camera once round the z axis, or round a leaning one if the picture is the same all round z; time follows a sum of shells through one beat; sweep moves a slice to and fro. The box, colour scale and levels are the same in all frames.\n\n${SUBJECT_HELP}`,
  operands: "<state...>",
  flags: { ...ANIMATE_OPTIONS, ...FILE_OPTIONS, ...COLOUR_BY_OPTIONS },
  common: ["output", "motion", "view", "frames", "size", "theme"],
  examples: [
    "orbitals animate 4fxyz --view surface --size 800x600 -o turntable.webp",
    'orbitals animate "1s + 2pz" --motion time --size 800x600 -o beat.gif',
    "orbitals animate 4dz2 --motion sweep --plane xy --frames 24 -o frames/",
    "orbitals animate job.molden --mo lumo --view surface -o lumo.mp4",
  ],
  async plan(operands, values) {
    const subject = await subjectFrom(operands, values, values.overlay ? "any" : "one");
    return withRemarks(subject, (await planAnimation(subject, values)).work);
  },
});
