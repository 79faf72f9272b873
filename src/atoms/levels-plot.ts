import { range, sum } from "d3-array";
import { isCompact, type Page, pageFor } from "../../renderers/figure/figure.js";
import { numberText, type RichText, rich, withMinus } from "../../renderers/figure/rich-text.js";
import type { Layer, Plot, PlotAxis } from "../../renderers/plot/plot.js";
import { CODATA } from "../base/constants.js";
import { SUBSHELL_LETTERS } from "../hydrogen/names.js";
import { modelCaption, occupationTitle, speciesTitle } from "./captions.js";
import { findSubshell, HIGHEST_SHELL, subshellText } from "./configuration.js";
import { configurationText } from "./configuration-text.js";
import { highestLevel, type SolvedAtom, type SolvedSubshell } from "./kohn-sham.js";
import { chargeOf, speciesName } from "./species.js";
import { boundSubshell } from "./subshell.js";

const inElectronVolts = ({ energy }: SolvedSubshell): number =>
  energy * CODATA.hartreeInElectronVolts;

/** Core and valence lie up to five decades apart, so heights are logarithms: deeper is lower. */
const heightOf = (level: SolvedSubshell): number => -Math.log10(-inElectronVolts(level));

const LEAST_DECADES = 1.2;

/** `margin` is the share of the axis that stays free at each end. */
function energyAxis(
  levels: readonly SolvedSubshell[],
  page: Page,
  margin = 1 / 12,
): PlotAxis & { from: number; to: number } {
  const heights = levels.map(heightOf);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const half = Math.max(high - low, LEAST_DECADES) / (2 - 4 * margin);
  const [from, to] = [(low + high) / 2 - half, (low + high) / 2 + half];
  const ticks = range(-5, 7)
    .flatMap((power) => (half > 1.6 ? [1] : [1, 2, 5]).map((digit) => digit * 10 ** power))
    .map((depth) => ({ value: -Math.log10(depth), label: numberText(-depth) }))
    .filter(({ value }) => value > from && value < to)
    .reverse();
  const title = isCompact(page) ? "Energy (eV)" : "Orbital energy (eV, logarithmic)";
  return { title, from, to, ticks };
}

/** An empty level that is bound by less than this share of the highest full one is left out. */
const SHALLOW = 0.1;

/** The lowest empty level of each of s, p, d and f, where the atom binds it well. */
function nextLevels(atom: SolvedAtom): SolvedSubshell[] {
  const ceiling = SHALLOW * highestLevel(atom.subshells).energy;
  return range(4).flatMap((l) => {
    const n = range(l + 1, HIGHEST_SHELL + 1).find((n) => !findSubshell(atom.subshells, { n, l }));
    const level = n === undefined ? undefined : boundSubshell(atom, { n, l });
    return level && level.energy < ceiling ? [level] : [];
  });
}

/** How a level is set, in page units. */
interface Style {
  /** All the height that it takes. */
  readonly room: number;
  /** The width for its name, and that left free after it. */
  readonly before: number;
  readonly after: number;
  /** The least and the most width of an orbital. */
  readonly orbital: readonly [number, number];
  readonly arrow?: { readonly half: number; readonly weight: number };
  /** How far under the level its energy is written. */
  readonly energyDrop?: number;
}

const [BOLD, LIGHT] = [
  { half: 20, weight: 1 },
  { half: 13, weight: 0.55 },
];

/** The first that fits is used: a small page loses the written energies, and at last the arrows. */
const STYLES: readonly Style[] = [
  { room: 78, before: 84, after: 36, orbital: [30, 84], arrow: BOLD, energyDrop: 42 },
  { room: 64, before: 66, after: 40, orbital: [22, 48], arrow: LIGHT, energyDrop: 33 },
  { room: 30, before: 58, after: 8, orbital: [16, 48], arrow: LIGHT },
  { room: 26, before: 58, after: 6, orbital: [4, 16] },
];

/** What a plot's heading, axes and notes leave of a page, near enough. */
const frameIn = (page: Page): { width: number; height: number } => ({
  width: page.width - (isCompact(page) ? 130 : 270),
  height: Math.max(page.height - (isCompact(page) ? 170 : 280), 100),
});

/** Levels of one l stand above each other, unless they are too close for that. */
function columnsOf(levels: readonly SolvedSubshell[], room: number): SolvedSubshell[][] {
  const columns: SolvedSubshell[][] = [];
  for (const level of levels.toSorted((a, b) => a.l - b.l || a.n - b.n)) {
    const fits = (other: SolvedSubshell): boolean =>
      other.l === level.l && Math.abs(heightOf(other) - heightOf(level)) > room;
    const column = columns.find((others) => others.every(fits));
    if (column) column.push(level);
    else columns.push([level]);
  }
  return columns;
}

/** Levels laid out in a style. x is in page units. */
interface Layout {
  readonly style: Style;
  readonly y: PlotAxis;
  /** Of y, for each page unit. */
  readonly rise: number;
  readonly columns: readonly SolvedSubshell[][];
  readonly orbitalWidth: number;
  readonly fits: boolean;
}

const orbitalsIn = ([{ l }]: readonly SolvedSubshell[]): number => 2 * l + 1;

function layoutOf(levels: readonly SolvedSubshell[], style: Style, page: Page): Layout {
  const { width, height } = frameIn(page);
  const y = energyAxis(levels, page, Math.min(style.room / height, 1 / 3));
  const rise = (y.to - y.from) / height;
  const columns = columnsOf(levels, style.room * rise);
  const free = (width - columns.length * (style.before + style.after)) / sum(columns, orbitalsIn);
  const [least, most] = style.orbital;
  const orbitalWidth = Math.max(least, Math.min(free, most));
  return { style, y, rise, columns, orbitalWidth, fits: free >= least };
}

