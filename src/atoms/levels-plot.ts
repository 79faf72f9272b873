import { range } from "d3-array";
import { numberText, type RichText, rich } from "../../renderers/figure/rich-text.js";
import type { Layer, Plot, PlotAxis } from "../../renderers/plot/plot.js";
import { CODATA } from "../base/constants.js";
import { SUBSHELL_LETTERS } from "../hydrogen/names.js";
import { modelCaption, speciesTitle } from "./captions.js";
import { findSubshell, HIGHEST_SHELL, subshellText } from "./configuration.js";
import { configurationText, countText } from "./configuration-text.js";
import { highestLevel, type SolvedAtom, type SolvedSubshell } from "./kohn-sham.js";
import { speciesName } from "./species.js";
import { boundSubshell } from "./subshell.js";

const inElectronVolts = ({ energy }: SolvedSubshell): number =>
  energy * CODATA.hartreeInElectronVolts;

/** Core and valence lie up to five decades apart, so heights are logarithms: deeper is lower. */
const heightOf = (level: SolvedSubshell): number => -Math.log10(-inElectronVolts(level));

const LEAST_DECADES = 1.2;

function energyAxis(levels: readonly SolvedSubshell[]): PlotAxis & { from: number; to: number } {
  const heights = levels.map(heightOf);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const half = 0.6 * Math.max(high - low, LEAST_DECADES);
  const [from, to] = [(low + high) / 2 - half, (low + high) / 2 + half];
  const ticks = range(-5, 7)
    .flatMap((power) => (half > 1.6 ? [1] : [1, 2, 5]).map((digit) => digit * 10 ** power))
    .map((depth) => ({ value: -Math.log10(depth), label: numberText(-depth) }))
    .filter(({ value }) => value > from && value < to)
    .reverse();
  return { title: "Orbital energy (eV, logarithmic)", from, to, ticks };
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

/** Across, in the widths of an orbital's line: the room beside a subshell, and the least in all. */
const [NAME_ROOM, AFTER_ROOM, LEAST_WIDTH] = [1.9, 1.1, 16];
/** Upwards, as shares of the axis: half an arrow, the drop to a level's energy, and all that a level takes. */
const [ARROW, ENERGY_DROP, LEVEL_ROOM] = [0.022, 0.045, 0.085];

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

const occupationTitle = (level: SolvedSubshell): RichText =>
  rich`${subshellText(level)}^{${level.electrons > 0 ? countText(level.electrons) : ""}}`;

/** A line for each orbital, filled by Hund's rule. A fraction of an electron is a fainter arrow. */
function levelLayers(level: SolvedSubshell, left: number, span: number): Layer[] {
  const { l, electrons } = level;
  const [y, count] = [heightOf(level), 2 * l + 1];
  const lines = range(count).map(
    (i): Layer => ({
      type: "level",
      y,
      from: left + i + 0.08,
      to: left + i + 0.92,
      ink: l,
      weight: 2.4,
      opacity: electrons > 0 ? 1 : 0.45,
    }),
  );
  const arrows = range(Math.ceil(electrons)).map((i): Layer => {
    const way = i < count ? 1 : -1;
    const x = left + (i % count) + 0.5 - 0.17 * way;
    const [from, to] = [-way, way].map((side) => [x, y + side * ARROW * span] as const);
    return { type: "arrow", from, to, opacity: Math.min(1, 0.2 + 0.8 * (electrons - i)) };
  });
  const energy = inElectronVolts(level);
  const text =
    energy < -1000 ? rich`${numberText(energy / 1000, 3)} keV` : rich`${numberText(energy, 3)} eV`;
  return [
    ...lines,
    ...arrows,
    { type: "note", at: [left - NAME_ROOM / 2.2, y], text: occupationTitle(level), ink: l },
    { type: "note", at: [left + count / 2, y - ENERGY_DROP * span], text, ink: "note" },
  ];
}

const NO_IONISATION = "An orbital's energy is not its ionisation energy.";

function atomPlot(atom: SolvedAtom): Plot {
  const levels = [...atom.subshells, ...nextLevels(atom)];
  const y = energyAxis(levels);
  const span = y.to - y.from;
  let right = 0;
  const columns = columnsOf(levels, LEVEL_ROOM * span).map((column) => {
    const [{ l }] = column;
    const left = right + NAME_ROOM;
    right = left + 2 * l + 1 + AFTER_ROOM;
    return {
      tick: { value: left + l + 0.5, label: SUBSHELL_LETTERS[l] },
      layers: column.flatMap((level) => levelLayers(level, left, span)),
    };
  });
  const spare = Math.max(0, LEAST_WIDTH - right) / 2;
  return {
    title: `${speciesTitle(atom)}: energy levels`,
    subtitle: `${configurationText(atom.configuration, "superscript")}; ${modelCaption(atom)}`,
    x: { from: -spare, to: right + spare, ticks: columns.map(({ tick }) => tick) },
    y,
    layers: columns.flatMap(({ layers }) => layers),
    notes: [`${NO_IONISATION} The arrows follow Hund's rule.`],
  };
}

const MOST_SYMBOLS = 24;

/** Each occupied subshell's energy from atom to atom, with a dot for each atom where there is room. */
function trendPlot(atoms: readonly SolvedAtom[]): Plot {
  const levels = atoms.flatMap(({ subshells }) => subshells);
  const every = Math.ceil(atoms.length / MOST_SYMBOLS);
  const subshells = new Map(levels.map((level) => [subshellText(level), level]));
  const layers = [...subshells].flatMap(([name, subshell]): Layer[] => {
    const y = atoms
      .map((atom) => findSubshell(atom.subshells, subshell))
      .map((level) => (level ? heightOf(level) : Number.NaN));
    const [ink, last] = [subshell.l, y.findLastIndex(Number.isFinite)];
    const isDotted = (i: number): boolean =>
      Number.isFinite(y[i]) && (every === 1 || ![y[i - 1], y[i + 1]].some(Number.isFinite));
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
    subtitle: "Occupied subshells; LDA model",
    x: { from: -0.5, to: atoms.length - 0.5, ticks },
    y: energyAxis(levels),
    layers,
    notes: [NO_IONISATION],
  };
}

/** One atom's levels with their electrons, or the course of the levels through several atoms. */
export const levelsPlot = (atoms: readonly SolvedAtom[]): Plot =>
  atoms.length === 1 ? atomPlot(atoms[0]) : trendPlot(atoms);
