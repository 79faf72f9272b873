import { capacity, MADELUNG_ORDER, type Subshell } from "./configuration.js";

/** Uranium: the last element of the model's reference data, and of nature's in any quantity. */
export const HEAVIEST_ELEMENT = 92;

const BLOCKS = ["s", "p", "d", "f"] as const;

/** Where an element stands in the 18-column table, with lutetium in group 3. */
export interface TablePlace {
  readonly period: number;
  /** The f block, La to Yb and Ac onwards, has none. */
  readonly group: number | undefined;
  readonly block: (typeof BLOCKS)[number];
  /** The period, or 8 and 9 for the two rows of the f block under the table. */
  readonly row: number;
  /** The group, or 3 to 16 in the f block. */
  readonly column: number;
  /** The subshell that the element's tile shows: its block's, or the d where the f is empty. */
  readonly subshell: Subshell;
}

/** The column of each block's first element. */
const FIRST_COLUMN = { s: 1, p: 13, d: 3, f: 3 };
/** La, Ac and Th. */
const WITH_EMPTY_F = [57, 89, 90];

export function tablePlace(atomicNumber: number): TablePlace {
  let [index, place] = [0, atomicNumber - 1];
  while (place >= capacity(MADELUNG_ORDER[index].l)) place -= capacity(MADELUNG_ORDER[index++].l);
  const { n, l } = MADELUNG_ORDER[index];
  const block = BLOCKS[l];
  const period = n + Math.max(l - 1, 0);
  const column = atomicNumber === 2 ? 18 : FIRST_COLUMN[block] + place;
  return {
    period,
    group: block === "f" ? undefined : column,
    block,
    row: block === "f" ? period + 2 : period,
    column,
    subshell: WITH_EMPTY_F.includes(atomicNumber) ? { n: n + 1, l: 2 } : { n, l },
  };
}
