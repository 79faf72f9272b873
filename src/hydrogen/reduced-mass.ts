import { CODATA } from "../base/constants.js";

const reduced = (a: number, b: number): number => (a * b) / (a + b);

/** The reduced masses of well-known atoms, in electron masses. */
export const REDUCED_MASSES: Readonly<Record<string, number>> = {
  hydrogen: reduced(1, CODATA.protonElectronMassRatio),
  deuterium: reduced(1, CODATA.deuteronElectronMassRatio),
  tritium: reduced(1, CODATA.tritonElectronMassRatio),
  helium: reduced(1, CODATA.alphaElectronMassRatio),
  positronium: reduced(1, 1),
  muonium: reduced(1, CODATA.muonElectronMassRatio),
  "muonic-hydrogen": reduced(CODATA.muonElectronMassRatio, CODATA.protonElectronMassRatio),
};
