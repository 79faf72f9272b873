import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Where Debian's jmol package puts it. */
const JMOL = "/usr/share/jmol/Jmol.jar";

export const hasJmol = (): boolean => existsSync(JMOL) && !spawnSync("xvfb-run", ["--help"]).error;

/** The wall time of one Jmol that runs `setup`, and then writes a PNG of 1600×1200 after each of `steps`. */
export function jmolSeconds(folder: string, steps: readonly string[], setup = ""): number {
  const pictures = mkdtempSync(join(folder, "jmol-"));
  const lines = steps.map((step, i) => `${step}; write image 1600 1200 PNG "${pictures}/${i}.png"`);
  const script = `${pictures}.spt`;
  writeFileSync(script, [setup, ...lines].join("\n"));
  const start = performance.now();
  execFileSync("xvfb-run", ["-a", "java", "-jar", JMOL, "-n", "-o", "-x", "-s", script], {
    stdio: "ignore",
  });
  const seconds = (performance.now() - start) / 1000;
  const drawn = readdirSync(pictures).length;
  if (drawn !== steps.length) throw new Error(`Jmol drew only ${drawn} pictures`);
  return seconds;
}
