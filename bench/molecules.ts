// The inputs were made for this project: caffeine by Psi4 1.3.2 (RHF/def2-SVP), and a flake of
// graphene, C174H38, whose Molden file of 21 MB is computed here by xtb.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { hasJmol, jmolSeconds } from "./jmol.js";
import { median, type Result, type Run, ratio, type Section, timeOrbitals } from "./measure.js";

/** Caffeine's HOMO−9 to LUMO+9. */
const [FIRST, COUNT] = [42, 20];
const ROUNDS = 3;

/** The processor time of all the processes that this one has waited for. Linux counts it in hundredths. */
function childSeconds(): number {
  const fields = readFileSync("/proc/self/stat", "utf8").split(") ")[1].split(" ");
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

function withProcessorTime(wallSeconds: () => number): { wall: number; processor: number } {
  const before = childSeconds();
  return { wall: wallSeconds(), processor: childSeconds() - before };
}

const rounds = <Value>(round: () => Value): Value[] => Array.from({ length: ROUNDS }, round);

function compared(what: string, pairs: readonly number[][], target?: string): Result {
  const [part, whole] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  const measured = `${ratio(part, whole)} (${part.toFixed(1)} and ${whole.toFixed(1)} s)`;
  return { what, measured, target };
}

function againstJmol(folder: string, file: string, ours: () => Run): Result[] {
  const what = "20 orbitals of caffeine ÷ Jmol";
  if (!hasJmol()) return [{ what, measured: "skipped: no jmol or xvfb" }];
  const steps = Array.from({ length: COUNT }, (_, i) => `mo ${FIRST + i}`);
  const setup = `load "${file}"; mo fill nomesh translucent`;
  const times = rounds(() => [
    withProcessorTime(() => ours().seconds),
    withProcessorTime(() => jmolSeconds(folder, steps, setup)),
  ]);
  const by = (clock: "wall" | "processor") => times.map((pair) => pair.map((each) => each[clock]));
  return [
    compared(what, by("wall"), "at most 0.33×"),
    compared("the same in processor time", by("processor")),
  ];
}

/** Nothing if xtb is not installed. */
function flakeIn(folder: string): string | undefined {
  const { error, stderr } = spawnSync("xtb", [resolve("bench/molecules/flake.xyz"), "--molden"], {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const file = join(folder, "molden.input");
  if (!error && !existsSync(file)) throw new Error(`xtb failed: ${stderr}`);
  return error ? undefined : file;
}

export const molecules: Section = async (folder) => {
  const caffeine = join(folder, "caffeine.molden");
  writeFileSync(caffeine, gunzipSync(readFileSync("bench/molecules/caffeine.molden.gz")));
  const render = (file: string, orbitals = "homo-4..lumo+4"): Run =>
    timeOrbitals("render", file, "--mo", orbitals, "--force", "-o", join(folder, "atlas"));
  const twenty = (): Run => render(caffeine, `${FIRST}..${FIRST + COUNT - 1}`);
  const { seconds, peakMegabytes } = twenty();
  const [flake, what] = [flakeIn(folder), "10 orbitals, of 212 atoms ÷ of caffeine"];
  return [
    { what: "20 orbitals of caffeine", measured: `${seconds.toFixed(1)} s` },
    { what: "peak memory", measured: `${peakMegabytes.toFixed(0)} MB`, target: "600 MB" },
    ...againstJmol(folder, caffeine, twenty),
    flake
      ? compared(
          what,
          rounds(() => [render(flake).seconds, render(caffeine).seconds]),
          "at most 10×",
        )
      : { what, measured: "skipped: no xtb" },
  ];
};
