// What kernels/graphics.ts sees: functions, settings (mutable globals) and the addresses of arrays.

export { BATCH, IM, RE, X, Y, Z } from "./batch";
export { TILE } from "./corners";
export { CUT_PLANES, cutPlaneCount } from "./cut";
export { ambient, key, occlusion, rimLight, rimShade, shadowing } from "./exposure";
export { addLayer, clearLayers, evaluate } from "./field";
export { fogFloor, fogGlow, fogLift, fogOpacity, lightWithin } from "./fog";
export { isDark, outlineWidth, wallOpacity } from "./glass";
export { markCandidates, peaks, SPLINE_KNEE, sampleGrid } from "./grid";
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
export { allocate, keep, release } from "./memory";
export { NODAL_COLOUR, nodalOpacity, nodalRadius, quadricCount, quadrics } from "./nodal";
export { blockSize, drawTile } from "./pixels";
export { BACKGROUND, boundingSteps, depthFade, faceGlow, LIGHTS, pixelWidth } from "./shade";
export { prepareSoftLight } from "./soft-light";
export { binSolids, setSolids } from "./solids";
export { addTerm, setAngular, setRadial } from "./terms";
export {
  boundingRadius,
  CHANNEL_AXES,
  densityOctaves,
  PALETTE,
  PALETTE_SIZE,
  paintStart,
  SURFACE_TONE,
  signColours,
  TINTS,
  tint,
  tintBy,
  tintedLight,
} from "./tint";
export { coverOf, glassOpacity, isGlass, isovalueCount, isTranslucent, shoulder } from "./trace";
export { fitVoxels, newVoxels } from "./voxels";
