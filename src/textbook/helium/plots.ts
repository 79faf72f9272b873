import { range } from "d3-array";
import { rich, type Text } from "../../../renderers/figure/rich-text.js";
import type { Ink, Layer, Panel, Plot } from "../../../renderers/plot/plot.js";
import { InputError } from "../../base/errors.js";
import { evenlySpaced } from "../../math/numbers.js";
import type { Interval } from "../shared/numerics/model.js";
import { type Labelling, measure, PURE, rescaled, shownRange } from "../shared/plots/labelling.js";
import type { HylleraasBasis } from "./hylleraas.js";
import { type Helium, helium, ZETA_RANGE } from "./model.js";

/** So near the limit that no picture tells the two apart. */
const NEARLY_EXACT = { degree: 4 };
const NEARLY_EXACT_NAME = "Hylleraas, 22 terms";

const HALF_RUNG = 0.32;

/** A plot of energies, with the labelling's title and units. */
function heliumPlot(labelling: Labelling, subject: Text, plot: Omit<Plot, "title">): Plot {
  const subtitle = rich`${subject};  ${labelling.parameters}`;
  return rescaled(
    { ...plot, title: labelling.title, subtitle, y: { title: rich`*E*`, ...plot.y } },
    PURE,
    labelling.energy,
  );
}

/** The values of ζ to draw: the user's, or else these, widened to take in a marked one. */
function zetaRange(labelling: Labelling, [low, high]: Interval, marked: number): Interval {
  const [from, to] = shownRange(labelling, PURE, [
    Math.min(low, marked - 0.2),
    Math.max(high, marked + 0.2),
  ]);
  const drawn = [Math.max(from, ZETA_RANGE[0]), Math.min(to, ZETA_RANGE[1])] as const;
  if (drawn[0] < drawn[1]) return drawn;
  throw new InputError(
    `ζ runs from ${ZETA_RANGE.join(" to ")}: put --from below --to, around some of that`,
  );
}

/** A level in a column, with its energy written `lift` above it. */
function rung(
  labelling: Labelling,
  column: number,
  energy: number,
  ink: number,
  lift: number,
  name?: Text,
): Layer[] {
  const value = measure(energy, labelling.energy, 7);
  return [
    { type: "level", y: energy, from: column - HALF_RUNG, to: column + HALF_RUNG, ink, weight: 3 },
    { type: "note", at: [column, energy + lift], text: name ? rich`${name}:  ${value}` : value },
  ];
}

const joint = (column: number, from: number, to: number): Layer => ({
  type: "curve",
  x: [column + HALF_RUNG, column + 1 - HALF_RUNG],
  y: [from, to],
  ink: "line",
  dashed: true,
  weight: 0.5,
});

function columnAxis(labelling: Labelling, names: readonly Text[]): Plot["x"] {
  if ((labelling.from ?? labelling.to) !== undefined)
    throw new InputError("a level diagram has no horizontal scale: leave out --from and --to");
  return {
    from: -0.5,
    to: names.length - 0.5,
    ticks: names.map((label, value) => ({ value, label })),
  };
}

/** An axis around these energies, and how far above a level its text stands. */
function around(energies: readonly number[]): { y: Plot["y"]; lift: number } {
  const [low, high] = [Math.min(...energies), Math.max(...energies)];
  const height = Math.max(high - low, 1e-3);
  return { y: { from: low - 0.1 * height, to: high + 0.12 * height }, lift: 0.035 * height };
}

/** The ground state by each method, side by side. */
export function methodsPlot(
  labelling: Labelling,
  results: readonly { name: Text; energy: number }[],
): Plot {
  const { y, lift } = around(results.map(({ energy }) => energy));
  return heliumPlot(labelling, "The ground state by each method", {
    x: columnAxis(
      labelling,
      results.map(({ name }) => name),
    ),
    y,
    layers: results.flatMap(({ energy }, i) => [
      ...(i > 0 ? [joint(i - 1, results[i - 1].energy, energy)] : []),
      ...rung(labelling, i, energy, i, lift),
    ]),
  });
}

