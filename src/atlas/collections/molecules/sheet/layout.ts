// Where a sheet's pictures go. A page is 420 units wide, which on A4 makes a unit half a millimetre.
import { groups, range } from "d3-array";
import type { Box } from "../../../../../renderers/figure/figure.js";
import type { DrawnCell, Entry } from "../../collection.js";
import { type FamilyOf, familiesOf, isPaired } from "../families.js";
import type { MoleculeState } from "../state.js";

export const PAGE = { width: 420, margin: 22, title: 22, foot: 24 };
export const [LEFT, RIGHT] = [PAGE.margin, PAGE.width - PAGE.margin];
/** The height of a block's heading and of a gap's rule, the room under a block, and the width of its level diagram. */
export const BLOCK = { heading: 26, gap: 15, below: 8, diagram: 86 };
/** Under each picture: two lines, and room for a scale bar of its own. */
const CAPTION = 21;
const PICTURE_SHAPE = 4 / 3;
/** With pictures of this height, a page of A4 holds two molecules of two rows each. */
const TALLEST_OF_MANY = 82;
const COLUMNS = [2, 3, 4];

type Member = Entry<MoleculeState>;

type Family = FamilyOf<Member>;

interface Cell {
  readonly entry: Member;
  /** Of the picture, within its block. */
  readonly box: Box;
}

/** A cell with its drawing. */
export interface Shown extends Cell, DrawnCell {}

/** As much of a family as stands on one page. */
export interface Block {
  readonly family: Family;
  readonly continued: boolean;
  readonly cells: readonly Cell[];
  /** The height of the rule between the occupied orbitals and the others. */
  readonly gapAt?: number;
  readonly top: number;
  readonly height: number;
}

interface Row {
  /** Alpha keeps to the left of each pair of places, even where the other spin was not drawn. */
  readonly places: readonly (Member | undefined)[];
  readonly followsGap: boolean;
}

/** The highest energy or occupation comes first, so that the rows run as the level diagram does. */
function rowsOf(family: Family, columns: number): Row[] {
  const isNatural = family.orbitals[0]?.energy === null;
  const rank = ({ state }: Member): number => (state.shows === "orbital" ? state.aboveHomo : NaN);
  const ofSpin = (level: Member[], spin: string): Member | undefined =>
    level.find(({ state }) => state.shows === "orbital" && state.spin === spin);
  const placesOf = (members: Member[]): Row["places"] =>
    groups(members, rank)
      .sort(([a], [b]) => (isNatural ? a - b : b - a))
      .flatMap(([, level]) =>
        isPaired(family) ? [ofSpin(level, "alpha"), ofSpin(level, "beta")] : level,
      );
  const [occupied, empty, rest] = [
    placesOf(family.members.filter((member) => rank(member) <= 0)),
    placesOf(family.members.filter((member) => rank(member) > 0)),
    family.members.filter(({ state }) => state.shows !== "orbital"),
  ];
  const wrapped = (places: Row["places"], followsGap = false): Row[] =>
    range(0, places.length, columns).map((start) => ({
      places: places.slice(start, start + columns),
      followsGap: followsGap && start === 0,
    }));
  // Natural orbitals have no gap, and a single row needs no rule.
  const isParted = occupied.length + empty.length > columns && !isNatural;
  // The rows on both sides of the gap are full.
  const odd = occupied.length > 0 ? empty.length % columns : 0;
  return [
    ...(isParted
      ? [
          ...wrapped(empty.slice(0, odd)),
          ...wrapped(empty.slice(odd)),
          ...wrapped(occupied, empty.length > 0),
        ]
      : wrapped(isNatural ? [...occupied, ...empty] : [...empty, ...occupied])),
    ...wrapped(rest),
  ];
}

interface Grid {
  readonly rows: readonly Row[];
  readonly left: number;
  /** Of a picture. */
  readonly width: number;
  readonly height: number;
}

const rowHeight = ({ height }: Grid, { followsGap }: Row): number =>
  height + CAPTION + (followsGap ? BLOCK.gap : 0);

const heightOf = (grid: Grid, rows = grid.rows): number =>
  rows.reduce((sum, row) => sum + rowHeight(grid, row), BLOCK.heading + BLOCK.below);

/** The largest pictures with which the family has room on one page, or else the smallest. */
function gridFor(family: Family, room: number, tallest: number): Grid {
  const left = PAGE.margin + (family.orbitals.length > 0 ? BLOCK.diagram : 0);
  const grids = COLUMNS.filter((columns) => !isPaired(family) || columns % 2 === 0).map(
    (columns) => {
      const width = (PAGE.width - PAGE.margin - left) / columns;
      return {
        rows: rowsOf(family, columns),
        left,
        width,
        height: Math.min(tallest, width / PICTURE_SHAPE),
      };
    },
  );
  return grids.find((grid) => heightOf(grid) <= room) ?? grids[grids.length - 1];
}

function blockOf(family: Family, grid: Grid, rows: readonly Row[], top: number): Block {
  const { left, width, height } = grid;
  let [bottom, gapAt]: [number, number | undefined] = [BLOCK.heading, undefined];
  const cells = rows.flatMap((row) => {
    if (row.followsGap) gapAt = bottom + BLOCK.gap / 2;
    bottom += rowHeight(grid, row);
    const y = bottom - CAPTION - height;
    return row.places.flatMap((entry, i) =>
      entry ? [{ entry, box: { x: left + i * width, y, width, height } }] : [],
    );
  });
  const continued = rows[0] !== grid.rows[0];
  return { family, continued, cells, gapAt, top, height: heightOf(grid, rows) };
}

/** The blocks of each page, whose tops count from that of its `room`. Only a family that no page can hold is split. */
export function pagesOf(entries: readonly Member[], room: number): Block[][] {
  const pages: Block[][] = [];
  let used = Infinity;
  const families = familiesOf(entries);
  for (const family of families) {
    const grid = gridFor(family, room, families.length > 1 ? TALLEST_OF_MANY : Infinity);
    for (let rest = grid.rows; rest.length > 0; ) {
      if (used + heightOf(grid, rest) > room) {
        pages.push([]);
        used = 0;
      }
      let count = 1;
      while (count < rest.length && used + heightOf(grid, rest.slice(0, count + 1)) <= room)
        count++;
      const block = blockOf(family, grid, rest.slice(0, count), used);
      pages[pages.length - 1].push(block);
      used += block.height;
      rest = rest.slice(count);
    }
  }
  return pages;
}
