import { spawnSync } from "node:child_process";
import { fockState, fockStates } from "../src/textbook/oscillator/fock-states.js";
import { median, pythonWith, type Result, type Section } from "./measure.js";

const [HIGHEST, COUNT, REACH, RUNS] = [100, 10_000, 20, 300];

interface Yardstick {
  readonly fresh: number;
  readonly reused: number;
  /** The highest level at every position. */
  readonly top: readonly number[];
  /** ψ₁₀₀₀(40) */
  readonly far: number;
}

/** The median time of a call, after as many calls to warm up. */
function milliseconds(work: () => void): number {
  const times = Array.from({ length: 2 * RUNS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return median(times.slice(RUNS));
}

function runNumba(): Yardstick | undefined {
  const python = pythonWith("numba");
  if (python === undefined) return undefined;
  const words = ["bench/fock.py", HIGHEST, COUNT, REACH, RUNS].map(String);
  const { status, stdout, stderr } = spawnSync(python, words, { encoding: "utf8" });
  if (status !== 0) throw new Error(`bench/fock.py failed: ${stderr}`);
  return JSON.parse(stdout) as Yardstick;
}

export const fock: Section = async () => {
  const x = new Float64Array(COUNT).map((_, i) => REACH * ((2 * i) / (COUNT - 1) - 1));
  const rows = fockStates(HIGHEST, x);
  const ours = {
    fresh: milliseconds(() => fockStates(HIGHEST, x)),
    reused: milliseconds(() => fockStates(HIGHEST, x, rows)),
  };
  const numba = runNumba();
  if (numba?.top.some((value, i) => !(Math.abs(value - rows[HIGHEST][i]) < 1e-11)))
    throw new Error("Numba's Fock states differ from ours");
  const timing = (memory: keyof typeof ours): Result => ({
    what: `n ≤ ${HIGHEST} at ${COUNT} positions, ${memory} memory`,
    measured: `${ours[memory].toFixed(2)} ms, ${
      numba
        ? `${(ours[memory] / numba[memory]).toFixed(2)}× Numba's ${numba[memory].toFixed(2)} ms`
        : "Numba skipped: not installed"
    }`,
    target: "≤ 1.5× Numba",
  });
  return [
    timing("fresh"),
    timing("reused"),
    {
      what: "ψ at n = 1000, x = 40",
      measured: `${fockState(1000, [40])[0].toFixed(12)}${numba ? `, Numba ${numba.far}` : ""}`,
      target: "0.172250520733",
    },
  ];
};
