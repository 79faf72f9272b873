import { numberText, type RichText, rich, withMinus } from "../../../renderers/figure/rich-text.js";
import type { Label } from "../../field/drawable.js";
import { type Hybrid, isHybrid } from "../../hydrogen/hybrids.js";
import { CARTESIAN_NAMES, realSuffix, subshellName } from "../../hydrogen/names.js";
import type { Orbital } from "../../hydrogen/orbital.js";
import { type State, type Summand, soleOrbital } from "../../hydrogen/state.js";
import { radicandOf, signAndRest, stateText } from "../../hydrogen/state-text.js";
import { type Complex, complex, modulus } from "../../math/complex.js";
import type { Vector } from "../../math/vector.js";
import type { CentralField } from "./central-field.js";

/** A longer sum trails off. */
const MOST_SUMMANDS = 4;

export function labelOf(state: State, atom: CentralField): Label {
  const orbital = soleOrbital(state);
  const subshell = orbital && subshellTitle(orbital.n, orbital.l);
  const title = stateTitle(state);
  // Complex orbitals of one subshell would otherwise all have the same.
  const unnamed = subshell && orbital.form === "complex" && orbital.l > 0;
  return {
    text: (unit) => stateText(state, unit),
    title,
    panelTitle: unnamed ? rich`${title}, *m* = ${orbital.m}` : legible(title),
    family: subshell ? `${subshell} orbitals` : hybridFamily(state),
    numbers: orbital
      ? [rich`*n* = ${orbital.n}`, rich`*l* = ${orbital.l}`, magneticNumber(orbital)]
      : [],
    notes: atom.notes,
    time: state.time,
  };
}

/** "sp³ hybrids", if the state is one of them. */
function hybridFamily({ written: [{ ket }, ...others] }: State): string | undefined {
  if (others.length > 0 || !isHybrid(ket)) return undefined;
  return `${ket.set.replace("2", "²").replace("3", "³")} hybrids`;
}

/** A real orbital is a sum of m and −m. */
const magneticNumber = ({ m, form }: Orbital): RichText =>
  form === "real" && m !== 0 ? rich`|*m*| = ${Math.abs(m)}` : rich`*m* = ${m}`;

/** The subscripts that suit a heading are too small for a label. */
export const legible = (title: RichText): RichText =>
  title.map((span) => ((span.size ?? 1) < 0.6 ? { ...span, size: 1.35 * (span.size ?? 1) } : span));

/** A state's name as a heading sets it. Centres are left out: the picture labels its nuclei. */
export function stateTitle({ written }: State): RichText {
  const [{ ket, coefficient }] = written;
  const alone = written.length === 1 && coefficient.re > 0 && coefficient.im === 0;
  return alone && !isHybrid(ket) ? orbitalTitle(ket) : sumTitle(written);
}

/** The name of the part of a state on one of its centres, to label that nucleus. */
export function centreTitle({ written }: State, centre: Vector): RichText {
  const here = written.filter((summand) => summand.centre.join() === centre.join());
  return legible(here.length === 1 ? ketTitle(here[0].ket) : sumTitle(here));
}

function sumTitle(summands: readonly Summand[]): RichText {
  // The state is normalised anyway, so a size that all coefficients share says nothing.
  const sizes = summands.map(({ coefficient }) => modulus(coefficient));
  const common = sizes.every((size) => Math.abs(size / sizes[0] - 1) < 1e-9) ? sizes[0] : 1;
  const shown = summands.length > MOST_SUMMANDS ? summands.slice(0, MOST_SUMMANDS - 1) : summands;
  const title = shown.flatMap(({ ket, coefficient: { re, im } }, i) => {
    const { negative, rest } = signAndRest(complex(re / common, im / common));
    const sign = i > 0 ? (negative ? " − " : " + ") : negative ? "−" : "";
    return rich`${sign}${coefficientTitle(rest)}${ketTitle(ket)}`;
  });
  return shown === summands ? title : rich`${title} + …`;
}

/** The font's radical is made for a built-up formula, and would tower over a line of text. */
const ROOT: RichText = [{ text: "√", size: 0.75, rise: 0.08 }];

function coefficientTitle({ re, im }: Complex): RichText {
  const isOne = (part: number): boolean => Math.abs(part - 1) < 1e-9;
  const size = (part: number): RichText => {
    const radicand = radicandOf(part);
    return radicand ? rich`${ROOT}${radicand}` : numberText(part, 3);
  };
  if (im === 0) return isOne(re) ? [] : rich`${size(re)}·`;
  const imaginary = rich`${isOne(Math.abs(im)) ? "" : size(Math.abs(im))}*i*`;
  return re === 0 ? rich`${imaginary}·` : rich`(${size(re)} ${im < 0 ? "−" : "+"} ${imaginary})·`;
}

/** In a sum, a complex orbital needs its numbers: "2p" would not tell m. */
function ketTitle(ket: Orbital | Hybrid): RichText {
  if (isHybrid(ket)) {
    const set = ket.set
      .split(/(\d)/)
      .flatMap((part, i) => (i % 2 ? rich`^{${part}}` : rich`${part}`));
    return ket.lobe ? rich`${set}:${ket.lobe}` : set;
  }
  return ket.form === "complex" && ket.l > 0
    ? rich`(${ket.n}, ${ket.l}, ${ket.m})`
    : orbitalTitle(ket);
}

/** Past k, a subshell's letter is more likely read as the quantum number l, m or n. */
const LAST_LETTERED = 7;

/** "5f", or nothing where numbers say it better. */
export const subshellTitle = (n: number, l: number): string | undefined =>
  l <= LAST_LETTERED ? subshellName(n, l) : undefined;

/** What tells a real orbital without a Cartesian name from the others of its subshell: "cos 3φ". */
const azimuthTitle = (m: number): RichText =>
  m === 0 ? rich`0` : rich`${m > 0 ? "cos" : "sin"} ${Math.abs(m) > 1 ? Math.abs(m) : ""}*φ*`;

/** "5f", with the rest of its name as a subscript if the orbital is real. */
function orbitalTitle(orbital: Orbital): RichText {
  const { n, l, m, form } = orbital;
  const subshell = subshellTitle(n, l);
  if (subshell === undefined) return rich`(${n}, ${l}, ${form === "real" ? azimuthTitle(m) : m})`;
  if (form === "complex") return rich`${subshell}`;
  const subscript =
    l < CARTESIAN_NAMES.length
      ? realSuffix(orbital)
          .split(/([xyz]\d?)/)
          .flatMap((part, i) =>
            i % 2 ? rich`*${part[0]}*^{${part.slice(1)}}` : rich`${withMinus(part)}`,
          )
      : azimuthTitle(m);
  const smaller = subscript.map((span) => ({
    ...span,
    size: 0.7 * (span.size ?? 1),
    rise: 0.7 * (span.rise ?? 0),
  }));
  return rich`${subshell}_{${smaller}}`;
}
