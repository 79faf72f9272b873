// The library. Everything here is promised; nothing else in the package is.

export type { AtlasSummary } from "./atlas/summary.js";
export * from "./core.js";
export type { MolecularOrbital, MolecularState } from "./library/molecule-inputs.js";
export { type Molecule, type MoleculeOptions, readMolecule } from "./library/molecules.js";
export type {
  CloudOptions,
  RadialOptions,
  SliceOptions,
  SurfaceOptions,
} from "./library/pictures.js";
export { renderCloud, renderRadial, renderSlice, renderSurface } from "./library/pictures.js";
export { type ModelOptions, renderModel } from "./library/render-model.js";
export type { RunOptions, RunProgress } from "./library/run-options.js";
export {
  type AnimationOptions,
  type AtlasOptions,
  type ExportOptions,
  exportState,
  renderAnimation,
  renderAtlas,
} from "./library/runs.js";
