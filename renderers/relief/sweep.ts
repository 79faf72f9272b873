import { rgbOf } from "../colour/colour-map.js";
import type { Raster } from "../figure/figure.js";
import type { ValueGrid } from "../heatmap/heatmap.js";
import type { Heights, Shader } from "./shade.js";
import type { Stage } from "./stage.js";

/** About this many samples across a picture smooth its edges, whatever its size. */
const SAMPLES_ACROSS = 3200;

/** A grid's values over the square, as shares of `top`. Past the edges they go on in a straight line. */
export function heightsOf({ columns, rows, re }: ValueGrid, top: number): Heights {
  return (x, y) => {
    const across = ((1 + x) / 2) * (columns - 1);
    const down = ((1 - y) / 2) * (rows - 1);
    const i = Math.max(0, Math.min(columns - 2, Math.floor(across)));
    const j = Math.max(0, Math.min(rows - 2, Math.floor(down)));
    const at = j * columns + i;
    const upper = re[at] + (across - i) * (re[at + 1] - re[at]);
    const lower = re[at + columns] + (across - i) * (re[at + columns + 1] - re[at + columns]);
    return (upper + (down - j) * (lower - upper)) / top;
  };
}

/** A surface on a stage that is measured in pixels. */
export interface Relief {
  readonly heights: Heights;
  /** How far apart its heights are known. */
  readonly step: number;
  readonly stage: Stage;
  readonly shade: Shader;
}

/**
 * The camera does not roll, so each column of pixels sees one upright cut through the surface.
 * Walking that cut from front to back, a point shows only if it passes all before it, above or below.
 */
function sweepColumn(
  { heights, step, stage, shade }: Relief,
  column: number,
  samples: number,
  sums: Float32Array,
): void {
  const {
    camera: { right, up },
    origin,
    scale,
    ceiling,
  } = stage;
  const across = (column - origin[0]) / scale;
  const away = [-right[1], right[0]];
  // A place on the cut is across · right + depth · away.
  const limits = [0, 1].map((axis) =>
    [-1, 1].map((side) => (side - across * right[axis]) / (away[axis] || 1e-30)),
  );
  const near = Math.max(...limits.map((pair) => Math.min(...pair)));
  const far = Math.min(...limits.map((pair) => Math.max(...pair)));
  if (!(near < far)) return;
  const [startX, startY, awayX, awayY] = [across * right[0], across * right[1], ...away];
  const rowAt = (depth: number): number => {
    const x = startX + depth * awayX;
    const y = startY + depth * awayY;
    return (
      samples * (origin[1] - scale * (x * up[0] + y * up[1] + ceiling * heights(x, y) * up[2])) -
      0.5
    );
  };
  const steps = Math.ceil((far - near) / step);
  const stride = (far - near) / steps;
  let before = rowAt(near);
  let above = Math.floor(before);
  let below = above + 1;
  for (let i = 0; i < steps; i++) {
    const now = rowAt(near + (i + 1) * stride);
    while (now <= above || now > below) {
      const underside = now > below;
      const row = underside ? below++ : above--;
      const depth = near + (i + ((row - before) / (now - before) || 0)) * stride;
      const index = 4 * Math.floor(row / samples);
      if (index < 0 || index >= sums.length) continue;
      shade(startX + depth * awayX, startY + depth * awayY, underside, sums, index);
      sums[index + 3]++;
    }
    before = now;
  }
}

/** A lit surface on a colour, or on nothing. */
export function drawRelief(
  relief: Relief,
  width: number,
  height: number,
  background: string | undefined,
): Raster {
  const samples = Math.max(1, Math.min(4, Math.round(SAMPLES_ACROSS / (3.5 * relief.stage.scale))));
  const all = samples * samples;
  const behind = rgbOf(background ?? "#000000");
  const data = new Uint8Array(4 * width * height);
  const sums = new Float32Array(4 * height);
  for (let x = 0; x < width; x++) {
    sums.fill(0);
    for (let i = 0; i < samples; i++) sweepColumn(relief, x + (i + 0.5) / samples, samples, sums);
    for (let y = 0; y < height; y++) {
      const at = 4 * (y * width + x);
      const covered = sums[4 * y + 3];
      const empty = background ? all - covered : 0;
      for (let channel = 0; channel < 3; channel++)
        data[at + channel] =
          (sums[4 * y + channel] + empty * behind[channel]) / (covered + empty || 1) + 0.5;
      data[at + 3] = (255 * (covered + empty)) / all + 0.5;
    }
  }
  return { width, height, data };
}
