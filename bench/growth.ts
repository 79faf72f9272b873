import { rmSync } from "node:fs";
import { join } from "node:path";
import { type Run, ratio, type Section, timeOrbitals } from "./measure.js";

/** The default grids up to n = 7. */
const SAME_GRIDS = [
  ["--kinds", "cross", "--grid", "400"],
  ["--kinds", "3d-real,3d-complex", "--grid", "100"],
];

const pictureCount = (nmax: number): number => (nmax * (nmax + 1) * (2 * nmax + 1)) / 2;

export const growth: Section = async (folder) => {
  const render = (...words: string[]): Run => {
    const output = join(folder, "atlas");
    const run = timeOrbitals("render", ...words, "-o", output);
    rmSync(output, { recursive: true });
    return run;
  };
  const [small, large] = [7, 16].map((nmax) => {
    const runs = SAME_GRIDS.map((words) => render("--nmax", `${nmax}`, ...words));
    return {
      each: (1000 * (runs[0].seconds + runs[1].seconds)) / pictureCount(nmax),
      peak: Math.max(...runs.map((run) => run.peakMegabytes)),
    };
  });
  const [usual, huge] = [1600, 3840].map(
    (width) => render("-n", "6", "--size", `${width}x${0.75 * width}`).seconds / width ** 2,
  );
  const against = (a: number, b: number, unit: string): string =>
    `${ratio(a, b)} (${a.toFixed(0)} and ${b.toFixed(0)} ${unit})`;
  return [
    {
      what: "time per picture, n ≤ 16 ÷ n ≤ 7",
      measured: against(large.each, small.each, "ms"),
    },
    {
      what: "peak memory, n ≤ 16 ÷ n ≤ 7",
      measured: against(large.peak, small.peak, "MB"),
      target: "at most 1.15×",
    },
    {
      what: "time per pixel, 3840×2880 ÷ 1600×1200",
      measured: ratio(huge, usual),
      target: "at most 1×",
    },
  ];
};
