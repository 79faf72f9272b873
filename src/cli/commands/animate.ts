import { checkView } from "../../pictures/check-view.js";
import { ANIMATION_OUTPUT_FLAGS, animationWork, resolveAnimationOutput } from "../animation.js";
import { defineCommand, withWarnings } from "../command.js";
import { filmFrom, MOTION_FLAGS, motionFrom, stillFrom } from "../motion-flags.js";
import { STATE_HELP, stemFrom } from "../state-flags.js";

export const animate = defineCommand({
  name: "animate",
  summary: "turn a state, follow it in time, or sweep a slice through it",
  description: `Writes a looping GIF or WebP, or a folder of numbered PNGs. spin takes the camera once round the z axis, or round a leaning one if the picture is the same all round z; time follows a sum of shells through one beat; sweep moves a slice to and fro. The box, colour scale and levels are the same in all frames.\n\n${STATE_HELP}`,
  operands: "<state...>",
  flags: { ...MOTION_FLAGS, ...ANIMATION_OUTPUT_FLAGS },
  examples: [
    "orbitals animate 4fxyz --view surface --size 800x600 -o turntable.webp",
    'orbitals animate "1s + 2pz" --motion time --size 800x600 -o beat.gif',
    "orbitals animate 4dz2 --motion sweep --plane xy --frames 24 -o frames/",
  ],
  async plan(operands, values) {
    const { frames, fps, jobs } = values;
    const still = stillFrom(operands, values);
    checkView(still);
    const stem = `${stemFrom(operands, still.states, still.unit)}-${motionFrom(values)}`;
    const output = resolveAnimationOutput(values, stem);
    const { at, warnings } = await filmFrom(still, values);
    const work = animationWork({ frames, fps, jobs, output, pictureAt: (i) => at(i / frames) });
    return withWarnings(warnings, work);
  },
});
