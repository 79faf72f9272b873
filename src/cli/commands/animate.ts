import { ANIMATE_OPTIONS, planAnimation } from "../../animation/options.js";
import { STATE_HELP } from "../../sources/hydrogen/options.js";
import { subjectFrom } from "../../sources/subject.js";
import { defineCommand } from "../command.js";

export const animate = defineCommand({
  name: "animate",
  summary: "turn a state, follow it in time, or sweep a slice through it",
  description: `Writes a looping GIF or WebP, an MP4 (with ffmpeg), or a folder of numbered PNGs. spin takes the camera once round the z axis, or round a leaning one if the picture is the same all round z; time follows a sum of shells through one beat; sweep moves a slice to and fro. The box, colour scale and levels are the same in all frames.\n\n${STATE_HELP}`,
  operands: "<state...>",
  flags: ANIMATE_OPTIONS,
  examples: [
    "orbitals animate 4fxyz --view surface --size 800x600 -o turntable.webp",
    'orbitals animate "1s + 2pz" --motion time --size 800x600 -o beat.gif',
    "orbitals animate 4dz2 --motion sweep --plane xy --frames 24 -o frames/",
  ],
  plan: async (operands, values) =>
    (
      await planAnimation(
        await subjectFrom(operands, values, values.overlay ? "any" : "one"),
        values,
      )
    ).work,
});