/** The two configurations, and how their coupling pushes them apart. */
export function ciPlot(labelling: Labelling, { ci }: Helium): Plot {
  const { y, lift } = around([ci.lower, ci.upper]);
  const [below, above] = [
    { energy: ci.H11, name: rich`1s^{2}` },
    { energy: ci.H22, name: "1s2s" },
  ].sort((a, b) => a.energy - b.energy);
  return heliumPlot(labelling, "Configuration interaction in two states", {
    notes: [rich`Coupling *H*_{12} = ${measure(ci.H12, labelling.energy, 7)}`],
    x: columnAxis(labelling, ["Configurations", "Mixed"]),
    y,
    layers: [
      joint(0, below.energy, ci.lower),
      joint(0, above.energy, ci.upper),
      ...rung(labelling, 0, below.energy, 0, -lift, below.name),
      ...rung(labelling, 0, above.energy, 1, lift, above.name),
      ...rung(labelling, 1, ci.lower, 0, -lift, "lower"),
      ...rung(labelling, 1, ci.upper, 1, lift, "upper"),
    ],
  });
}

/** The ground state of H(λ) as the repulsion is turned on. */
export function perturbationPlot(labelling: Labelling, charge: number, lambda: number): Plot {
  const [from, to] = shownRange(labelling, PURE, [0, 1]);
  if (!(from >= 0 && from < to && to <= 1))
    throw new InputError("λ runs from 0 to 1: put --from below --to, within that");
  const x = evenlySpaced(from, to, 26);
  const atoms = x.map((strength) => helium({ charge, lambda: strength }));
  const chosen = helium({ charge, lambda });
  const orders: [label: string, energy: (atom: Helium) => number, ink: Ink][] = [
    ["No repulsion", (atom) => atom.unperturbed, "note"],
    ["First order", (atom) => atom.firstOrder, 0],
    [NEARLY_EXACT_NAME, (atom) => atom.hylleraas(NEARLY_EXACT, charge).energy, 1],
  ];
  return heliumPlot(labelling, rich`Perturbation theory for *H*(*λ*) = *H*_{0} + *λ*/*r*_{12}`, {
    x: { title: rich`*λ*`, from, to },
    y: {},
    layers: orders.flatMap(([label, energy, ink]): Layer[] => [
      { type: "curve", x, y: atoms.map(energy), ink, label },
      {
        type: "level",
        y: energy(chosen),
        from: lambda,
        ink,
        dashed: true,
        weight: 0.7,
        label: measure(energy(chosen), labelling.energy, 5),
      },
      { type: "marker", at: [lambda, energy(chosen)], ink },
    ]),
  });
}

/** E(ζ) of the screened product, with the chosen or the best ζ marked. */
export function variationalPlot(
  labelling: Labelling,
  model: Helium,
  chosen: number | undefined,
): Plot {
  const [best, { zeta, energy }] = [model.variational().zeta, model.variational(chosen)];
  const x = evenlySpaced(...zetaRange(labelling, [best - 0.6, best + 0.6], zeta), 200);
  return heliumPlot(labelling, rich`The variational energy of e^{−*ζ*(*r*_{1} + *r*_{2})}`, {
    x: { title: rich`*ζ*` },
    y: {},
    layers: [
      {
        type: "level",
        y: model.hylleraas(NEARLY_EXACT).energy,
        ink: 1,
        dashed: true,
        label: NEARLY_EXACT_NAME,
      },
      { type: "curve", x, y: x.map((trial) => model.variational(trial).energy), ink: 0 },
      {
        type: "marker",
        at: [zeta, energy],
        label: rich`*ζ* = ${measure(zeta, PURE, 6)},  *E* = ${measure(energy, labelling.energy, 7)}`,
      },
    ],
  });
}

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
  labelling: Labelling,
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
    labelling,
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
  const label = rich`*ζ* = ${measure(marked.zeta, PURE, 5)},  *E* = ${measure(marked.energy, labelling.energy, 10)}`;
  return heliumPlot(labelling, rich`Hylleraas expansions of *N* terms`, {
    x: excess.length > 0 ? { from, to } : axis,
    y: { from: best.energy - 0.25 * height, to: best.energy + 1.1 * height },
    layers: [...curves, { type: "marker", at: [marked.zeta, marked.energy], label }],
    below: excess.length > 0 ? [rescaled(below, PURE, labelling.energy)] : [],
  });
}