function energyText(level: SolvedSubshell): RichText {
  const energy = inElectronVolts(level);
  const [value, unit] = energy < -999.5 ? [energy / 1000, "keV"] : [energy, "eV"];
  return rich`${withMinus(value.toPrecision(3))} ${unit}`;
}

/** A line for each orbital, filled by Hund's rule. A fraction of an electron is a fainter arrow. */
function levelLayers(level: SolvedSubshell, left: number, layout: Layout): Layer[] {
  const { l, electrons } = level;
  const { style, rise, orbitalWidth } = layout;
  const { arrow, energyDrop } = style;
  const [y, count] = [heightOf(level), 2 * l + 1];
  const across = (orbitals: number): number => left + orbitals * orbitalWidth;
  const layers = range(count).map(
    (i): Layer => ({
      type: "level",
      y,
      from: across(i + 0.08),
      to: across(i + 0.92),
      ink: l,
      weight: 2.4 * (arrow?.weight ?? 1),
      opacity: electrons > 0 ? 1 : 0.45,
    }),
  );
  for (let i = 0; arrow && i < electrons; i++) {
    const way = i < count ? 1 : -1;
    const x = across((i % count) + 0.5 - 0.18 * way);
    const [from, to] = [-way, way].map((side) => [x, y + side * arrow.half * rise] as const);
    const opacity = Math.min(1, 0.2 + 0.8 * (electrons - i));
    layers.push({ type: "arrow", from, to, weight: arrow.weight, opacity });
  }
  const text = occupationTitle(level);
  layers.push({ type: "note", at: [left - style.before / 2, y], text, ink: l });
  if (energyDrop) {
    const at = [across(count / 2), y - energyDrop * rise] as const;
    layers.push({ type: "note", at, text: energyText(level), ink: "note" });
  }
  return layers;
}

const NO_IONISATION = "An orbital's energy is not its ionisation energy.";

function atomPlot(atom: SolvedAtom, page: Page): Plot {
  const levels = [...atom.subshells, ...nextLevels(atom)];
  const layouts = STYLES.map((style) => layoutOf(levels, style, page));
  const layout = layouts.find(({ fits }) => fits) ?? layouts[layouts.length - 1];
  const { style, orbitalWidth } = layout;
  const own = layout.columns.map((column) => orbitalsIn(column) * orbitalWidth);
  const needed = sum(own, (width) => style.before + width + style.after);
  const gap = Math.max(0, frameIn(page).width - needed) / (own.length + 1);
  let right = gap;
  const columns = layout.columns.map((column, i) => {
    const left = right + style.before;
    right = left + own[i] + style.after + gap;
    return {
      tick: { value: left + own[i] / 2, label: SUBSHELL_LETTERS[column[0].l] },
      layers: column.flatMap((level) => levelLayers(level, left, layout)),
    };
  });
  return {
    title: `${speciesTitle(atom)}: energy levels`,
    subtitle: `${configurationText(atom.configuration, "superscript")}; ${modelCaption(atom)}`,
    x: { from: 0, to: right, ticks: columns.map(({ tick }) => tick) },
    y: layout.y,
    layers: columns.flatMap(({ layers }) => layers),
    notes: [isCompact(page) ? NO_IONISATION : `${NO_IONISATION} The arrows follow Hund's rule.`],
  };
}

/** The width that an atom's symbol takes along the axis, in page units. */
const SYMBOL_ROOM = { atom: 54, ion: 76 };

/** Each occupied subshell's energy from atom to atom, with a dot for each atom where there is room. */
function trendPlot(atoms: readonly SolvedAtom[], page: Page): Plot {
  const levels = atoms.flatMap(({ subshells }) => subshells);
  const room = SYMBOL_ROOM[atoms.some((atom) => chargeOf(atom) !== 0) ? "ion" : "atom"];
  const every = Math.ceil((atoms.length * room) / Math.max(frameIn(page).width, room));
  const isRoomy = every === 1 && !isCompact(page);
  const subshells = new Map(levels.map((level) => [subshellText(level), level]));
  const layers = [...subshells].flatMap(([name, subshell]): Layer[] => {
    const y = atoms
      .map((atom) => findSubshell(atom.subshells, subshell))
      .map((level) => (level ? heightOf(level) : Number.NaN));
    const [ink, last] = [subshell.l, y.findLastIndex(Number.isFinite)];
    const isDotted = (i: number): boolean =>
      Number.isFinite(y[i]) && (isRoomy || ![y[i - 1], y[i + 1]].some(Number.isFinite));
    return [
      { type: "curve", x: range(atoms.length), y, ink, weight: 0.8 },
      ...range(atoms.length)
        .filter(isDotted)
        .map((i): Layer => ({ type: "marker", at: [i, y[i]], ink })),
      { type: "level", y: y[last], from: last, ink, dashed: true, opacity: 0.4, label: name },
    ];
  });
  const ticks = atoms
    .map((atom, value) => ({ value, label: speciesName(atom, "superscript") }))
    .filter(({ value }) => value % every === 0);
  return {
    title: "Energy levels from atom to atom",
    subtitle: `Occupied subshells; ${modelCaption(...atoms)}`,
    x: { from: -0.5, to: atoms.length - 0.5, ticks },
    y: energyAxis(levels, page),
    layers,
    notes: [NO_IONISATION],
  };
}

/** One atom's levels with their electrons, or the course of the levels through several atoms. */
export const levelsPlot = (atoms: readonly SolvedAtom[], page = pageFor(4, 3)): Plot =>
  atoms.length === 1 ? atomPlot(atoms[0], page) : trendPlot(atoms, page);
