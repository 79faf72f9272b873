import { weightedLaguerre } from "../../math/laguerre.js";
import { central } from "../shared/numerics/central.js";
import { defineModel, MASS, STIFFNESS } from "../shared/numerics/model.js";

/** V = kr²/2 in three dimensions. n counts the radial nodes. */
export const sphericalOscillator = defineModel(
  {
    name: "spherical-oscillator",
    title: "Spherical oscillator",
    summary: "the oscillator in space, V = kr²/2",
    examples: ["orbitals model spherical-oscillator -n 0..2 -l 0..4 -o shells.png"],
    coordinate: "r",
    parameters: { k: STIFFNESS, mass: MASS },
  },
  ({ k, mass }) => {
    const frequency = Math.sqrt(k / mass);
    const beta = mass * frequency;
    const quanta = (n: number, l: number): number => 2 * n + l + 1.5;
    return central({
      mass,
      lowest: () => 0,
      potential: (r) => (k * r * r) / 2,
      energy: (n, l) => quanta(n, l) * frequency,
      radialFunction(n, l) {
        const laguerre = weightedLaguerre(n, l + 0.5);
        const logNorm = (Math.LN2 + 1.5 * Math.log(beta)) / 2;
        return (r) => {
          const y = beta * r * r;
          return laguerre(y, logNorm + ((l > 0 ? l * Math.log(y) : 0) - y) / 2);
        };
      },
      turningPoints(n, l) {
        const outer = quanta(n, l) + Math.sqrt(quanta(n, l) ** 2 - l * (l + 1));
        return [Math.sqrt((l * (l + 1)) / outer / beta), Math.sqrt(outer / beta)];
      },
    });
  },
);
