import type { Vector } from "../../math/vector.js";

/** What a Gaussian cube file says before its values. All lengths are in Bohr radii. */
export interface CubeHeader {
  readonly title: string;
  /** The grid runs from −extent to +extent along each axis. */
  readonly extent: number;
  readonly points: number;
  /** Default: the origin. */
  readonly middle?: Vector;
  readonly nuclei: readonly {
    readonly charge: number;
    readonly element?: number;
    readonly place: Vector;
  }[];
}

const [VALUE_WIDTH, VALUES_PER_LINE] = [13, 6];
const PIECE_BYTES = 1 << 20;
const HEAVIEST_ELEMENT = 118;

/** A cube file, from its rows along z in the order [x][y], as a stream of pieces. */
export function* cubeFile(
  header: CubeHeader,
  rows: Iterable<Float64Array>,
): Generator<string | Uint8Array> {
  yield headerText(header);
  const writeRow = rowWriter();
  const newPiece = (): DataView =>
    new DataView(new ArrayBuffer(PIECE_BYTES + header.points * (VALUE_WIDTH + 1)));
  let [piece, used] = [newPiece(), 0];
  for (const row of rows) {
    used = writeRow(row, piece, used);
    if (used < PIECE_BYTES) continue;
    yield new Uint8Array(piece.buffer, 0, used);
    [piece, used] = [newPiece(), 0];
  }
  yield new Uint8Array(piece.buffer, 0, used);
}

function headerText({ title, extent, points, middle = [0, 0, 0], nuclei }: CubeHeader): string {
  const step = (2 * extent) / (points - 1);
  // Fortran's I5 and F12.6, widened only where a step would lose its digits.
  const decimals = step < 0.01 ? Math.ceil(4 - Math.log10(step)) : 6;
  const line = (count: number, ...reals: number[]): string =>
    `${count}`.padStart(5) +
    reals.map((real) => ` ${real.toFixed(decimals).padStart(11)}`).join("");
  const elementOf = (charge: number): number =>
    Math.min(HEAVIEST_ELEMENT, Math.max(1, Math.round(charge)));
  return `${[
    title.length > 80 ? `${title.slice(0, 77)}...` : title,
    "OUTER LOOP: X, MIDDLE LOOP: Y, INNER LOOP: Z",
    line(nuclei.length, ...middle.map((place) => place - extent)),
    // A positive count of points declares Bohr radii.
    line(points, step, 0, 0),
    line(points, 0, step, 0),
    line(points, 0, 0, step),
    ...nuclei.map(({ charge, place, element = elementOf(charge) }) =>
      line(element, charge, ...place),
    ),
  ].join("\n")}\n`;
}

/** Four characters as one little-endian word. */
const wordOf = (text: string): number =>
  text.charCodeAt(0) |
  (text.charCodeAt(1) << 8) |
  (text.charCodeAt(2) << 16) |
  (text.charCodeAt(3) << 24);

/**
 * Prepares a writer of Fortran's 6E13.5, which returns where it stopped. toExponential is slow, so
 * a value such as " -1.23456E-07" is put together from tables of "-1.2", "3456" and "E-07".
 */
function rowWriter(): (row: Float64Array, bytes: DataView, start: number) => number {
  const table = (length: number, text: (i: number) => string): Int32Array =>
    Int32Array.from({ length }, (_, i) => wordOf(text(i)));
  const heads = table(200, (i) => (i < 100 ? " " : "-") + ((i % 100) / 10).toFixed(1));
  const tails = table(10_000, (i) => `${i}`.padStart(4, "0"));
  // A decade is the exponent plus 100.
  const exponents = table(
    200,
    (i) => (i < 100 ? "E-" : "E+") + `${Math.abs(i - 100)}`.padStart(2, "0"),
  );
  const shifts = Float64Array.from({ length: 200 }, (_, decade) => Number(`1e${105 - decade}`));
  const [space, newline] = [32, 10];
  return (row, bytes, start) => {
    let at = start;
    let decade = 100;
    let onLine = 0;
    for (let k = 0; k < row.length; k++) {
      const size = Math.abs(row[k]);
      // The exponent has two digits only.
      const isZero = size < 1e-98;
      // Neighbours are alike in size, so the last decade is a good start.
      while (!isZero && size * shifts[decade] < 99_999.95) decade--;
      while (size * shifts[decade] >= 999_999.5) decade++;
      const digits = isZero ? 0 : (size * shifts[decade] + 0.5) | 0;
      const head = (digits / 10_000) | 0;
      bytes.setUint8(at, space);
      bytes.setInt32(at + 1, heads[!isZero && row[k] < 0 ? head + 100 : head], true);
      bytes.setInt32(at + 5, tails[digits - 10_000 * head], true);
      bytes.setInt32(at + 9, exponents[isZero ? 100 : decade], true);
      at += VALUE_WIDTH;
      if (++onLine < VALUES_PER_LINE && k + 1 < row.length) continue;
      bytes.setUint8(at++, newline);
      onLine = 0;
    }
    return at;
  };
}
