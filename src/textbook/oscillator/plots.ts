import { rich } from "../../../renderers/figure/rich-text.js";
import { evenlySpaced } from "../../math/numbers.js";
import type { Labelling } from "../shared/plots/labelling.js";
import {
  checkPlaneLevel,
  type PlaneFunction,
  planeAxis,
  planeGrid,
  pointsFor,
} from "../shared/plots/plane.js";
import type { Oscillator } from "./model.js";

/** Fine enough that a straight line between two radii is far within one step of colour. */
const RADII = 20_000;

/** The Wigner function of level n, over place and momentum. */
export function wignerPlane(
  labelling: Labelling,
  oscillator: Oscillator,
  n: number,
): PlaneFunction {
  checkPlaneLevel(n);
  const { length } = oscillator;
  const edge = Math.sqrt(2 * n + 1) + (n > 0 ? 1.2 : 1.6);
  // In the oscillator's own units, W depends on the distance from the origin alone.
  const wigner = oscillator.wigner(n);
  const profile = evenlySpaced(0, 1.5 * edge, RADII + 1).map((radius) =>
    wigner(radius * length, 0),
  );
  const points = pointsFor(3 * n);
  const half = (points - 1) / 2;
  const perLengthUnit = {
    symbol: rich`*ħ*/${labelling.length.symbol}`,
    size: 1 / labelling.length.size,
  };
  return {
    heading: {
      name: rich`*W*_{${n}}`,
      numbers: [rich`*n* = ${n}`],
      notes: ["Wigner function", labelling.title, ...labelling.settings],
    },
    x: planeAxis(rich`*x*`, [-edge * length, edge * length], labelling.length),
    y: planeAxis(rich`*p*`, [-edge / length, edge / length], perLengthUnit),
    grid: planeGrid(points, (i, j) => {
      const place = (Math.sqrt((i - half) ** 2 + (j - half) ** 2) / half / 1.5) * RADII;
      const inner = Math.floor(place);
      return profile[inner] + (place - inner) * (profile[inner + 1] - profile[inner]);
    }),
    quantity: rich`*W* (1/*ħ*)`,
    signed: true,
    contours: n < 2,
    // The rings grow ever fainter beside the peak in the middle.
    exponent: n < 2 ? 1 : n < 15 ? 0.65 : 0.5,
  };
}
