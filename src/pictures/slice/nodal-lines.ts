import type { Field } from "../../../kernels/field.js";
import type { Point } from "../../../renderers/figure/figure.js";
import { contourLines } from "../../../renderers/heatmap/contours.js";
import type { ValueGrid } from "../../../renderers/heatmap/heatmap.js";
import type { Orbital } from "../../hydrogen/orbital.js";
import { add, dot } from "../../math/vector.js";
import { placeIn, sampleWindow, type Window } from "./window.js";

/** Values are real, apart from a common phase, if what is left over is below this share of the peak. */
const RESIDUE = 1e-4;

/**
 * The lines on which ψ is zero, as shares of the window. Returns nothing for a sum that is truly
 * complex there: its nodes are points.
 */
export function nodalLines(
  field: Field,
  orbital: Orbital | undefined,
  window: Window,
  grid: ValueGrid,
): Point[][] | undefined {
  if (orbital?.form === "complex") {
    // Without e^(imφ) and sin^|m| θ, which vanishes only on the axis.
    const factor = sampleWindow([{ ...field[0], order: 0, weights: [1, 0, 0, 0] }], window);
    return [...contourLines(factor, 0), ...(orbital.m === 0 ? [] : axisLine(field, window))];
  }
  const real = madeReal(grid);
  // For even m, ψ touches zero on the axis without changing sign.
  const touches = orbital && orbital.m !== 0 && orbital.m % 2 === 0;
  return real && [...contourLines(real, 0), ...(touches ? axisLine(field, window) : [])];
}

/** The z axis through the nucleus, if it lies in the plane. */
function axisLine([{ centre }]: Field, window: Window): Point[][] {
  const { normal } = window.axes;
  const reach = Math.max(...window.halves);
  if (Math.abs(normal[2]) + Math.abs(dot(centre, normal)) / reach > 1e-9) return [];
  return [[-2, 2].map((end) => placeIn(window, add(centre, [0, 0, end * reach])))];
}

function madeReal(grid: ValueGrid): ValueGrid | undefined {
  const { re, im } = grid;
  if (!im) return grid;
  const squared = (i: number): number => re[i] ** 2 + im[i] ** 2;
  const top = re.reduce((best, _, i) => (squared(i) > squared(best) ? i : best), 0);
  const turned = re.map((value, i) => (value * re[top] + im[i] * im[top]) / squared(top));
  const isReal = re.every(
    (value, i) => Math.abs(im[i] * re[top] - value * im[top]) <= RESIDUE * squared(top),
  );
  return isReal ? { ...grid, re: turned, im: undefined } : undefined;
}
