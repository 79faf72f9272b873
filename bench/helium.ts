import { readFileSync } from "node:fs";
import { join } from "node:path";
import { median, type Section, timeOrbitals } from "./measure.js";

/** The ground state for a fixed nucleus, in hartree. */
const EXACT = -2.9037243770341;

export const helium: Section = async (folder) =>
  [6, 8].map((degree) => {
    const file = join(folder, "helium.csv");
    const run = (): number =>
      timeOrbitals("model", "helium", "--degree", `${degree}`, "-o", file).seconds;
    const seconds = median([run(), run(), run()]);
    const [keys, cells] = readFileSync(file, "utf8")
      .split("\n")
      .map((line) => line.split(","));
    const excess = Number(cells[keys.indexOf("energy")]) - EXACT;
    return {
      what: `model helium --degree ${degree}, at the best ζ`,
      measured: `${seconds.toFixed(2)} s, ${excess.toExponential(1)} hartree above exact`,
      target: "< 2 s, from 0 to 2e-6",
    };
  });
