import { numberText, rich, type Text } from "../../../../renderers/figure/rich-text.js";
import type { Layer, Plot, PlotAxis } from "../../../../renderers/plot/plot.js";
import { InputError } from "../../../base/errors.js";
import { type Labelling, PURE, rescaled } from "./labelling.js";

/** One state in a level diagram. */
export interface Rung {
  readonly column: number;
  readonly energy: number;
  readonly ink: number;
  /** Set above the rung, where there is room. */
  readonly name?: Text;
}

const MOST_RUNGS = 2000;
const MOST_NAMED_COLUMNS = 12;
const HALF_WIDTH = 0.39;

/** A level diagram with the states in columns, so that degenerate ones stand side by side. */
export function ladderPlot(
  labelling: Labelling,
  rungs: readonly Rung[],
  across: PlotAxis,
  more: readonly Layer[] = [],
  labelOf = (energy: number): Text => rich`*E* = ${numberText(energy / labelling.energy.size, 5)}`,
): Plot {
  if (rungs.length > MOST_RUNGS)
    throw new InputError(`a level diagram holds at most ${MOST_RUNGS} states: pick fewer`);
  const [columns, energies] = [
    rungs.map(({ column }) => column),
    rungs.map(({ energy }) => energy),
  ];
  const [first, last] = [Math.min(...columns), Math.max(...columns)];
  const [low, high] = [Math.min(0, ...energies), Math.max(0, ...energies)];
  const span = high - low || 1;
  const named = last - first < MOST_NAMED_COLUMNS;
  const layers = [
    ...shellsOf(rungs).map(
      (shell): Layer => ({
        type: "level",
        y: shell[0].energy,
        dashed: true,
        weight: 0.5,
        opacity: 0.5,
        label: labelOf(shell[0].energy),
      }),
    ),
    ...more,
    ...rungs.flatMap((rung): Layer[] => {
      const { column, energy, ink, name } = rung;
      const line: Layer = {
        type: "level",
        y: energy,
        from: column - HALF_WIDTH,
        to: column + HALF_WIDTH,
        ink,
        weight: 2.6,
      };
      return name && named
        ? [line, { type: "note", at: [column, energy], text: name, ink: "text", above: true }]
        : [line];
    }),
  ];
  const plot: Plot = {
    title: labelling.title,
    subtitle: labelling.parameters,
    x: { ...across, from: first - 0.7, to: last + 0.7 },
    y: { title: "Energy", from: low - 0.04 * span, to: high > 0 ? undefined : 0.07 * span },
    layers,
  };
  return rescaled(plot, PURE, labelling.energy);
}

/** States in groups of one energy, rising. */
export function shellsOf<State extends { readonly energy: number }>(
  states: readonly State[],
): State[][] {
  const shells: State[][] = [];
  for (const state of states.toSorted((a, b) => a.energy - b.energy)) {
    const shell = shells.at(-1);
    if (shell && state.energy - shell[0].energy <= 1e-12 * Math.abs(state.energy))
      shell.push(state);
    else shells.push([state]);
  }
  return shells;
}
