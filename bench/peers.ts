import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { itemsOf, orbitalOf } from "../src/atlas/collections/hydrogen/selection.js";
import { pythonWith, type Result, ratio, type Section, timeOrbitals } from "./measure.js";

/** Where Debian's jmol package puts it. */
const JMOL = "/usr/share/jmol/Jmol.jar";
const SHELLS = [1, 2, 3, 4, 5, 6, 7].map((n) => ({ n }));
const ORBITALS = itemsOf({ names: SHELLS }, ["3d-real"]).map(({ state }) => orbitalOf(state));

function jmolSeconds(folder: string): number | undefined {
  if (!existsSync(JMOL) || spawnSync("xvfb-run", ["--help"]).error) return undefined;
  const lines = ORBITALS.map(
    ({ n, l, m }) =>
      `isosurface phase atomicOrbital ${n} ${l} ${m}; write image 1600 1200 PNG "${folder}/jmol_${n}_${l}_${m}.png"`,
  );
  const script = join(folder, "orbitals.spt");
  writeFileSync(script, lines.join("\n"));
  const start = performance.now();
  execFileSync("xvfb-run", ["-a", "java", "-jar", JMOL, "-n", "-o", "-x", "-s", script], {
    stdio: "ignore",
  });
  const seconds = (performance.now() - start) / 1000;
  const drawn = readdirSync(folder).filter((name) => name.startsWith("jmol_")).length;
  if (drawn !== ORBITALS.length) throw new Error(`Jmol drew only ${drawn} pictures`);
  return seconds;
}

export const peers: Section = async (folder) => {
  const render = (kinds: string): number =>
    timeOrbitals("render", "--kinds", kinds, "--force", "-o", join(folder, "atlas")).seconds;
  const jmol = jmolSeconds(folder);
  const againstJmol = (kind: string): Result => {
    const ours = render(kind);
    return {
      what: `Jmol ÷ --kinds ${kind}`,
      measured: jmol
        ? `${ratio(jmol, ours)} (${jmol.toFixed(1)} and ${ours.toFixed(1)} s)`
        : `skipped: no jmol or xvfb (ours: ${ours.toFixed(1)} s)`,
      target: "at least 3×",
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
