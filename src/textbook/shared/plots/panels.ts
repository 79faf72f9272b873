import {
  HAIR,
  joined,
  numberText,
  rich,
  type Text,
} from "../../../../renderers/figure/rich-text.js";
import type { Tick } from "../../../../renderers/figure/ticks.js";
import { weightFor } from "../../../../renderers/plot/inks.js";
import type { Curve, Layer, Panel, Plot } from "../../../../renderers/plot/plot.js";
import { InputError } from "../../../base/errors.js";
import { peakOf } from "../../../math/numbers.js";
import type { Interval, LineModel } from "../numerics/model.js";
import { forbiddenStretches } from "../numerics/observables.js";
import { type Labelling, measure, PSI, perLength, rescaled, shownRange } from "./labelling.js";
import { samplesOver } from "./samples.js";
import { halfWavesOf, rangeFor } from "./well-frame.js";

const MOST_ROWS = 12;

/** Room around a curve, as a share of its peak. */
const HEADROOM = 1.15;
const MOST_DWARFED = 5;

/** So many rows are too low for the usual ticks, which may leave only a zero, yet have room for three. */
const LOW_ROWS = { from: 5, to: 9 };

/** One level of a motion, which gets a row of panels. */
export interface LevelRow {
  readonly model: LineModel;
  readonly n: number;
  /** Its subscript, if that is not n. */
  readonly name?: Text;
}

/** A panel without its horizontal axis. Its values go as length to the power −`halves`/2. */
interface Cell {
  readonly title: Text;
  readonly halves: number;
  readonly signed: boolean;
  readonly curves: readonly Curve[];
}

/** How high each of a column's panels reaches: all alike, unless that would dwarf a curve. */
function topsOf(cells: readonly Cell[]): number[] {
  const tops = cells.map(
    ({ curves }) => HEADROOM * peakOf(curves.map(({ y }) => peakOf(Array.from(y)))) || 1,
  );
  const highest = Math.max(...tops);
  return tops.every((top) => top > highest / MOST_DWARFED) ? tops.map(() => highest) : tops;
}

/** Zero, and a round number near the top and the bottom. */
function roundTicks(top: number): Tick[] {
  const decade = 10 ** Math.floor(Math.log10(top));
  const round = decade * ([8, 6, 5, 4, 3, 2, 1.5].find((step) => step * decade <= top) ?? 1);
  return [-round, 0, round].map((value) => ({ value, label: numberText(value, 2) }));
}

