import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { HEAVIEST_ELEMENT } from "../src/atoms/periodic-table.js";
import { median, type Result, ratio, type Section } from "./measure.js";

const RUNS = 7;
/** Uranium's total energy in this model, by dftatom, and the error allowed to both programs. */
const [URANIUM, ACCURACY] = [-25658.4178894, 5e-6];

/** With dx = 0.0125, or with xmin = −7, ld1.x misses the accuracy. */
const LD1_INPUT = `&input zed=92, config='[Rn] 5f3 6d1 7s2', dft='SLA-VWN', rel=0, iswitch=1,
  dx=0.008, xmin=-8 /
`;

interface Timed {
  readonly seconds: number;
  readonly printed: string;
}

/** The median processor time of a whole fresh process, user and system, on all its threads. */
function processorTime(words: readonly string[], folder: string, input = ""): Timed {
  const runs = Array.from({ length: RUNS }, () => {
    const { status, stdout, stderr } = spawnSync(
      "bash",
      ["-c", 'TIMEFORMAT="%3U %3S"; time "$@"', "bash", ...words],
      { cwd: folder, input, encoding: "utf8", env: { ...process.env, LC_ALL: "C" } },
    );
    if (status !== 0) throw new Error(`${words.join(" ")} failed: ${stderr}`);
    const [user, system] = stderr.trim().split(/\s/).slice(-2).map(Number);
    return { seconds: user + system, printed: stdout };
  });
  return { seconds: median(runs.map(({ seconds }) => seconds)), printed: runs[0].printed };
}

function uraniumError(program: string, energy: number): string {
  const error = Math.abs(energy - URANIUM);
  if (!(error < ACCURACY)) throw new Error(`${program} gives uranium ${energy} hartree`);
  return error.toExponential(0);
}

function againstLd1(ours: Timed, folder: string): string {
  if (spawnSync("bash", ["-c", "command -v ld1.x"]).status !== 0)
    return "ld1.x skipped: not installed";
  const { seconds, printed } = processorTime(["ld1.x"], folder, LD1_INPUT);
  const error = uraniumError("ld1.x", Number(/Etot =.*Ry,\s*(\S+) Ha/.exec(printed)?.[1]));
  return `${ratio(ours.seconds, seconds)} ld1.x's ${seconds.toFixed(3)} s (off by ${error})`;
}

export const atoms: Section = async (folder): Promise<Result[]> => {
  const script = join(folder, "solve.mjs");
  buildSync({
    entryPoints: [resolve("bench/solve-atoms.ts")],
    bundle: true,
    format: "esm",
    outfile: script,
  });
  const solving = (atomicNumbers: readonly number[]): Timed =>
    processorTime([process.execPath, script, ...atomicNumbers.map(String)], folder);
  const idle = solving([]);
  const uranium = solving([92]);
  const all = solving(Array.from({ length: HEAVIEST_ELEMENT }, (_, i) => i + 1));
  const error = uraniumError("the solver", Number(uranium.printed));
  return [
    {
      what: "uranium, processor time of a fresh process",
      measured: `${uranium.seconds.toFixed(3)} s (off by ${error} hartree), ${againstLd1(uranium, folder)}`,
      target: "≤ 2× ld1.x",
    },
    { what: "the same process with no atom to solve", measured: `${idle.seconds.toFixed(3)} s` },
    { what: `all ${HEAVIEST_ELEMENT} atoms`, measured: `${all.seconds.toFixed(2)} s` },
  ];
};
