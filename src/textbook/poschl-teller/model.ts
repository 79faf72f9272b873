import { LIMITS } from "../../base/limits.js";
import { logGamma } from "../../math/gamma.js";
import {
  checkLevel,
  defineModel,
  type Interval,
  type LineModel,
  MASS,
  WHOLE_LINE,
} from "../shared/numerics/model.js";

/** V = −λ(λ + 1)/(2 mass width²) · sech²(x/width). The levels are n < λ. */
export const poschlTeller = defineModel(
  {
    name: "poschl-teller",
    title: "Pöschl–Teller well",
    summary: "the well V = −λ(λ+1)/(2MA²) sech²(x/A)",
    examples: ["orbitals model poschl-teller --lambda 3.6 -o well.png"],
    parameters: {
      lambda: { help: "λ: the levels are n < λ", dimension: "number", range: [1e-6, 1000] },
      mass: MASS,
      width: { help: "the well's width A, in sech²(x/A)", dimension: "length" },
    },
  },
  ({ lambda, mass, width }): LineModel => {
    const levels: Interval = [0, Math.min(Math.ceil(lambda) - 1, LIMITS.n.values)];
    const depth = (lambda * (lambda + 1)) / 2;
    const energyUnit = 1 / (mass * width ** 2);
    const decay = (n: number): number => lambda - checkLevel(n, levels);
    return {
      mass,
      levels,
      walls: WHOLE_LINE,
      potential: (x) => (-depth * energyUnit) / Math.cosh(x / width) ** 2,
      energy: (n) => (-(decay(n) ** 2) * energyUnit) / 2,
      allowed(n) {
        const edge = width * Math.acosh(Math.sqrt(2 * depth) / decay(n));
        return [[-edge, edge]];
      },
      // sechˢx times the polynomial in tanh x that is orthonormal with the weight (1 − t²)ˢ.
      wavefunction(n) {
        const s = decay(n);
        const links = Float64Array.from({ length: n + 1 }, (_, k) =>
          k === 0 ? 0 : Math.sqrt((k * (k + 2 * s)) / (4 * (k + s) ** 2 - 1)),
        );
        const logNorm =
          (logGamma(s + 1.5) -
            logGamma(s + 1) +
            Math.log(s / (lambda + 0.5) / Math.sqrt(Math.PI) / width)) /
          2;
        return (place) => {
          const x = place / width;
          const logSech = Math.LN2 - Math.abs(x) - Math.log1p(Math.exp(-2 * Math.abs(x)));
          const t = Math.tanh(x);
          let previous = 0;
          let current = Math.exp(logNorm + s * logSech);
          for (let k = 0; k < n; k++) {
            const next = (t * current - links[k] * previous) / links[k + 1];
            previous = current;
            current = next;
          }
          return current;
        };
      },
    };
  },
);
