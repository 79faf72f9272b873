// The library's `grid`: src/textbook/shared/numerics/grid.ts, with checks on what programs pass in.

import * as grid from "../textbook/shared/numerics/grid.js";
import { callable, checking, having, listOf, real, realOrComplex } from "./arguments.js";

export type { Operator, Wave } from "../textbook/shared/numerics/grid.js";

const wave = having("a wave, as grid.sample makes it", "from", "to", "re", "im");
const operator = (made: unknown): grid.Operator => checking(made as grid.Operator, { wave });

export const sample = checking(grid.sample, { f: callable, from: real, to: real });
export const points = checking(grid.points, { wave });
export const integral = checking(grid.integral, { wave });
export const overlap = checking(grid.overlap, { a: wave, b: wave });
export const norm = checking(grid.norm, { wave });
export const normalise = checking(grid.normalise, { wave });
export const density = checking(grid.density, { wave: having("a wave", "re", "im") });
export const expectation = checking(grid.expectation, { wave, operator: callable });
export const derivative = checking(grid.derivative, { wave });
export const momentum = operator(grid.momentum);
export const multiplyBy = checking(grid.multiplyBy, { f: callable }, operator);
export const kinetic = checking(grid.kinetic, {}, operator);
export const hamiltonian = checking(grid.hamiltonian, { potential: callable }, operator);
export const kineticMatrix = checking(grid.kineticMatrix, { from: real, to: real });
export const hamiltonianMatrix = checking(grid.hamiltonianMatrix, {
  potential: callable,
  from: real,
  to: real,
});
export const evolve = checking(grid.evolve, {
  coefficients: listOf(realOrComplex),
  energies: listOf(real),
  time: real,
});
