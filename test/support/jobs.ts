// A chemist's folder: small files from several programs.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "./cli.js";
import { fchkText, madeUpWavefunction, moldenText, referenceText } from "./molecules.js";

/** Writes texts by their names into a new folder, and gives their paths. */
export function writeJobs(texts, folder = scratchFolder()) {
  return Object.entries(texts).map(([name, text]) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  });
}

/** Six orbitals, of which three are occupied. */
export const smallMolden = (top = 1, convention = "standard") =>
  moldenText(madeUpWavefunction(top, true), convention);

const smallFchk = () => fchkText(madeUpWavefunction(1, true, 8));

export const mixedJobs = () => ({
  "orca/job.molden": smallMolden(3, "orca"),
  "xtb/job.molden": referenceText("xtb_hsoh.molden"),
  "gaussian.fchk": smallFchk(),
});

/** As a job that was killed leaves it. */
export const cutShort = (text) => text.slice(0, text.lastIndexOf("\n", text.length - 40));
