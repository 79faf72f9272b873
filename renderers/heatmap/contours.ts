import { contours } from "d3-contour";
import type { Point } from "../figure/figure.js";
import type { ValueGrid } from "./heatmap.js";

/** The lines along which the real parts cross `level`, as shares of the grid's width and height. */
export function contourLines({ columns, rows, re }: ValueGrid, level: number): Point[][] {
  const crossesNear = (i: number, j: number): boolean => {
    const around = [-1, 0, 1].flatMap((dj) =>
      [-1, 0, 1].map((di) => re[clamp(j + dj, rows) * columns + clamp(i + di, columns)]),
    );
    return Math.min(...around) < level && Math.max(...around) > level;
  };
  // d3 only indexes its values, so a typed array serves.
  const regions = contours()
    .size([columns, rows])
    .contour(re as unknown as number[], level);
  return regions.coordinates.flat().flatMap((ring) => {
    // d3 closes its rings along the grid's border, and around flat parts that equal the level.
    const lines: Point[][] = [[]];
    for (const [x, y] of ring) {
      const [i, j] = [x - 0.5, y - 0.5];
      const inside = i >= 0 && j >= 0 && i <= columns - 1 && j <= rows - 1;
      if (inside && crossesNear(Math.round(i), Math.round(j)))
        lines[lines.length - 1].push([i / (columns - 1), j / (rows - 1)]);
      else lines.push([]);
    }
    return lines.filter((line) => line.length > 1);
  });
}

const clamp = (index: number, count: number): number => Math.max(0, Math.min(count - 1, index));
