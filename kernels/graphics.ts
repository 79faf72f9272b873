import { base64 } from "./build/graphics.js";
import { instantiate } from "./instantiate.js";

/** The kernel's mutable globals; each is described where it is declared, in assembly/graphics. */
type Setting =
  | "cutPlaneCount"
  | "fogFloor"
  | "fogGlow"
  | "fogLift"
  | "fogOpacity"
  | "peaks"
  | "emptyColour"
  | "exponent"
  | "gain"
  | "lift"
  | "logOctaves"
  | "reading"
  | "blockSize"
  | "ambient"
  | "boundingSteps"
  | "depthFade"
  | "faceGlow"
  | "key"
  | "occlusion"
  | "rimLight"
  | "rimShade"
  | "shadowing"
  | "quadricCount"
  | "nodalOpacity"
  | "nodalRadius"
  | "quadrics"
  | "boundingRadius"
  | "densityOctaves"
  | "tintBy"
  | "tintedLight"
  | "glassOpacity"
  | "isovalueCount"
  | "isDark"
  | "isGlass"
  | "isTranslucent"
  | "outlineWidth"
  | "paintStart"
  | "pixelWidth"
  | "signColours"
  | "wallOpacity"
  | "shoulder";

type FixedArray =
  | "X"
  | "Y"
  | "Z"
  | "RE"
  | "IM"
  | "LATTICE"
  | "CUT_PLANES"
  | "ISOVALUES"
  | "LIGHTS"
  | "BACKGROUND"
  | "NODAL_COLOUR"
  | "CHANNEL_AXES"
  | "PALETTE"
  | "TINTS"
  | "TONES";

type Constant = "SPLINE_KNEE" | "SURFACE_TONE" | "BATCH" | "TILE" | "PALETTE_SIZE" | "TONE_COUNT";

interface Kernel extends Record<Setting | FixedArray | Constant, { value: number }> {
  readonly memory: WebAssembly.Memory;
  allocate(bytes: number): number;
  release(): void;
  keep(bytes: number): number;
  clearLayers(): void;
  addLayer(index: number, voxels: number, inlaid: boolean): void;
  fitVoxels(
    samples: number,
    layers: number,
    rows: number,
    depth: number,
    margin: number,
    periodic: boolean,
    knee: number,
  ): void;
  newVoxels(
    frame: number,
    coefficients: number,
    layerLength: number,
    rowLength: number,
    gain: number,
    isCompressed: boolean,
    isCapped: boolean,
  ): number;
  addTerm(x: number, y: number, z: number): void;
  setRadial(cubics: number, lastKnot: number, knotScale: number): void;
  setAngular(recurrence: number, steps: number, order: number, ...weights: number[]): void;
  evaluate(count: number): void;
  evaluateColumn(i: number, j: number, first: number, count: number): void;
  tint(count: number): void;
  sampleGrid(points: number, symmetric: boolean, withSpline: boolean): void;
  setSolids(address: number, count: number): void;
  binSolids(left: number, top: number, size: number): boolean;
  coverOf(i: number, j: number, depth: number): number;
  markCandidates(threshold: number): void;
  gatherHalo(floor: number, opacity: number): void;
  prepareSoftLight(across: number, deep: number, cells: number, solidity: number): void;
  drawTile(pixels: number, rowLength: number, i: number, j: number, stepsPerPixel: number): void;
  faceSwatch(rise: number, sunlight: number, red: number, green: number, blue: number): number;
  lightWithin(i: number, j: number, depth: number, section: number): number;
  prepareHeatmap(
    values: number,
    planes: number,
    columns: number,
    rows: number,
    width: number,
    height: number,
    samples: number,
  ): void;
  drawHeatmapRow(pixels: number, y: number): void;
}

let instance: Kernel | undefined;

/** This thread's kernel. It does one job at a time, and each job starts by releasing the last one's memory. */
export function graphics(): Kernel {
  instance ??= instantiate<Kernel>(base64);
  return instance;
}

export function configure(settings: Partial<Record<Setting, number>>): void {
  for (const [name, value] of Object.entries(settings)) graphics()[name as Setting].value = value;
}

const addresses: Partial<Record<FixedArray, number>> = {};

// Each look at a global of the kernel, or at its buffer, is a slow call into the engine.
function addressOf(at: number | FixedArray): number {
  if (typeof at === "number") return at >>> 0;
  addresses[at] ??= graphics()[at].value;
  return addresses[at];
}

let buffer = new ArrayBuffer(0);

/** A buffer is emptied when the memory grows. */
function currentBuffer(): ArrayBuffer {
  if (buffer.byteLength === 0) buffer = graphics().memory.buffer;
  return buffer;
}

// Views of the kernel's memory. They last only until it next allocates.
export const floatsAt = (at: number | FixedArray, count: number): Float32Array =>
  new Float32Array(currentBuffer(), addressOf(at), count);
export const wordsAt = (at: number | FixedArray, count: number): Uint32Array =>
  new Uint32Array(currentBuffer(), addressOf(at), count);

export function setFloats(at: number | FixedArray, values: ArrayLike<number>): void {
  floatsAt(at, values.length).set(values);
}

/** Copies floats into newly allocated kernel memory and returns their address. */
export function upload(values: ArrayLike<number>): number {
  const address = graphics().allocate(4 * values.length);
  setFloats(address, values);
  return address;
}
