import { radialFunction } from "../../hydrogen/radial.js";
import { shellEnergy } from "../../hydrogen/state.js";
import { central } from "../shared/numerics/central.js";
import { defineModel } from "../shared/numerics/model.js";

/** V = −charge/r. n is the principal quantum number, from l + 1. */
export const hydrogen = defineModel(
  {
    name: "hydrogen",
    title: "Hydrogen-like atom",
    summary: "one electron and a nucleus, V = −Z/r",
    examples: [
      "orbitals model hydrogen --lab",
      "orbitals model hydrogen -l 1 --show wavefunction -o p.png",
    ],
    coordinate: "r",
    parameters: {
      charge: { help: "the nuclear charge Z", dimension: "number", range: [1e-6, 1e6] },
      mass: { help: "the reduced mass", dimension: "mass" },
    },
  },
  ({ charge, mass }) =>
    central({
      mass,
      lowest: (l) => l + 1,
      potential: (r) => -charge / r,
      energy: (n) => shellEnergy(n, { charge, reducedMass: mass }),
      radialFunction: (n, l) => radialFunction(n, l, charge * mass),
      turningPoints(n, l) {
        const reach = Math.sqrt(n * n - l * (l + 1));
        return [(n * (n - reach)) / (charge * mass), (n * (n + reach)) / (charge * mass)];
      },
    }),
);
