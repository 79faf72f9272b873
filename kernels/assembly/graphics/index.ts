// What kernels/graphics.ts sees: functions, settings (mutable globals) and the addresses of arrays.
export { CUT_PLANES, cutPlaneCount } from "./cut";
export {
  addTerm,
  BATCH,
  clearTerms,
  evaluate,
  IM,
  RE,
  setAngular,
  setRadial,
  X,
  Y,
  Z,
} from "./field";
export { fogFloor, fogGlow, fogOpacity } from "./fog";
export { markCandidates, peaks, sampleGrid } from "./grid";
export { gatherHalo } from "./halo";
export {
  drawHeatmapRow,
  emptyColour,
  exponent,
  gain,
  lift,
  logOctaves,
  prepareHeatmap,
  reading,
  TONE_COUNT,
  TONES,
} from "./heatmap";
export { evaluateColumn, LATTICE } from "./lattice";
export { faceSwatch } from "./legend";
export { ISOVALUES } from "./march";
export { allocate, release } from "./memory";
export { NODAL_COLOUR, nodalOpacity, nodalRadius, quadricCount, quadrics } from "./nodal";
export { blockSize, drawTile, TILE } from "./pixels";
export {
  ambient,
  BACKGROUND,
  boundingSteps,
  depthFade,
  faceGlow,
  key,
  LIGHTS,
  occlusion,
  rimLight,
  rimShade,
  shadowing,
} from "./shade";
export { prepareSoftLight } from "./soft-light";
export {
  boundingRadius,
  CHANNEL_AXES,
  densityOctaves,
  PALETTE,
  PALETTE_SIZE,
  SURFACE_TONE,
  TINTS,
  tint,
  tintBy,
} from "./tint";
export { glassOpacity, isovalueCount, shoulder } from "./trace";
