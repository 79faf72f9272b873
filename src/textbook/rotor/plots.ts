import type { Point } from "../../../renderers/figure/figure.js";
import { numberText, rich, type Text, withMinus } from "../../../renderers/figure/rich-text.js";
import type { Layer, Plot } from "../../../renderers/plot/plot.js";
import { InputError } from "../../base/errors.js";
import { squaredModulus } from "../../math/complex.js";
import {
  type Labelling,
  PSI_SQUARED,
  PURE,
  rescaled,
  type Scale,
} from "../shared/plots/labelling.js";
import { ladderPlot } from "../shared/plots/ladder.js";
import { samplesOver } from "../shared/plots/samples.js";
import type { Component, Rotor, RotorState } from "./model.js";

type State = Required<RotorState>;

/** An allowed step from a state to one of the next l, with ⟨lower|component|upper⟩. */
export interface Transition {
  readonly lower: State;
  readonly upper: State;
  readonly dipole: number;
}

/** The components of the rotor's axis. */
export const COMPONENT_SYMBOLS: Record<Component, Text> = {
  x: rich`sin *θ* cos *φ*`,
  y: rich`sin *θ* sin *φ*`,
  z: rich`cos *θ*`,
};

export const DEGREES: Scale = { symbol: "degrees", size: Math.PI / 180 };

const MOST_LABELLED_L = 4;
/** A slanting arrow joins the near ends of two rungs, this far from their middles. */
const SLANT_INSET = 0.3;
/** By Δm: the last of the series, which the labelled levels do not reach. */
const STEP_INKS = new Map([
  [-1, 4],
  [1, 6],
]);
const MOST_CURVES = 16;

/** The levels over m, with an arrow for each transition. */
export function rotorDiagram(
  labelling: Labelling,
  rotor: Rotor,
  states: readonly State[],
  transitions: readonly Transition[] = [],
  component: Component = "z",
): Plot {
  const rungs = states.map((state) => ({
    column: state.m,
    energy: rotor.energy(state),
    ink: state.l,
  }));
  const ms = [...new Set(states.map(({ m }) => m))];
  const ticks = ms.length <= 21 ? ms.map((m) => ({ value: m, label: rich`${m}` })) : undefined;
  const lOf = new Map(states.map((state) => [rotor.energy(state), state.l]));
  const isLabelled = states.every(({ l }) => l <= MOST_LABELLED_L - (component === "z" ? 0 : 1));
  const arrows = transitions.flatMap(({ lower, upper, dipole }): Layer[] => {
    const [from, to, step] = [rotor.energy(lower), rotor.energy(upper), upper.m - lower.m];
    const x = isLabelled && step === 0 ? lower.m - 0.2 : lower.m + SLANT_INSET * step;
    const across = step * (1 - 2 * SLANT_INSET);
    const ink = STEP_INKS.get(step);
    const arrow: Layer = {
      type: "arrow",
      from: [x, from],
      to: [x + across, to],
      ink: ink ?? "note",
      weight: (step === 0 ? 1.6 : 2.6) * Math.abs(dipole),
    };
    // Slanting arrows cross halfway, so their numbers stand below that, one above the other.
    const at: Point =
      step === 0
        ? [lower.m + 0.13, (from + to) / 2]
        : [lower.m + 0.15 * step, from + (0.36 + 0.12 * step) * (to - from)];
    const text = withMinus(dipole.toFixed(step === 0 ? 3 : 2));
    return isLabelled ? [arrow, { type: "note", at, text, ink: ink ?? "text" }] : [arrow];
  });
  const plot = ladderPlot(
    labelling,
    rungs,
    { title: rich`*m*`, ticks },
    arrows,
    (energy) =>
      rich`*E*_{${lOf.get(energy) ?? 0}} = ${numberText(energy / labelling.energy.size, 5)}`,
  );
  if (transitions.length === 0) return plot;
  const element =
    component === "z"
      ? rich`⟨*l* + 1, *m*| cos *θ* |*l*, *m*⟩`
      : rich`⟨*l*, *m*| ${COMPONENT_SYMBOLS[component]} |*l* + 1, *m* ± 1⟩${component === "y" ? "/i" : ""}`;
  return {
    ...plot,
    subtitle: rich`Dipole transitions ${element};  ${labelling.parameters}`,
  };
}

/** |Y_lm|² over θ. */
export function rotorDensityPlot(
  labelling: Labelling,
  rotor: Rotor,
  states: readonly State[],
): Plot {
  if (states.length > MOST_CURVES)
    throw new InputError(
      `this picture holds at most ${MOST_CURVES} states: pick fewer with -l and -m`,
    );
  const layers = states.map((state, ink): Layer => {
    const [x, psi] = [samplesOver([0, Math.PI], state.l), rotor.wavefunction(state)];
    return {
      type: "curve",
      x,
      y: x.map((theta) => squaredModulus(psi([theta, 0]))),
      ink,
      label: rich`*l* = ${state.l}, *m* = ${state.m}`,
    };
  });
  const plot: Plot = {
    title: labelling.title,
    subtitle: "Probability per solid angle",
    x: { title: rich`*θ*`, from: 0, to: Math.PI },
    y: { title: PSI_SQUARED, from: 0 },
    layers,
  };
  return rescaled(plot, DEGREES, PURE);
}
