// The numerics alone, as `orbital-atlas/core`. Nothing below imports from Node, so it bundles for a browser.

export type { ElementFacts as SubshellInfo } from "./atoms/facts.js";
export { InputError } from "./base/errors.js";
export type { LengthUnit } from "./base/units.js";
export type { Facts as StateInfo } from "./hydrogen/facts.js";
export type { State } from "./hydrogen/state.js";
export { type Atom, type SolveAtomOptions, solveAtom } from "./library/atoms.js";
export {
  hermite,
  hermiteCoefficients,
  laguerre,
  legendre,
  radialWavefunction,
  sphericalHarmonic,
} from "./library/functions.js";
export {
  type GridOptions,
  type GridSamples,
  type PlaneOptions,
  type Samples,
  samplePlane,
  samplePoints,
  sampleVolume,
} from "./library/grids.js";
export {
  expectations,
  matrixElement,
  models,
  probability,
  solve,
  superpose,
  wavePacket,
} from "./library/models.js";
export { hyperfineLine, type SpectrumOptions, spectralLines } from "./library/spectrum.js";
export {
  type AtomOptions,
  parseState,
  type StateOptions,
  stateInfo,
  wavefunction,
} from "./library/states.js";
export * as grid from "./library/wave-grid.js";
export type { Complex } from "./math/complex.js";
export type { Barrier } from "./textbook/barrier/model.js";
export { fockStateDigits } from "./textbook/oscillator/fock-digits.js";
export { fockState, fockStates } from "./textbook/oscillator/fock-states.js";
export type { LineModel } from "./textbook/shared/numerics/model.js";
export type { Solution, SolveOptions } from "./textbook/solver/solve.js";
