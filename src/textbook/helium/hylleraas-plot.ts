import { range } from "d3-array";
import { rich } from "../../../renderers/figure/rich-text.js";
import type { Layer, Panel, Plot } from "../../../renderers/plot/plot.js";
import { evenlySpaced } from "../../math/numbers.js";
import { measure, PURE, rescaled, type Sheet } from "../shared/plots/labelling.js";
import type { HylleraasBasis } from "./hylleraas.js";
import type { Helium } from "./model.js";
import { heliumPlot, zetaRange } from "./plots.js";

/** A large basis costs more at each ζ, and its curve is flatter. */
const CURVE_POINTS = { small: 200, large: 50 };
const SMALL_DEGREE = 6;

/** A difference below this share of the energy may be rounding. */
const NOISE = 1e-12;

/** A basis, after a few of the smaller ones of its kind. */
function basesUpTo(basis: HylleraasBasis): HylleraasBasis[] {
  const smaller =
    "terms" in basis
      ? [1, 2, 3, 6].filter((terms) => terms < basis.terms).map((terms) => ({ terms }))
      : range(Math.min(basis.degree, SMALL_DEGREE)).map((degree) => ({ degree }));
  return [...smaller, basis];
}

/** E(ζ) in bases of growing size and, below, how far each lies above the best of them. */
export function hylleraasPlot(
  sheet: Sheet,
  model: Helium,
  basis: HylleraasBasis,
  chosen: number | undefined,
): Plot {
  const best = model.hylleraas(basis);
  const marked = chosen === undefined ? best : model.hylleraas(basis, chosen);
  const { zeta: screened, energy: simplest } = model.variational();
  // The wells are about as wide whatever the charge.
  const margin = Math.min(0.6, 0.4 * screened);
  const [from, to] = zetaRange(
    sheet,
    [Math.min(screened, best.zeta) - margin, best.zeta + margin],
    marked.zeta,
  );
  const series = basesUpTo(basis).map((each) => {
    const size = "degree" in each && each.degree > SMALL_DEGREE ? "large" : "small";
    const x = evenlySpaced(from, to, CURVE_POINTS[size]);
    return { x, states: x.map((zeta) => model.hylleraas(each, zeta)) };
  });
  const height = Math.max(simplest, marked.energy) - best.energy + 0.03;
  const curves = series.map(
    ({ x, states }, ink): Layer => ({
      type: "curve",
      x,
      y: states.map(({ energy }) => energy),
      ink,
      weight: 0.85,
      label: rich`*N* = ${states[0].terms.length}`,
    }),
  );
  const excess = series.slice(0, -1).map(
    ({ x, states }, ink): Layer => ({
      type: "curve",
      x,
      y: states.map(({ energy }) => Math.max(energy - best.energy, -NOISE * best.energy)),
      ink,
      weight: 0.85,
    }),
  );
  const axis = { title: rich`*ζ*`, from, to };
  const below: Panel = { x: axis, y: { title: rich`*E* − *E*_{best}`, log: true }, layers: excess };
  const label = rich`*ζ* = ${measure(marked.zeta, PURE, 5)},  *E* = ${measure(marked.energy, sheet.energy, 10)}`;
  return heliumPlot(sheet, rich`Hylleraas expansions of *N* terms`, {
    x: excess.length > 0 ? { from, to } : axis,
    y: { from: best.energy - 0.25 * height, to: best.energy + 1.1 * height },
    layers: [...curves, { type: "marker", at: [marked.zeta, marked.energy], label }],
    below: excess.length > 0 ? [rescaled(below, PURE, sheet.energy)] : [],
  });
}
