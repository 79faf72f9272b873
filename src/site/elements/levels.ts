import { range } from "d3-array";
import { apart } from "../../../renderers/plot/spread.js";
import { capacity, subshellText } from "../../atoms/configuration.js";
import { countText } from "../../atoms/configuration-text.js";
import type { SolvedSubshell } from "../../atoms/kohn-sham.js";
import { shape } from "../browser/dom.js";
import { inElectronVolts, rounded } from "../browser/notes.js";
import { blockColour } from "../orbitals/rows.js";

const SIZE = { width: 420, axis: 50, decade: 62, margin: 16, box: 15, name: 24, row: 19 };

export interface Level extends SolvedSubshell {
  /** Where its picture is, if the atlas has one. */
  readonly link?: string;
  readonly isOpen: boolean;
}

/** A box for each orbital, filled by Hund's rule. A fraction of an electron is a faint arrow. */
function boxes({ l, electrons }: Level, side: number): SVGElement[] {
  const count = capacity(l) / 2;
  const arrows = range(Math.ceil(electrons)).map((i) => {
    const way = i < count ? 1 : -1;
    const x = side * ((i % count) + 0.5 - 0.14 * way);
    const d = `M${x} ${0.33 * side * way}v${-0.66 * side * way}l${-0.17 * side * way} ${0.24 * side * way}`;
    return shape("path", { d, opacity: Math.min(1, electrons - i) });
  });
  const frames = range(count).map((i) =>
    shape("rect", { x: side * i, y: -side / 2, width: side, height: side }),
  );
  return [...frames, ...arrows];
}

/** An atom's levels with their electrons: a column for each l, on a logarithmic scale of energy. */
export function levelDiagram(levels: readonly Level[]): SVGElement {
  const decades = levels.map(({ energy }) => Math.log10(-inElectronVolts(energy)));
  const [first, last] = [Math.floor(Math.min(...decades)), Math.ceil(Math.max(...decades))];
  const y = (decade: number): number => SIZE.margin + SIZE.decade * (decade - first);
  const columns = [...new Set(levels.map(({ l }) => l))].sort((a, b) => a - b);
  const orbitals = columns.reduce((sum, l) => sum + 2 * l + 1, 0);
  const room = SIZE.width - SIZE.axis - columns.length * (SIZE.name + 6);
  const side = Math.min(SIZE.box + 3, room / orbitals);
  const slack = Math.min(40, (room - side * orbitals) / columns.length);
  let [left, bottom] = [SIZE.axis, y(last)];
  const drawn = columns.flatMap((l) => {
    const own = levels
      .map((level, i) => ({ level, wanted: y(decades[i]) }))
      .filter(({ level }) => level.l === l)
      .sort((a, b) => a.wanted - b.wanted);
    const places = apart(
      own.map(({ wanted }) => wanted),
      SIZE.row,
      SIZE.margin / 2,
      Infinity,
    );
    const x = left + SIZE.name + 6;
    left = x + side * (2 * l + 1) + slack;
    bottom = Math.max(bottom, ...places);
    return own.map(({ level }, i) => {
      const { link, isOpen, energy, electrons } = level;
      const name = subshellText(level);
      const title = `${name}: ${rounded(inElectronVolts(energy), 4)} eV, electrons: ${countText(electrons)}`;
      return shape(
        link ? "a" : "g",
        {
          ...(link && { href: link, "aria-current": `${isOpen}` }),
          class: "level",
          transform: `translate(${x} ${places[i]})`,
          style: `--block: ${blockColour(l)}`,
        },
        shape("title", {}, title),
        shape("text", { x: -5, y: 5 }, name),
        ...boxes(level, side),
      );
    });
  });
  const scale = range(first, last + 1).flatMap((decade) => [
    shape("line", { x1: SIZE.axis + 4, x2: SIZE.width, y1: y(decade), y2: y(decade) }),
    shape(
      "text",
      { x: SIZE.axis, y: y(decade) + 5 },
      decade > 2 ? `−${10 ** (decade - 3)}k` : rounded(-(10 ** decade), 1),
    ),
  ]);
  const viewBox = `0 0 ${SIZE.width} ${bottom + SIZE.margin}`;
  return shape(
    "svg",
    { class: "levels", viewBox, role: "group", "aria-label": "Energy levels" },
    ...scale,
    ...drawn,
  );
}
