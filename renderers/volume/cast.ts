import { isGrid, type Triple } from "../../kernels/field.js";
import { configure, graphics, wordsAt } from "../../kernels/graphics.js";
import { packedOf } from "../colour/colour-map.js";
import type { Point, Raster } from "../figure/figure.js";
import { type Allocator, bytesOf } from "../memory.js";
import { inView } from "./camera.js";
import { FOG_OPACITY, FOG_SOLIDITY, GLASS, HALO_OPACITY, KEY_LIGHT, OUTLINE } from "./lighting.js";
import { hasGlassFinish } from "./load-scene.js";
import type { Scene, Viewport } from "./scene.js";
import { inSteps, peakWithin, type Silhouette } from "./silhouette.js";
import { loadSolids } from "./solids.js";

/** The part of a viewport that is not just background, and the pixel at which it starts. */
export interface Patch {
  readonly at: Point;
  readonly raster: Raster;
}

/** Below this many pixels to a grid step, lobes may be small enough to fit between a large block's rays. */
const PIXELS_PER_STEP_FOR_LARGE_BLOCKS = 6;

/** The most cells across the volumes of ambient occlusion and shadow. A molecule has finer parts than an atom. */
const LIGHT_CELLS = { terms: 50, grid: 64 };

/** Casts rays through the scene that was loaded last. */
export function castRays(
  scene: Scene,
  silhouette: Silhouette,
  viewport: Viewport,
  allocate: Allocator,
): Patch {
  const kernel = graphics();
  const tile = kernel.TILE.value;
  const stepsPerPixel = 1 / (viewport.pixelsPerLength * silhouette.step);
  const outline = Math.max(
    OUTLINE.least,
    OUTLINE.share * Math.min(viewport.width, viewport.height),
  );
  configure({ pixelWidth: stepsPerPixel, outlineWidth: outline * stepsPerPixel });
  loadSolids(scene, silhouette, stepsPerPixel);
  const faintest = prepareMedium(scene, silhouette.step, viewport.haloFloor);
  configure({ blockSize: stepsPerPixel * PIXELS_PER_STEP_FOR_LARGE_BLOCKS < 1 ? 8 : 4 });
  const tiles = tilesToDraw(scene, silhouette, viewport, faintest);
  const [left, right] = span(
    tiles.map(([x]) => x),
    tile,
    viewport.width,
  );
  const [top, bottom] = span(
    tiles.map(([, y]) => y),
    tile,
    viewport.height,
  );
  const [width, height] = [right - left, bottom - top];
  // Tiles are drawn whole, so the kernel's strip of them may be wider than the patch.
  const stripWidth = tile * Math.ceil(width / tile);
  const address = kernel.allocate(4 * stripWidth * tile);
  const strip = wordsAt(address, stripWidth * tile);
  const pixels = allocate(width * height);
  for (let y = top; y < bottom; y += tile) {
    strip.fill(packedOf(scene.background));
    for (const [x] of tiles.filter((corner) => corner[1] === y)) {
      const [i, j] = placeOf(viewport, x, y).map((place) => inSteps(silhouette, place));
      kernel.drawTile(address + 4 * (x - left), stripWidth, i, j, stepsPerPixel);
    }
    for (let row = 0; row < Math.min(tile, bottom - y); row++)
      pixels.set(
        strip.subarray(row * stripWidth, row * stripWidth + width),
        (y - top + row) * width,
      );
  }
  return { at: [left, top], raster: { width, height, data: bytesOf(pixels) } };
}

const VISIBILITIES = ["clear", "veiled", "hidden"] as const;
/** A veiled point is behind nothing but see-through lobes. */
export type Visibility = (typeof VISIBILITIES)[number];

/** For the scene that was cast last. What is within `radius` of a point, such as its own ball, does not hide it. */
export function visibilityOf(
  { camera, opacity }: Scene,
  silhouette: Silhouette,
  targets: readonly { readonly point: Triple; readonly radius?: number }[],
): Visibility[] {
  return targets.map(({ point, radius = 0 }) => {
    const [i, j, depth] = inView(camera, point).map((place) => inSteps(silhouette, place));
    const visibility =
      VISIBILITIES[graphics().coverOf(i, j, depth - (1.05 * radius) / silhouette.step)];
    return visibility === "veiled" && opacity === 1 ? "hidden" : visibility;
  });
}

/** Prepares what rays pass through, and returns the least |f| that can show. */
function prepareMedium(scene: Scene, step: number, haloFloor: number): number {
  const { medium, theme, boundingRadius, grid } = scene;
  const kernel = graphics();
  const perStep = step / boundingRadius;
  const threshold = grid.threshold * (medium === "fog" ? haloFloor : 1);
  configure({
    fogOpacity:
      medium === "fog" ? FOG_OPACITY[scene.cut.length > 0 ? "cut" : "whole"] * perStep : 0,
    fogFloor: haloFloor,
  });
  kernel.markCandidates(threshold);
  kernel.gatherHalo(haloFloor, medium === "glowing" ? HALO_OPACITY[theme] * perStep : 0);
  kernel.prepareSoftLight(
    KEY_LIGHT[0] / KEY_LIGHT[1],
    KEY_LIGHT[2] / KEY_LIGHT[1],
    isGrid(scene.field) ? LIGHT_CELLS.grid : LIGHT_CELLS.terms,
    medium === "fog" ? FOG_SOLIDITY : hasGlassFinish(scene) ? GLASS.solidity : 1,
  );
  return medium === "glowing" ? Math.min(haloFloor, threshold) : threshold;
}

/** The place in the view of a pixel's top left corner. */
function placeOf(
  { width, height, centre, pixelsPerLength }: Viewport,
  x: number,
  y: number,
): Point {
  return [
    centre[0] + (x - width / 2) / pixelsPerLength,
    centre[1] + (y - height / 2) / pixelsPerLength,
  ];
}

function tilesToDraw(
  scene: Scene,
  silhouette: Silhouette,
  viewport: Viewport,
  faintest: number,
): Point[] {
  const tile = graphics().TILE.value;
  const tiles: Point[] = [];
  for (let y = 0; y < viewport.height; y += tile) {
    for (let x = 0; x < viewport.width; x += tile) {
      const [from, to] = [placeOf(viewport, x, y), placeOf(viewport, x + tile, y + tile)];
      const distance = Math.hypot(Math.max(from[0], -to[0], 0), Math.max(from[1], -to[1], 0));
      const [i, j] = [inSteps(silhouette, from[0]), inSteps(silhouette, from[1])];
      if (
        distance < (scene.nodalSurfaces?.radius ?? 0) ||
        peakWithin(silhouette, from, to) >= faintest ||
        graphics().binSolids(i, j, (to[0] - from[0]) / silhouette.step)
      )
        tiles.push([x, y]);
    }
  }
  return tiles;
}

/** From the first tile's start to the last one's end; one pixel if there are none. */
function span(starts: readonly number[], tile: number, limit: number): Point {
  if (starts.length === 0) return [0, 1];
  return [
    starts.reduce((a, b) => Math.min(a, b)),
    Math.min(limit, starts.reduce((a, b) => Math.max(a, b)) + tile),
  ];
}
