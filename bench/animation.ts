import { join } from "node:path";
import { type Result, type Run, type Section, timeOrbitals } from "./measure.js";

const FRAMES = 60;

export const animation: Section = async (folder) => {
  const run = (state: string, frames: number, file: string, ...flags: string[]): Run =>
    timeOrbitals(
      "animate",
      state,
      ...flags,
      "--size",
      "800x600",
      "--frames",
      `${frames}`,
      "-o",
      join(folder, file),
    );
  const result = (what: string, { seconds, peakMegabytes }: Run, target?: string): Result => ({
    what,
    measured: `${seconds.toFixed(1)} s, ${peakMegabytes.toFixed(0)} MB`,
    target,
  });
  const turntable = run("4fxyz", FRAMES, "turntable.webp");
  // Ten times 60 frames of this size would pass the limit of pixels in one file.
  const [short, long] = [50, 500].map((frames) => run("4fxyz", frames, `${frames}.webp`));
  return [
    result(`turntable, ${FRAMES} frames of 800×600, WebP`, turntable, "at most 8 s"),
    result("the same as a GIF", run("4fxyz", FRAMES, "turntable.gif")),
    result("a beat of 1s + 2pz, WebP", run("1s + 2pz", FRAMES, "beat.webp", "--motion", "time")),
    result("turntable, 500 frames, WebP", long),
    {
      what: "500 frames against 50",
      measured: `${(long.seconds / short.seconds).toFixed(1)}× the time`,
      target: "about 10×",
    },
  ];
};
