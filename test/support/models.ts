import { expect } from "vitest";
import { COMMANDS } from "../../src/cli/commands.js";
import { planCommandLine } from "../../src/cli/program.js";
import { gaussLegendre } from "../../src/math/quadrature.js";
import { runOrbitals } from "./cli.js";

/** The rows that a command line prints. */
export async function rowsOf(line) {
  const words = typeof line === "string" ? line.split(" ") : line;
  return JSON.parse((await runOrbitals([...words, "--json"])).text);
}

/** The descriptions of the still pictures that a command line would draw. */
export async function picturesOf(line) {
  const pictures = [];
  const { work } = await planCommandLine(COMMANDS, [...line.split(" "), "-o", "-"]);
  const render = async (picture) => ({ bytes: new Uint8Array(pictures.push(picture)) });
  await work({ render, print: async () => {}, warn: () => {} });
  return pictures;
}

/** Holds a value to a relative tolerance, or a zero to an absolute one. */
export function expectNear(actual, expected, tolerance) {
  const allowed = tolerance * (Math.abs(expected) || 1);
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(allowed);
}

/** A fixed rule of even panels, which shares nothing with the models' own adaptive integrals. */
export function ruleOver(from, to, panels = 100) {
  const width = (to - from) / panels;
  const { nodes, weights } = gaussLegendre(10, 0, width);
  const places = Array.from(
    { length: 10 * panels },
    (_, i) => from + width * Math.floor(i / 10) + nodes[i % 10],
  );
  const integral = (f) => places.reduce((sum, x, i) => sum + weights[i % 10] * f(x, i), 0);
  return { places, integral };
}

/** f′(x) and f″(x) by five-point differences. */
export function slopeOf(f, x, h = 1e-3) {
  return (8 * (f(x + h) - f(x - h)) - f(x + 2 * h) + f(x - 2 * h)) / (12 * h);
}

export function bendOf(f, x, h = 1e-3) {
  return (16 * (f(x + h) + f(x - h)) - f(x + 2 * h) - f(x - 2 * h) - 30 * f(x)) / (12 * h * h);
}
