import * as packet from "../textbook/barrier/packet.js";
import * as observables from "../textbook/shared/numerics/observables.js";
import * as superposition from "../textbook/shared/numerics/superposition.js";
import * as solver from "../textbook/solver/solve.js";
import { SYSTEMS } from "../textbook/systems.js";
import {
  anything,
  type Check,
  callable,
  checking,
  having,
  listOf,
  object,
  optional,
  real,
  realOrComplex,
  type Signature,
  textOrCallable,
} from "./arguments.js";

type Method = (...values: never[]) => unknown;

const limits = optional(listOf(real, 2));
const weights = optional(listOf(realOrComplex));
const model = having("a model on a line, such as models.box()", "levels", "allowed");

/** What a model takes for a state and for a place. */
function shapeOf(built: object): { state: Check; place: Check } {
  if ("axes" in built) return { state: listOf(real), place: listOf(real) };
  // A superposition's places are those of its model, which checks them.
  if ("coefficients" in built) return { state: real, place: anything };
  if ("radialMotion" in built) return { state: object, place: listOf(real, 3) };
  if ("dipole" in built) return { state: object, place: listOf(real, 2) };
  return { state: real, place: real };
}

/** The parameters of a model's methods, and then of the function that each prepares. */
function signaturesOf(built: object): Record<string, readonly [Signature, Signature?]> {
  const { state, place } = shapeOf(built);
  return {
    potential: ["undriven" in built ? { place, time: real } : { place }],
    energy: [{ state }],
    wavefunction: [{ argument: state }, { place }],
    radialFunction: [{ state }, { r: real }],
    allowed: [{ n: real }],
    probabilityBelow: [{ n: real, x: real }],
    dipole: [{ first: state, second: state }],
    orientation: [{ ls: listOf(real), m: optional(real), weights }, { time: real }],
    displacement: [{ n: real }, { x: real, time: real }],
    means: [{ time: real }],
    population: [{ n: real, time: real }],
    mean: [{ f: callable, limits }, { time: real }],
  };
}

/** A model, or what its method returned, with checks on every function in it. */
function checked(value: unknown, prepared: Signature = {}): unknown {
  if (typeof value === "function") return checking(value as Method, prepared);
  if (Array.isArray(value)) return value.map((item) => checked(item));
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  const signatures = signaturesOf(value);
  return Object.fromEntries(
    Object.entries(value).map(([name, member]) => {
      if (typeof member !== "function") return [name, checked(member)];
      const [own, next] = signatures[name] ?? [{}];
      return [name, checking(member as Method, own, (result) => checked(result, next))];
    }),
  );
}

/** The textbook systems. Each is a function of its parameters, in atomic units, which may be left out. */
export const models = Object.fromEntries(
  Object.entries(SYSTEMS).map(([name, { model }]) => [
    name,
    checking(model as Method, { "set of parameters": optional(object) }, checked),
  ]),
) as { [Name in keyof typeof SYSTEMS]: (typeof SYSTEMS)[Name]["model"] };

const solveOptions: Check = (options, name) => {
  optional(listOf(real))((object(options, name) as solver.SolveOptions).knots, "knots");
  return options;
};

/** The levels and states of any potential on a line, between two hard walls. */
export const solve = checking(
  solver.solve,
  { potential: textOrCallable, "set of options": solveOptions },
  checked,
);

/** The usual expectation values of level n. */
export const expectations = checking(observables.expectations, { model });

/** The probability of finding level n between two limits, which may be infinite. */
export const probability = checking(observables.probability, {
  model,
  n: anything,
  from: real,
  to: real,
});

/** ∫ψ_first f ψ_second dx */
export const matrixElement = checking(observables.matrixElement, {
  model,
  first: anything,
  second: anything,
  f: callable,
  limits,
});

/** The normalised sum of a model's levels, each turning by e^(−iEt). */
export const superpose = checking(
  superposition.superpose,
  { model: having("a model, such as models.box()", "energy"), levels: listOf(anything), weights },
  checked,
);

/** A Gaussian packet with the momentum of `energy` and a spread Δx, which runs into a barrier. */
export const wavePacket = checking(
  packet.wavePacket,
  {
    barrier: having("the result of models.barrier()", "height", "width", "mass"),
    energy: anything,
    spread: (value, name) => optional(real)(value ?? undefined, name),
  },
  checked,
);
