import { numberText, rich } from "../../../renderers/figure/rich-text.js";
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
import type { Rotor, RotorState } from "./model.js";

type State = Required<RotorState>;

/** An allowed step from a state to the next l, with ⟨l + 1, m|cos θ|l, m⟩. */
export interface Transition extends State {
  readonly from: number;
  readonly to: number;
  readonly dipole: number;
}

export const DEGREES: Scale = { symbol: "degrees", size: Math.PI / 180 };

const MOST_LABELLED_L = 4;
const MOST_CURVES = 16;

/** The levels over m, with an arrow for each transition. */
export function rotorDiagram(
  labelling: Labelling,
  rotor: Rotor,
  states: readonly State[],
  transitions: readonly Transition[] = [],
): Plot {
  const rungs = states.map((state) => ({
    column: state.m,
    energy: rotor.energy(state),
    ink: state.l,
  }));
  const ms = [...new Set(states.map(({ m }) => m))];
  const ticks = ms.length <= 21 ? ms.map((m) => ({ value: m, label: rich`${m}` })) : undefined;
  const lOf = new Map(states.map((state) => [rotor.energy(state), state.l]));
  const isLabelled = states.every(({ l }) => l <= MOST_LABELLED_L);
  const arrows = transitions.flatMap(({ m, from, to, dipole }): Layer[] => {
    const x = isLabelled ? m - 0.2 : m;
    const arrow: Layer = {
      type: "arrow",
      from: [x, from],
      to: [x, to],
      ink: "note",
      weight: 1.6 * dipole,
    };
    return isLabelled
      ? [
          arrow,
          { type: "note", at: [m + 0.13, (from + to) / 2], text: dipole.toFixed(3), ink: "text" },
        ]
      : [arrow];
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
  return {
    ...plot,
    subtitle: rich`Dipole transitions ⟨*l* + 1, *m*| cos *θ* |*l*, *m*⟩;  ${labelling.parameters}`,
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
