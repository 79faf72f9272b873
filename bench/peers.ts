import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { itemsOf, orbitalOf } from "../src/atlas/collections/hydrogen/selection.js";
import { hasJmol, jmolSeconds } from "./jmol.js";
import { median, pythonWith, type Result, ratio, type Section, timeOrbitals } from "./measure.js";

const SHELLS = [1, 2, 3, 4, 5, 6, 7].map((n) => ({ n }));
const ORBITALS = itemsOf({ names: SHELLS }, ["3d-real"]).map(({ state }) => orbitalOf(state));

export const peers: Section = async (folder) => {
  const once = (kinds: string): number =>
    timeOrbitals("render", "--kinds", kinds, "--force", "-o", join(folder, "atlas")).seconds;
  const render = (kinds: string): number => median([kinds, kinds, kinds].map(once));
  const steps = ORBITALS.map(({ n, l, m }) => `isosurface phase atomicOrbital ${n} ${l} ${m}`);
  const jmol = hasJmol() && jmolSeconds(folder, steps);
  const againstJmol = (kind: string): Result => {
    const ours = render(kind);
    return {
      what: `Jmol ÷ --kinds ${kind}`,
      measured: jmol
        ? `${ratio(jmol, ours)} (${jmol.toFixed(1)} and ${ours.toFixed(1)} s)`
        : `skipped: no jmol or xvfb (ours: ${ours.toFixed(1)} s)`,
      target: kind === "surface" ? "at least 5×" : undefined,
    };
  };
  const python = pythonWith("numpy, scipy, matplotlib");
  const usual = python && Number(execFileSync(python, ["bench/baseline.py", folder]));
  const ours = render("cross,3d-real,3d-complex") / ORBITALS.length;
  return [
    againstJmol("surface"),
    againstJmol("3d-real"),
    {
      what: "Matplotlib ÷ ours, per orbital",
      measured: usual
        ? `${(usual / ours).toFixed(0)}× (${usual.toFixed(1)} and ${ours.toFixed(2)} s)`
        : "skipped: no NumPy, SciPy or Matplotlib",
    },
  ];
};
