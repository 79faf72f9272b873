import { InputError } from "../../../base/errors.js";
import { counted } from "../../../base/wording.js";
import type { Row } from "../../../formats/table/write.js";
import { toDigits } from "../../../math/numbers.js";
import { type Option, type OptionType, optional, repeated } from "../../../options/option.js";
import { integer, itemsOf, path, readDecimal } from "../../../options/types.js";
import type { QuantityInput } from "./quantities.js";

const MOST_ROWS = 1_000_001;

function checkRowCount(count: number): void {
  if (count > MOST_ROWS)
    throw new InputError(
      `that makes ${counted(count, "row")}, past the limit of ${counted(MOST_ROWS, "row")}: ask for fewer places, levels or times`,
    );
}

/** A row for each state, or each time, at each place. */
export function rowsAt<State, Place>(
  states: readonly State[],
  places: readonly Place[],
  prepare: (state: State) => (place: Place, index: number) => Row,
): Row[] {
  checkRowCount(states.length * places.length);
  return states.flatMap((state) => places.map(prepare(state)));
}

export const isRange = (given: unknown): given is string =>
  typeof given === "string" && given.includes("..");

/** One coordinate, or evenly spaced ones with both ends: -5..5:101. */
export const coordinates =
  (type: OptionType<number, unknown>): OptionType<number[], QuantityInput> =>
  (given) => {
    if (!isRange(given)) return [type(given)];
    const [, first, last, count] = /^(.+?)\.\.([^:]+):(.+)$/.exec(given) ?? [];
    if (count === undefined)
      throw new InputError("give a range its ends and its number of places, such as -5..5:101");
    const [from, to, steps] = [type(first), type(last), integer(2, MOST_ROWS)(count) - 1];
    const [isBare, isOtherBare] = [first, last].map((end) => !Number.isNaN(readDecimal(end)));
    if (isBare !== isOtherBare && from !== 0 && to !== 0)
      throw new InputError("give both ends a unit, or neither");
    const noise = 1e-15 * Math.max(Math.abs(from), Math.abs(to));
    return Array.from({ length: steps + 1 }, (_, i) => {
      if (i % steps === 0) return i === 0 ? from : to;
      const x = (from * (steps - i) + to * i) / steps;
      // Fifteen digits give 0.1, not 0.09999999999999999.
      return Math.abs(x) < noise ? 0 : toDigits(x, 15);
    });
  };

/** Points like `example`. Any coordinate may be a range, and the last one runs fastest. */
export const pointsLike =
  (example: string, type: OptionType<number, unknown>): OptionType<number[][], PointInput> =>
  (given) => {
    const items = itemsOf(
      typeof given === "string" ? given.replace(/^\s*\((.*)\)\s*$/, "$1") : given,
    );
    const size = example.split(",").length;
    if (items.length !== size)
      throw new InputError(`use ${size} numbers with commas between them, such as ${example}`);
    const axes = items.map((item) => coordinates(type)(item));
    checkRowCount(axes.reduce((count, { length }) => count * length, 1));
    return combinations(axes);
  };

export type PointInput = string | readonly QuantityInput[];

/** One number from each list, in every way. */
export const combinations = (lists: readonly (readonly number[])[]): number[][] =>
  lists.reduce<number[][]>(
    (heads, list) => heads.flatMap((head) => list.map((number) => [...head, number])),
    [[]],
  );

/** A table of places that is still to be read. */
export interface PlaceFile {
  readonly path: string;
  /** The sets of columns that it may have. */
  readonly layouts: readonly (readonly string[])[];
  readonly dimension: "length" | "angle" | "number";
}

/** --at and --points. `columns` names a place's coordinates: "x", or "r|x,y,z" for either. */
export function placeOptions<Place, Input>(
  columns: string,
  help: string,
  type: OptionType<Place[], Input>,
  dimension: PlaceFile["dimension"] = "length",
): {
  at: Option<Place[], Input | readonly Input[]>;
  points: Option<PlaceFile | undefined, string>;
} {
  const { read, usage, repeats } = repeated(`--at <${columns}>`, help, type);
  const layouts = columns.split("|").map((layout) => layout.split(","));
  return {
    at: {
      usage,
      repeats,
      help: `${help}; a range such as 0..2:101 gives that many even places (repeatable)`,
      read: (given) => read(ArrayBuffer.isView(given) ? itemsOf(given) : given).flat() as Place[],
    },
    points: optional(
      "--points <file>",
      `more places, in a table headed ${columns.replace("|", " or ")}; - for standard input`,
      (given) => ({ path: path(given), layouts, dimension }),
    ),
  };
}