/** The first level stands lowest, as in a well. Shade marks where a classical particle cannot go. */
function levelGrid(
  labelling: Labelling,
  levels: readonly LevelRow[],
  subject: Text,
  cellsOf: (level: LevelRow, curve: (f: (x: number) => number) => Curve, row: number) => Cell[],
): Plot {
  if (levels.length > MOST_ROWS)
    throw new InputError(`this picture holds at most ${MOST_ROWS} levels: pick fewer with -n`);
  const ranges = levels.map(({ model, n }) => rangeFor(model, [n]));
  const whole: Interval = [
    Math.min(...ranges.map(([from]) => from)),
    Math.max(...ranges.map(([, to]) => to)),
  ];
  const [from, to] = shownRange(labelling, labelling.length, whole);
  const table = levels.map((level, row) => {
    const waves = halfWavesOf(level.model, level.n, ranges[row]);
    const x = samplesOver([from, to], waves, ranges[row]);
    const stroke = { ink: row, weight: weightFor(waves) };
    return cellsOf(
      level,
      (f) => ({ type: "curve", x, y: x.map((place) => f(place)), ...stroke }),
      row,
    );
  });
  const isLow = levels.length >= LOW_ROWS.from && levels.length <= LOW_ROWS.to;
  const tops = table[0].map((_, column) => topsOf(table.map((cells) => cells[column])));
  const rows = table.map((cells, row) => {
    const { model, n, name = `${n}` } = levels[row];
    const shade = [[from, model.walls[0]], ...forbiddenStretches(model, n), [model.walls[1], to]]
      .map(([start, end]): Interval => [Math.max(start, from), Math.min(end, to)])
      .filter(([start, end]) => start < end)
      .map((stretch): Layer => ({ type: "band", x: stretch, ink: "note", opacity: 0.1 }));
    const energy = rich`*E*_{${name}} = ${measure(model.energy(n), labelling.energy, 5)}`;
    return cells.map(({ title, halves, signed, curves }, column): Panel => {
      const [top, unit] = [tops[column][row], perLength(labelling.length, halves)];
      const ticks = isLow ? roundTicks(top / unit.size) : undefined;
      const label = column === cells.length - 1 ? energy : undefined;
      const panel: Panel = {
        x:
          row === 0
            ? { title: rich`*${labelling.coordinate}*`, from, to }
            : { from, to, unnumbered: true },
        y: { title, from: signed ? -top : 0, to: top, ticks },
        layers: [
          ...shade,
          { type: "level", y: 0, weight: 0.6 },
          { type: "level", y: signed ? 0 : top / 2, weight: 0, ink: curves[0].ink, label },
          ...curves,
        ],
      };
      // The subtitle has the units, for which a row is too low.
      return rescaled(panel, labelling.length, {
        ...unit,
        symbol: "",
      });
    });
  });
  const [first, ...below] = rows.toReversed().flat();
  return {
    ...first,
    below,
    columns: rows[0].length,
    title: labelling.title,
    subtitle: rich`${subject};  ${labelling.parameters}`,
    notes: ["A classical particle cannot reach the shaded parts."],
  };
}

const inUnit = (name: Text, { length }: Labelling, halves: number): Text =>
  rich`${name} in ${perLength(length, halves).symbol}`;

const squared = (psi: Text): Text => rich`|${psi}${HAIR}|^{2}`;

/** Each level's ψ beside its |ψ|², or |ψ|² alone. */
export function panelsPlot(
  labelling: Labelling,
  model: LineModel,
  levels: readonly number[],
  content: "wavefunction" | "density",
  psi: Text = PSI,
): Plot {
  const skipped = content === "density" ? 1 : 0;
  const units = [inUnit(psi, labelling, 1), inUnit(squared(psi), labelling, 2)].slice(skipped);
  return levelGrid(
    labelling,
    levels.map((n) => ({ model, n })),
    joined(units, " and "),
    ({ n }, curve) => {
      const [state, name] = [model.wavefunction(n), rich`${psi}_{${n}}`];
      return [1, 2].slice(skipped).map((power) => ({
        title: power === 1 ? name : squared(name),
        halves: power,
        signed: power === 1,
        curves: [{ ...curve((x) => state(x) ** power), fillTo: 0 }],
      }));
    },
  );
}

/** The solver's density over the exact one and, beside them, how far it is off. */
export function comparisonPlot(
  labelling: Labelling,
  levels: readonly LevelRow[],
  numerical: (level: LevelRow) => (x: number) => number,
  psi: Text = PSI,
): Plot {
  const subject = inUnit(rich`${squared(psi)} and the solver’s error Δ in it,`, labelling, 2);
  return levelGrid(labelling, levels, subject, (level, curve, row) => {
    const { model, n, name = `${n}` } = level;
    const [exact, found] = [model.wavefunction(n), numerical(level)];
    const isTop = row === levels.length - 1;
    const curves: Curve[] = [
      { ...curve((x) => exact(x) ** 2), ink: 0, fillTo: 0, label: isTop ? "Exact" : undefined },
      {
        ...curve((x) => found(x) ** 2),
        ink: 1,
        dashed: true,
        label: isTop ? "Numerical" : undefined,
      },
    ];
    const error = { ...curve((x) => found(x) ** 2 - exact(x) ** 2), ink: 1, weight: 0.6 };
    return [
      { title: squared(rich`${psi}_{${name}}`), halves: 2, signed: false, curves },
      { title: "Δ", halves: 2, signed: true, curves: [error] },
    ];
  });
}
