import { inBatches, type Points } from "../../kernels/field.js";
import { floatsAt, graphics } from "../../kernels/graphics.js";
import { packedOf, rgbOf } from "../colour/colour-map.js";
import type { Box, Raster } from "../figure/figure.js";
import { THEMES } from "../figure/theme.js";
import { bytesOf, freshWords } from "../memory.js";
import { castRays, type Patch } from "./cast.js";
import { loadScene } from "./load-scene.js";
import type { Scene, Viewport } from "./scene.js";
import { inSteps, type Silhouette } from "./silhouette.js";

/** A dot's radius, as a share of the bounding radius. */
const DOT_RADIUS = 0.0034;
/** As a share of the frame's shorter side: in a close view, dots stay dots. */
const LARGEST_RADIUS = 0.006;
/** How much larger the nearest dots are than the farthest. */
const SIZE_RANGE = 0.4;
/** Bright dots would be lost on white. */
const BRIGHTNESS = { dark: 1.2, light: 0.88 };
/** How far a dot that no light reaches has gone over to the colour of shade. */
const SHADE = { dark: 0.92, light: 0.8 };
/** The thickness of the bright layer behind a cut, in bounding radii: enough for dots to fill each lobe. */
const SECTION = 0.12;
/** Dots fade out over this share of the frame's shorter side, so that it has no visible edge. */
const EDGE_FADE = 0.09;

/** In pixels. A smaller dot is drawn this large, and fainter. */
const LEAST_RADIUS = 0.6;
/** Fainter dots would be rounded away in 8 bits, so fewer of them are drawn, this strong. */
const LEAST_STRENGTH = 0.06;

/** The floats of a dot: its place in the view, then its red, green and blue. */
const DOT = 6;

/**
 * Draws points as small discs, lit as a fog would be, by the painter's algorithm. None goes in the
 * boxes of pixels `keptClear`.
 */
export function drawDots(
  scene: Scene,
  points: Points,
  viewport: Viewport,
  keptClear: readonly Box[],
): Patch {
  const { width, height, centre, pixelsPerLength } = viewport;
  const silhouette = loadScene(scene);
  const raster = backdrop(scene, silhouette, viewport);
  const dots = litDots(scene, silhouette, points);
  const order = Uint32Array.from({ length: dots.length / DOT }, (_, i) => DOT * i);
  const middleRadius = Math.min(
    DOT_RADIUS * scene.boundingRadius * pixelsPerLength,
    LARGEST_RADIUS * Math.min(width, height),
  );
  let owed = 0;
  for (const at of order.sort((a, b) => dots[b + 2] - dots[a + 2])) {
    const x = width / 2 + (dots[at] - centre[0]) * pixelsPerLength;
    const y = height / 2 + (dots[at + 1] - centre[1]) * pixelsPerLength;
    let room = Math.min(x, y, width - x, height - y);
    for (const box of keptClear) room = Math.min(room, distanceTo(box, x, y));
    if (room <= 0) continue;
    const depth = Math.tanh((1.5 * dots[at + 2]) / scene.boundingRadius);
    const radius = middleRadius * (1 - (SIZE_RANGE * depth) / 2);
    const size = Math.max(radius, LEAST_RADIUS);
    owed += Math.min(1, room / (EDGE_FADE * Math.min(width, height))) * (radius / size) ** 2;
    if (owed < LEAST_STRENGTH) continue;
    splat(raster, x, y, size, dots.subarray(at + 3, at + DOT), Math.min(1, owed));
    owed = 0;
  }
  return { at: [0, 0], raster };
}

const distanceTo = (box: Box, x: number, y: number): number =>
  Math.sqrt(
    Math.max(box.x - x, x - box.x - box.width, 0) ** 2 +
      Math.max(box.y - y, y - box.y - box.height, 0) ** 2,
  );

/** The background with the solids on it: the scene in a fog that never starts. */
function backdrop(scene: Scene, silhouette: Silhouette, viewport: Viewport): Raster {
  const { width, height } = viewport;
  const data = bytesOf(new Uint32Array(width * height).fill(packedOf(scene.background)));
  const { at, raster } = castRays(
    scene,
    silhouette,
    { ...viewport, haloFloor: Infinity },
    freshWords,
  );
  for (let row = 0, length = 4 * raster.width; row < raster.height; row++)
    data.set(
      raster.data.subarray(row * length, (row + 1) * length),
      4 * ((at[1] + row) * width + at[0]),
    );
  return { width, height, data };
}

/** The dots that are neither cut away nor behind a solid. */
function litDots(scene: Scene, silhouette: Silhouette, points: Points): Float32Array {
  const { camera, cut, theme, solids = [] } = scene;
  const { right, up, towards } = camera;
  const kernel = graphics();
  // Behind a section, dots recede into the page. In a whole cloud, shade is dark on any page.
  const page = rgbOf(
    cut.length > 0 ? (scene.background ?? THEMES[theme].background) : THEMES.dark.background,
  );
  const dots = new Float32Array(DOT * points.x.length);
  let at = 0;
  inBatches(points, (start, count) => {
    kernel.tint(count);
    const tints = floatsAt("TINTS", 4 * count).slice();
    for (let n = 0; n < count; n++) {
      const [x, y, z] = [points.x[start + n], points.y[start + n], points.z[start + n]];
      if (
        cut.length > 0 &&
        cut.every((normal) => normal[0] * x + normal[1] * y + normal[2] * z > 0)
      )
        continue;
      dots[at] = right[0] * x + right[1] * y + right[2] * z;
      dots[at + 1] = -(up[0] * x + up[1] * y + up[2] * z);
      dots[at + 2] = -(towards[0] * x + towards[1] * y + towards[2] * z);
      const i = inSteps(silhouette, dots[at]);
      const j = inSteps(silhouette, dots[at + 1]);
      const depth = inSteps(silhouette, dots[at + 2]);
      if (solids.length > 0 && kernel.coverOf(i, j, depth) > 0) continue;
      const shade =
        SHADE[theme] * (1 - Math.min(1, kernel.lightWithin(i, j, depth, SECTION)) ** 0.65);
      for (let k = 0; k < 3; k++) {
        const own = Math.min(255, 255 * BRIGHTNESS[theme] * Math.sqrt(tints[4 * n + k]));
        dots[at + 3 + k] = own + shade * (page[k] - own);
      }
      at += DOT;
    }
  });
  return dots.subarray(0, at);
}

function splat(
  { width, height, data }: Raster,
  x: number,
  y: number,
  size: number,
  colour: Float32Array,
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
