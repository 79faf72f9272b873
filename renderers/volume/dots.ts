import { inBatches, type Points, type Triple } from "../../kernels/field.js";
import { floatsAt, graphics } from "../../kernels/graphics.js";
import { packedOf } from "../colour/colour-map.js";
import type { Box } from "../figure/figure.js";
import { inView } from "./camera.js";
import type { Patch } from "./cast.js";
import { loadFields } from "./load-scene.js";
import type { Scene, Viewport } from "./scene.js";
import { loadColouring } from "./tint.js";

/** A dot's radius, as a share of the bounding radius. */
const DOT_RADIUS = 0.0038;
/** As a share of the frame's shorter side: in a close view, dots stay dots. */
const LARGEST_RADIUS = 0.006;
/** How much larger, and how much stronger, the nearest dots are than the farthest. */
const SIZE_RANGE = 0.45;
const FADE_RANGE = 0.6;
const OPACITY = 0.92;
/** Bright dots would be lost on white. */
const BRIGHTNESS = { dark: 1.05, light: 0.82 };
/** Dots fade out over this share of the frame's shorter side, so that it has no visible edge. */
const EDGE_FADE = 0.06;

/** In pixels. A smaller dot is drawn this large, and fainter. */
const LEAST_RADIUS = 0.6;
/** Fainter dots would be rounded away in 8 bits, so fewer of them are drawn, this strong. */
const LEAST_STRENGTH = 0.06;

interface Dot {
  readonly place: Triple;
  readonly colour: readonly number[];
}

/** Draws points as small discs in the scene's colours, from the back to the front, but not in the boxes of pixels `keptClear`. */
export function drawDots(
  scene: Scene,
  points: Points,
  viewport: Viewport,
  keptClear: readonly Box[],
): Patch {
  const { width, height, centre, pixelsPerLength } = viewport;
  const pixels = new Uint32Array(width * height).fill(packedOf(scene.background));
  const raster = { width, height, data: new Uint8Array(pixels.buffer) };
  const middleRadius = Math.min(
    DOT_RADIUS * scene.boundingRadius * pixelsPerLength,
    LARGEST_RADIUS * Math.min(width, height),
  );
  let owed = 0;
  for (const { place, colour } of colouredDots(scene, points).sort(
    (a, b) => b.place[2] - a.place[2],
  )) {
    const x = width / 2 + (place[0] - centre[0]) * pixelsPerLength;
    const y = height / 2 + (place[1] - centre[1]) * pixelsPerLength;
    const room = Math.min(
      x,
      y,
      width - x,
      height - y,
      ...keptClear.map((box) => distanceTo(box, x, y)),
    );
    const inside = room / (EDGE_FADE * Math.min(width, height));
    const depth = Math.tanh((1.5 * place[2]) / scene.boundingRadius);
    const radius = middleRadius * (1 - (SIZE_RANGE * depth) / 2);
    const opacity = OPACITY * (1 - (FADE_RANGE * (1 + depth)) / 2) * Math.min(1, inside);
    if (opacity <= 0) continue;
    const size = Math.max(radius, LEAST_RADIUS);
    owed += opacity * (radius / size) ** 2;
    if (owed < LEAST_STRENGTH) continue;
    splat(raster, x, y, size, colour, Math.min(1, owed));
    owed = 0;
  }
  return { at: [0, 0], raster };
}

const distanceTo = (box: Box, x: number, y: number): number =>
  Math.hypot(
    Math.max(box.x - x, x - box.x - box.width, 0),
    Math.max(box.y - y, y - box.y - box.height, 0),
  );

function colouredDots(scene: Scene, points: Points): Dot[] {
  const dots: Dot[] = [];
  loadFields(scene);
  loadColouring(scene);
  inBatches(points, (start, count) => {
    graphics().tint(count);
    const tints = floatsAt("TINTS", 4 * count);
    for (let i = 0; i < count; i++) {
      const [x, y, z] = [points.x[start + i], points.y[start + i], points.z[start + i]];
      if (scene.cut.length > 0 && scene.cut.every(([a, b, c]) => a * x + b * y + c * z > 0))
        continue;
      const colour = [0, 1, 2].map((k) =>
        Math.min(255, 255 * BRIGHTNESS[scene.theme] * Math.sqrt(tints[4 * i + k])),
      );
      dots.push({ place: inView(scene.camera, [x, y, z]), colour });
    }
  });
  return dots;
}

function splat(
  { width, height, data }: Patch["raster"],
  x: number,
  y: number,
  size: number,
  colour: readonly number[],
  strength: number,
): void {
  for (
    let row = Math.max(0, Math.floor(y - size - 0.5));
    row < Math.min(height, y + size + 0.5);
    row++
  ) {
    for (
      let column = Math.max(0, Math.floor(x - size - 0.5));
      column < Math.min(width, x + size + 0.5);
      column++
    ) {
      const cover = size + 0.5 - Math.sqrt((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2);
      if (cover <= 0) continue;
      const at = 4 * (row * width + column);
      const alpha = 255 * strength * Math.min(1, cover);
      const total = alpha + data[at + 3] * (1 - alpha / 255);
      for (let k = 0; k < 3; k++)
        data[at + k] += Math.round(((colour[k] - data[at + k]) * alpha) / total);
      data[at + 3] = total + 0.5;
    }
  }
}
