import { LIMITS } from "../../base/limits.js";
import {
  checkLevel,
  defineModel,
  type Interval,
  type LineModel,
  MASS,
} from "../shared/numerics/model.js";

/** V = 0 from 0 to `length`, and infinite outside. n starts at 1. */
export const box = defineModel(
  {
    name: "box",
    title: "Particle in a box",
    summary: "a particle between two hard walls",
    examples: [
      "orbitals model box --length 1nm -n 1..4",
      "orbitals model box -n 1 --show probability --between 0,0.25",
      "orbitals model box --superpose 1,2 -o beat.gif",
    ],
    parameters: { length: { help: "the box's length", dimension: "length" }, mass: MASS },
  },
  ({ length, mass }): LineModel => {
    const levels: Interval = [1, LIMITS.n.values];
    const wavenumber = (n: number): number => (checkLevel(n, levels) * Math.PI) / length;
    return {
      mass,
      levels,
      walls: [0, length],
      allowed: () => [[0, length]],
      potential: (x) => (x >= 0 && x <= length ? 0 : Infinity),
      energy: (n) => wavenumber(n) ** 2 / (2 * mass),
      wavefunction(n) {
        const k = wavenumber(n);
        return (x) => (x > 0 && x < length ? Math.sqrt(2 / length) * Math.sin(k * x) : 0);
      },
    };
  },
);
