import { LIMITS } from "../../base/limits.js";
import { checkLevel, defineModel } from "../shared/numerics/model.js";

export interface VibratingString {
  readonly length: number;
  wavelength(n: number): number;
  /** In cycles per unit of time. */
  frequency(n: number): number;
  /** Prepares the displacement of mode n, which is let go from rest with amplitude 1. */
  displacement(n: number): (x: number, time: number) => number;
}

/** A classical string with both ends fixed. n starts at 1. */
export const string = defineModel(
  {
    name: "string",
    title: "Standing waves on a string",
    summary: "standing waves on a classical string",
    examples: ["orbitals model string -n 3 -o string.gif"],
    parameters: {
      length: { help: "the string's length", dimension: "number" },
      speed: { help: "the speed of waves along it", dimension: "number" },
    },
  },
  ({ length, speed }): VibratingString => {
    const wavelength = (n: number): number => (2 * length) / checkLevel(n, [1, LIMITS.n.values]);
    return {
      length,
      wavelength,
      frequency: (n) => speed / wavelength(n),
      displacement(n) {
        const k = (2 * Math.PI) / wavelength(n);
        return (x, time) =>
          x > 0 && x < length ? Math.sin(k * x) * Math.cos(k * speed * time) : 0;
      },
    };
  },
);
