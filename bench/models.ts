import { readFileSync } from "node:fs";
import { join } from "node:path";
import { median, type Section, timeOrbitals } from "./measure.js";

const OSCILLATOR = "solve --potential x^2/2 --from -10 --to 10 -n 0..9";

export const models: Section = async (folder) => {
  const seconds = (line: string, name: string): string => {
    const run = (): number => timeOrbitals(...line.split(" "), "-o", join(folder, name)).seconds;
    return `${median([run(), run(), run()]).toFixed(2)} s`;
  };
  const solving = seconds(OSCILLATOR, "levels.csv");
  const errors = readFileSync(join(folder, "levels.csv"), "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").map(Number))
    .map(([n, energy]) => Math.abs(energy - n - 0.5));
  return [
    {
      what: "solve: the oscillator's ten lowest levels",
      measured: `${solving}, largest error ${Math.max(...errors).toExponential(1)} hartree`,
      target: "< 1 s, < 1e-10",
    },
    {
      what: "a 2D state as a lit surface",
      measured: seconds("model oscillator2d --nx 2 --ny 3 --show surface", "state.png"),
    },
  ];
};
