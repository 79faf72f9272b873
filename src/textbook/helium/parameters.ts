import type { About, Interval } from "../shared/numerics/model.js";

// Apart from the model, so that the command line can list it without loading the matrix library.

export const ZETA_RANGE: Interval = [0.01, 1000];

export const HELIUM: About<"charge" | "lambda"> = {
  name: "helium",
  title: "Helium",
  summary: "two electrons: perturbation, variation, CI and Hylleraas",
  examples: [
    "orbitals model helium --lab",
    "orbitals model helium --method hylleraas --degree 6",
    "orbitals model helium --method variational -o zeta.png",
    "orbitals model helium -Z 1 --terms 3 --show coefficients",
  ],
  parameters: {
    charge: { help: "the nuclear charge Z", dimension: "number", fallback: 2, range: [1, 100] },
    lambda: { help: "the strength of the repulsion, λ/r₁₂", dimension: "number", range: [0, 1] },
  },
};
