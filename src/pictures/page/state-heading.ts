import {
  joined,
  numberText,
  type RichText,
  rich,
  type Text,
} from "../../../renderers/figure/rich-text.js";
import { FEMTOSECONDS_PER_ATOMIC_TIME } from "../../base/units.js";
import { subshellName } from "../../hydrogen/names.js";
import { type State, soleOrbital } from "../../hydrogen/state.js";
import { stateTitle } from "../state-title.js";
import type { Series } from "../view.js";
import type { Heading } from "./heading.js";
import { steadyNumber } from "./steady-number.js";

/** The heading of a picture of one or more states, ending in the view's own `notes`. */
export function stateHeading(
  states: readonly State[],
  notes: readonly Text[],
  series?: Series,
): Heading {
  const [first] = states;
  const orbital = states.length === 1 ? soleOrbital(first) : undefined;
  const numbers = orbital
    ? [rich`*n* = ${orbital.n}`, rich`*l* = ${orbital.l}`, rich`*m* = ${orbital.m}`]
    : [];
  return {
    name: nameOf(states),
    numbers: [...numbers, ...timeOf(first, series)],
    notes: [...atomNotes(states), ...notes],
  };
}

/** A panel's label. Complex orbitals of one subshell would otherwise all have the same. */
export function panelTitle(state: State): Text {
  const orbital = soleOrbital(state);
  const unnamed =
    orbital?.form === "complex" && orbital.l > 0 && subshellName(orbital.n, orbital.l);
  return unnamed ? rich`${stateTitle(state)}, *m* = ${orbital.m}` : legible(stateTitle(state));
}

/** The subscripts that suit a heading are too small for a label. */
export const legible = (title: RichText): RichText =>
  title.map((span) => ((span.size ?? 1) < 0.6 ? { ...span, size: 1.35 * (span.size ?? 1) } : span));

/** A heading lists this many states by name. */
const MOST_NAMES = 6;

function nameOf(states: readonly State[]): Text {
  if (states.length === 1) return stateTitle(states[0]);
  const subshells = new Set(
    states.map(soleOrbital).map((each) => each && subshellName(each.n, each.l)),
  );
  if (subshells.size === 1 && !subshells.has(undefined)) return `${[...subshells][0]} orbitals`;
  return states.length > MOST_NAMES
    ? `${states.length} states`
    : joined(states.map(panelTitle), ",  ");
}

function timeOf(state: State, series?: Series): Text[] {
  const femtoseconds = ({ time }: State): number => time * FEMTOSECONDS_PER_ATOMIC_TIME;
  const [now, times] = [femtoseconds(state), (series?.states ?? []).map(femtoseconds)];
  if (new Set(times).size > 1) return [rich`*t* = ${steadyNumber(now, times)} fs`];
  return now === 0 ? [] : [rich`*t* = ${numberText(now, 3)} fs`];
}

function atomNotes(states: readonly State[]): Text[] {
  const [{ charge, reducedMass }] = states;
  const forms = new Set(states.map((state) => soleOrbital(state)?.form));
  const [form] = forms.size === 1 ? forms : [];
  const kind = form && `${form} orbital${states.length > 1 ? "s" : ""}`;
  const mass = reducedMass === 1 ? [] : [rich`*μ* = ${numberText(reducedMass)} *m*_{e}`];
  const atom = charge === 1 ? "Hydrogen" : rich`Hydrogen-like, *Z* = ${numberText(charge)}`;
  return [atom, ...mass, ...(kind ? [kind[0].toUpperCase() + kind.slice(1)] : [])];
}
