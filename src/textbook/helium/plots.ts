import { rich, type Text } from "../../../renderers/figure/rich-text.js";
import type { Ink, Layer, Plot } from "../../../renderers/plot/plot.js";
import { InputError } from "../../base/errors.js";
import { evenlySpaced } from "../../math/numbers.js";
import type { Interval } from "../shared/numerics/model.js";
import { measure, PURE, rescaled, type Sheet, shownRange } from "../shared/plots/labelling.js";
import { type Helium, helium } from "./model.js";
import { ZETA_RANGE } from "./parameters.js";

/** So near the limit that no picture tells the two apart. */
const NEARLY_EXACT = { degree: 4 };
const NEARLY_EXACT_NAME = "Hylleraas, 22 terms";

const HALF_RUNG = 0.32;

/** A plot of energies, with the sheet's title and units. */
export function heliumPlot(sheet: Sheet, subject: Text, plot: Omit<Plot, "title">): Plot {
  const subtitle = rich`${subject};  ${sheet.parameters}`;
  return rescaled(
    { ...plot, title: sheet.title, subtitle, y: { title: rich`*E*`, ...plot.y } },
    PURE,
    sheet.energy,
  );
}

/** The values of ζ to draw: the user's, or else these, widened to take in a marked one. */
export function zetaRange(sheet: Sheet, [low, high]: Interval, marked: number): Interval {
  const [from, to] = shownRange(sheet, PURE, [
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
  sheet: Sheet,
  column: number,
  energy: number,
  ink: number,
  lift: number,
  name?: Text,
): Layer[] {
  const value = measure(energy, sheet.energy, 7);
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

function columnAxis(sheet: Sheet, names: readonly Text[]): Plot["x"] {
  if ((sheet.from ?? sheet.to) !== undefined)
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
  sheet: Sheet,
  results: readonly { name: Text; energy: number }[],
): Plot {
  const { y, lift } = around(results.map(({ energy }) => energy));
  return heliumPlot(sheet, "The ground state by each method", {
    x: columnAxis(
      sheet,
      results.map(({ name }) => name),
    ),
    y,
    layers: results.flatMap(({ energy }, i) => [
      ...(i > 0 ? [joint(i - 1, results[i - 1].energy, energy)] : []),
      ...rung(sheet, i, energy, i, lift),
    ]),
  });
}

/** The two configurations, and how their coupling pushes them apart. */
export function ciPlot(sheet: Sheet, { ci }: Helium): Plot {
  const { y, lift } = around([ci.lower, ci.upper]);
  const [below, above] = [
    { energy: ci.H11, name: rich`1s^{2}` },
    { energy: ci.H22, name: "1s2s" },
  ].sort((a, b) => a.energy - b.energy);
  return heliumPlot(sheet, "Configuration interaction in two states", {
    notes: [rich`Coupling *H*_{12} = ${measure(ci.H12, sheet.energy, 7)}`],
    x: columnAxis(sheet, ["Configurations", "Mixed"]),
    y,
    layers: [
      joint(0, below.energy, ci.lower),
      joint(0, above.energy, ci.upper),
      ...rung(sheet, 0, below.energy, 0, -lift, below.name),
      ...rung(sheet, 0, above.energy, 1, lift, above.name),
      ...rung(sheet, 1, ci.lower, 0, -lift, "lower"),
      ...rung(sheet, 1, ci.upper, 1, lift, "upper"),
    ],
  });
}

/** The ground state of H(λ) as the repulsion is turned on. */
export function perturbationPlot(sheet: Sheet, charge: number, lambda: number): Plot {
  const [from, to] = shownRange(sheet, PURE, [0, 1]);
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
  return heliumPlot(sheet, rich`Perturbation theory for *H*(*λ*) = *H*_{0} + *λ*/*r*_{12}`, {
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
        label: measure(energy(chosen), sheet.energy, 5),
      },
      { type: "marker", at: [lambda, energy(chosen)], ink },
    ]),
  });
}

/** E(ζ) of the screened product, with the chosen or the best ζ marked. */
export function variationalPlot(sheet: Sheet, model: Helium, chosen: number | undefined): Plot {
  const [best, { zeta, energy }] = [model.variational().zeta, model.variational(chosen)];
  const x = evenlySpaced(...zetaRange(sheet, [best - 0.6, best + 0.6], zeta), 200);
  return heliumPlot(sheet, rich`The variational energy of e^{−*ζ*(*r*_{1} + *r*_{2})}`, {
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
        label: rich`*ζ* = ${measure(zeta, PURE, 6)},  *E* = ${measure(energy, sheet.energy, 7)}`,
      },
    ],
  });
}
