import { endianness } from "node:os";

const MAGIC = Buffer.from("\x93NUMPY\x01\x00", "latin1");
const ALIGNMENT = 64;
const PIECE_NUMBERS = 1 << 17;

/** A NumPy file (format 1.0) of doubles in C order, as a stream. A complex row holds re, im, re, im… */
export function* npyFile(
  shape: readonly number[],
  type: "real" | "complex",
  rows: Iterable<Float64Array>,
): Generator<Uint8Array> {
  const descr = (endianness() === "LE" ? "<" : ">") + (type === "real" ? "f8" : "c16");
  const fields = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape.join(", ")}), }`;
  const start = MAGIC.length + 2;
  const header = Buffer.alloc(ALIGNMENT * Math.ceil((start + fields.length + 1) / ALIGNMENT), " ");
  MAGIC.copy(header);
  header.writeUInt16LE(header.length - start, MAGIC.length);
  header.write(fields, start);
  header.write("\n", header.length - 1);
  yield header;
  let [piece, used] = [new Float64Array(PIECE_NUMBERS), 0];
  const filled = (): Uint8Array => new Uint8Array(piece.buffer, 0, used * piece.BYTES_PER_ELEMENT);
  for (const row of rows) {
    if (used + row.length > piece.length) {
      yield filled();
      [piece, used] = [new Float64Array(PIECE_NUMBERS), 0];
    }
    piece.set(row, used);
    used += row.length;
  }
  yield filled();
}
