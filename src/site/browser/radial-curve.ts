import { ticks } from "d3-array";
import { radialCutoff, radialNodes } from "../../hydrogen/radial.js";
import { radialDensity } from "../../hydrogen/radial-profile.js";
import { orbitalState, radialScaleOf } from "../../hydrogen/state.js";
import { radialReach, radialSamples } from "../../math/radial-samples.js";
import type { CatalogueItem } from "../catalogue.js";
import { shape } from "./dom.js";
import { altText } from "./labels.js";

/** The picture's size, the curve's distance from its edges, and the height of r's axis in it. */
interface Box {
  readonly width: number;
  readonly height: number;
  readonly margin: number;
  readonly baseline: number;
}

const CURVE: Box = { width: 400, height: 118, margin: 6, baseline: 92 };
const SKETCH: Box = { width: 80, height: 80, margin: 9, baseline: 74 };

/** The curve ends where it has fallen to this share of its peak. */
const TAIL = 0.003;

/** r²R² over r in Bohr radii. Its colours come from the style sheet. */
function plot(
  { orbital, atom }: CatalogueItem,
  { width, height, margin, baseline }: Box,
  label: string,
) {
  const state = orbitalState(orbital, atom);
  const [density, reach] = [
    radialDensity(state),
    radialReach(
      radialDensity(state),
      radialCutoff(orbital.n, radialScaleOf(state)),
      orbital.n,
      TAIL,
    ),
  ];
  const radii = [...radialSamples(0, reach, 120 + 16 * orbital.n)];
  const values = radii.map((r) => r * r * density(r));
  const rise = (baseline - margin) / Math.max(...values);
  const x = (r: number): number => margin + ((width - 2 * margin) * r) / reach;
  const points = radii.map((r, i) => `${x(r)},${baseline - rise * values[i]}`).join(" ");
  const svg = shape(
    "svg",
    { class: "curve", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label },
    shape("polygon", { points: `${points} ${x(reach)},${baseline}` }),
    shape("polyline", { points }),
  );
  return { svg, x, reach };
}

/** The bare curve, for a tile. */
export const radialSketch = (plate: CatalogueItem): SVGElement =>
  plot(plate, SKETCH, altText(plate)).svg;

/** The curve over its axis, with a ring at each node. */
export function radialCurve(plate: CatalogueItem): SVGElement {
  const { n, l } = plate.orbital;
  const { svg, x, reach } = plot(plate, CURVE, altText({ ...plate, kind: "radial" }));
  const y = CURVE.baseline;
  svg.prepend(
    shape("line", { x1: x(0), x2: x(reach), y1: y, y2: y }),
    ...ticks(0, reach, 6).flatMap((r) => [
      shape("line", { x1: x(r), x2: x(r), y1: y, y2: y + 5 }),
      shape("text", { x: x(r), y: y + 20 }, `${r}`),
    ]),
  );
  const nodes = radialNodes(n, l, radialScaleOf(plate.atom));
  svg.append(...nodes.map((r) => shape("circle", { cx: x(r), cy: y, r: 3 })));
  return svg;
}
