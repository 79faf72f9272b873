import { configure, graphics, setFloats, wordsAt } from "../../kernels/graphics.js";
import { type ColourMap, pack, packedOf } from "../colour/colour-map.js";
import type { Raster } from "../figure/figure.js";
import { type Allocator, bytesOf } from "../memory.js";
import type { Tone } from "./tone.js";

/** At least 4 × 4 values, in rows from the top down. The outermost lie on the picture's edges. */
export interface ValueGrid {
  readonly columns: number;
  readonly rows: number;
  readonly re: Float32Array;
  readonly im?: Float32Array;
}

export interface Shading {
  /** The map is read by size, by signed size from its middle, or by phase with size as its strength. */
  readonly reading: keyof typeof READINGS;
  readonly tone: Tone;
  readonly map: ColourMap;
  /**
   * The places, from 0 to 1, at which the scale starts and ends; what lies beyond has their colours.
   * Sizes spread the whole map between them. Signs do not, so that zero keeps its colour.
   */
  readonly ends?: readonly [low: number, high: number];
  /** What phases fade to where there is nothing. With none, every reading fades to transparent. */
  readonly background: string | undefined;
}

const READINGS = { size: 0, sign: 1, phase: 2 };
/** Over nothing, colours fade in between these tones. */
const [CLEAR_TONE, OPAQUE_TONE] = [0.035, 0.3];
/** A steeper lift squeezes a node into a pixel or two. */
const GENTLE_LIFT = 20;
/** So high a root is nearly a logarithm, and still holds zero. */
const ROOT = 16;

/** One sample in a pixel is enough where the tone changes little across it. */
function samplesEachWay({ exponent, lift, logOctaves }: Tone, pixelsPerCell: number): number {
  return pixelsPerCell >= 2 && exponent >= 1 && lift < GENTLE_LIFT && logOctaves === 0 ? 1 : 2;
}

export function drawHeatmap(
  { columns, rows, re, im }: ValueGrid,
  shading: Shading,
  width: number,
  height: number,
  allocate: Allocator,
): Raster {
  const kernel = graphics();
  kernel.release();
  loadShading(shading);
  const planes = im ? [re, im] : [re];
  const values = kernel.allocate(planes.length * re.byteLength);
  planes.forEach((plane, i) => {
    setFloats(values + i * re.byteLength, plane);
  });
  const samples = samplesEachWay(shading.tone, width / columns);
  kernel.prepareHeatmap(values, planes.length, columns, rows, width, height, samples);
  const address = kernel.allocate(4 * width);
  const row = wordsAt(address, width);
  const pixels = allocate(width * height);
  for (let y = 0; y < height; y++) {
    kernel.drawHeatmapRow(address, y);
    pixels.set(row, y * width);
  }
  return { width, height, data: bytesOf(pixels) };
}

/**
 * The same picture from the values' roots, for sizes with sharp peaks and no nodes. Beside a peak
 * that is a thousand times its neighbours, a cubic through the values themselves digs false holes.
 */
export function withoutRinging(grid: ValueGrid, shading: Shading): [ValueGrid, Shading] {
  const { top, exponent, lift, logOctaves } = shading.tone;
  const rootOf = (value: number): number => Math.abs(value) ** (1 / ROOT);
  const tone = { top: rootOf(top), exponent: exponent * ROOT, lift, logOctaves: logOctaves / ROOT };
  return [
    { ...grid, re: grid.re.map(rootOf) },
    { ...shading, tone },
  ];
}

/** The colours along a shading's bar, from one end of its scale to the other. */
export function barMap({ reading, map, ends: [low, high] = [0, 1] }: Shading): ColourMap {
  return reading === "sign" ? (share) => map(low + share * (high - low)) : map;
}

/** How far along the bar a place is. */
export const alongBar = ({ ends: [low, high] = [0, 1] }: Shading, place: number): number =>
  (place - low) / (high - low);

let loaded: { map: ColourMap; key: string } | undefined;

function loadShading(shading: Shading): void {
  const { reading, tone, map, background, ends } = shading;
  const { top, ...curve } = tone;
  configure({
    ...curve,
    gain: 1 / top,
    reading: READINGS[reading],
    emptyColour: packedOf(background),
  });
  const fade = background || reading === "phase" ? "none" : reading;
  const key = `${fade} ${ends && [reading, ends]}`;
  if (loaded?.map === map && loaded.key === key) return;
  loaded = { map, key };
  const colourAt = barMap(shading);
  const tones = wordsAt("TONES", graphics().TONE_COUNT.value);
  for (let i = 0; i < tones.length; i++) {
    const place = i / (tones.length - 1);
    const along = Math.max(0, Math.min(1, alongBar(shading, place)));
    const strength = fade === "none" ? 1 : fade === "size" ? along : Math.abs(2 * place - 1);
    const opacity = (strength - CLEAR_TONE) / (OPAQUE_TONE - CLEAR_TONE);
    tones[i] = pack(colourAt(along), 255 * Math.max(0, Math.min(1, opacity)));
  }
}
