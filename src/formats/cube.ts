import type { Vector } from "../math/vector.js";

/** What a Gaussian cube file says before its values. All lengths are in Bohr radii. */
export interface CubeHeader {
  readonly title: string;
  /** The grid runs from −extent to +extent along each axis. */
  readonly extent: number;
  readonly points: number;
  readonly nuclei: readonly { readonly charge: number; readonly place: Vector }[];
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
  const rowBytes = header.points * (VALUE_WIDTH + 1);
  let [piece, used] = [new Uint8Array(PIECE_BYTES + rowBytes), 0];
  for (const row of rows) {
    used = writeRow(row, piece, used);
    if (used < PIECE_BYTES) continue;
    yield piece.subarray(0, used);
    [piece, used] = [new Uint8Array(piece.length), 0];
  }
  yield piece.subarray(0, used);
}

function headerText({ title, extent, points, nuclei }: CubeHeader): string {
  const step = (2 * extent) / (points - 1);
  // Fortran's I5 and F12.6, widened only where a step would lose its digits.
  const decimals = step < 0.01 ? Math.ceil(4 - Math.log10(step)) : 6;
  const line = (count: number, ...reals: number[]): string =>
    `${count}`.padStart(5) +
    reals.map((real) => ` ${real.toFixed(decimals).padStart(11)}`).join("");
  const element = (charge: number): number =>
    Math.min(HEAVIEST_ELEMENT, Math.max(1, Math.round(charge)));
  return `${[
    title.length > 80 ? `${title.slice(0, 77)}...` : title,
    "OUTER LOOP: X, MIDDLE LOOP: Y, INNER LOOP: Z",
    line(nuclei.length, -extent, -extent, -extent),
    // A positive count of points declares Bohr radii.
    line(points, step, 0, 0),
    line(points, 0, step, 0),
    line(points, 0, 0, step),
    ...nuclei.map(({ charge, place }) => line(element(charge), charge, ...place)),
  ].join("\n")}\n`;
}

const [NEWLINE, SPACE, PLUS, MINUS, POINT, ZERO, LETTER_E] = new TextEncoder().encode("\n +-.0E");

/** 10^(5 − exponent), from exponent = −100 up. */
const SHIFTS = Float64Array.from({ length: 201 }, (_, i) => Number(`1e${105 - i}`));

/** Writes Fortran's 6E13.5 straight into bytes, since toExponential is slow. Returns the new end. */
function writeRow(row: Float64Array, bytes: Uint8Array, start: number): number {
  let at = start;
  for (let k = 0; k < row.length; k++) {
    // The exponent has two digits only.
    const size = Math.abs(row[k]) < 1e-99 ? 0 : Math.abs(row[k]);
    let exponent = size > 0 ? Math.floor(Math.log(size) * Math.LOG10E) : 0;
    let digits = (size * SHIFTS[exponent + 100] + 0.5) | 0;
    if (digits >= 1_000_000) {
      digits = 100_000;
      exponent++;
    }
    bytes[at] = SPACE;
    bytes[at + 1] = size > 0 && row[k] < 0 ? MINUS : SPACE;
    for (let place = 8; place > 3; place--) {
      const rest = (digits / 10) | 0;
      bytes[at + place] = ZERO + digits - 10 * rest;
      digits = rest;
    }
    bytes[at + 2] = ZERO + digits;
    bytes[at + 3] = POINT;
    bytes[at + 9] = LETTER_E;
    bytes[at + 10] = exponent < 0 ? MINUS : PLUS;
    bytes[at + 11] = ZERO + ((Math.abs(exponent) / 10) | 0);
    bytes[at + 12] = ZERO + (Math.abs(exponent) % 10);
    at += VALUE_WIDTH;
    if ((k + 1) % VALUES_PER_LINE === 0 || k + 1 === row.length) bytes[at++] = NEWLINE;
  }
  return at;
}
