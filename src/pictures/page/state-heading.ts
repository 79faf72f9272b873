import {
  joined,
  numberText,
  type RichText,
  rich,
  type Text,
} from "../../../renderers/figure/rich-text.js";
import { FEMTOSECONDS_PER_ATOMIC_TIME } from "../../base/units.js";
import { apparentForm, type Orbital } from "../../hydrogen/orbital.js";
import { type State, soleOrbital } from "../../hydrogen/state.js";
import { stateTitle, subshellTitle } from "../state-title.js";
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
    ? [rich`*n* = ${orbital.n}`, rich`*l* = ${orbital.l}`, magneticNumber(orbital)]
    : [];
  return {
    name: nameOf(states),
    numbers: [...numbers, ...timeOf(first, series)],
    notes: [...atomNotes(states), ...notes],
  };
}

/** A real orbital is a sum of m and −m. */
const magneticNumber = ({ m, form }: Orbital): Text =>
  form === "real" && m !== 0 ? rich`|*m*| = ${Math.abs(m)}` : rich`*m* = ${m}`;

/** A panel's label. Complex orbitals of one subshell would otherwise all have the same. */
export function panelTitle(state: State): Text {
  const orbital = soleOrbital(state);
  const unnamed =
    orbital?.form === "complex" && orbital.l > 0 && subshellTitle(orbital.n, orbital.l);
  return unnamed ? rich`${stateTitle(state)}, *m* = ${orbital.m}` : legible(stateTitle(state));
}

/** The subscripts that suit a heading are too small for a label. */
export const legible = (title: RichText): RichText =>
  title.map((span) => ((span.size ?? 1) < 0.6 ? { ...span, size: 1.35 * (span.size ?? 1) } : span));

/** A heading lists this many states by name, in at most so many characters: the panels name them too. */
const [MOST_NAMES, LONGEST_LIST] = [6, 72];

function nameOf(states: readonly State[]): Text {
  if (states.length === 1) return stateTitle(states[0]);
  const subshells = new Set(
    states.map(soleOrbital).map((each) => each && subshellTitle(each.n, each.l)),
  );
  if (subshells.size === 1 && !subshells.has(undefined)) return `${[...subshells][0]} orbitals`;
  const list = joined(states.map(panelTitle), ",  ");
  const length = list.reduce((sum, { text }) => sum + text.length, 0);
  return states.length > MOST_NAMES || length > LONGEST_LIST ? `${states.length} states` : list;
}

function timeOf(state: State, series?: Series): Text[] {
  const femtoseconds = ({ time }: State): number => time * FEMTOSECONDS_PER_ATOMIC_TIME;
  const [now, times] = [femtoseconds(state), (series?.states ?? []).map(femtoseconds)];
  if (new Set(times).size > 1) return [rich`*t* = ${steadyNumber(now, times)} fs`];
  return now === 0 ? [] : [rich`*t* = ${numberText(now, 3)} fs`];
}

function atomNotes(states: readonly State[]): Text[] {
  const [{ charge, reducedMass }] = states;
  const orbitals = states.map(soleOrbital);
  // An orbital with m = 0 belongs to either set.
  const telling = orbitals.filter((each) => each?.m !== 0);
  const forms = new Set(
    (telling.length > 0 ? telling : orbitals).map((each) => each && apparentForm(each)),
  );
  const [form] = forms.size === 1 ? forms : [];
  const kind = form && `${form} orbital${states.length > 1 ? "s" : ""}`;
  const mass = reducedMass === 1 ? [] : [rich`*μ* = ${numberText(reducedMass)} *m*_{e}`];
  const atom = charge === 1 ? "Hydrogen" : rich`Hydrogen-like, *Z* = ${numberText(charge)}`;
  return [atom, ...mass, ...(kind ? [kind[0].toUpperCase() + kind.slice(1)] : [])];
}
