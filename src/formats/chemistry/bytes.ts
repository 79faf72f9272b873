// A file as a stream of ASCII-compatible bytes, however it was compressed and encoded.
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { InputError } from "../../base/errors.js";
import { MOLECULE_LIMITS } from "../../chemistry/model.js";

export type Chunks = AsyncIterable<Buffer>;

export const CHUNK_BYTES = 1 << 18;
/** DEFLATE's best compression. */
const MOST_INFLATION = 1032;
/** Enough to tell a format and an encoding by. */
const START_BYTES = 1 << 14;

export interface Text {
  /** UTF-8 or a legacy code page. Lines end with \n, perhaps after \r. */
  readonly chunks: Chunks;
  readonly start: string;
  /** No more bytes than this can come. */
  readonly mostBytes: number;
}

export const tooLarge = (name: string): InputError =>
  new InputError(`${name} is past the limit of 2 GB: write fewer orbitals, or a coarser grid`);

/** `size` is of the stored bytes, or Infinity for a pipe. */
export async function openText(name: string, stored: Chunks, size: number): Promise<Text> {
  let [start, chunks] = await peek(stored);
  const gzipped = start[0] === 0x1f && start[1] === 0x8b;
  [start, chunks] = await peek(limited(name, gzipped ? inflated(name, chunks) : chunks));
  const encoding = wideEncoding(start);
  if (encoding) [start, chunks] = await peek(narrowed(chunks, encoding));
  if (start.includes(13) && !start.includes(10))
    [start, chunks] = await peek(withLineFeeds(chunks));
  return {
    chunks,
    start: start.toString("utf8", 0, START_BYTES),
    mostBytes: Math.min(MOLECULE_LIMITS.fileBytes, gzipped ? size * MOST_INFLATION : size),
  };
}

/** The start of a stream, and the whole stream. */
async function peek(chunks: Chunks): Promise<[Buffer, Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  const pieces: Buffer[] = [];
  for (let size = 0; size < START_BYTES; ) {
    const { done, value } = await iterator.next();
    if (done) break;
    pieces.push(value);
    size += value.length;
  }
  const start = Buffer.concat(pieces);
  async function* whole(): Chunks {
    yield start;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [start, whole()];
}

async function* limited(name: string, chunks: Chunks): Chunks {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MOLECULE_LIMITS.fileBytes) throw tooLarge(name);
    yield chunk;
  }
}

async function* inflated(name: string, chunks: Chunks): Chunks {
  const source = Readable.from(chunks, { objectMode: false });
  try {
    // A failure anywhere in the pipeline surfaces when its end is read.
    yield* pipeline(source, createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith("Z_")) throw error;
    const fault = code === "Z_BUF_ERROR" ? "cut short" : "damaged";
    throw new InputError(`${name}: the gzip data are ${fault}; copy or compress the file again`);
  }
}

/** By the byte-order mark, or else by the zero bytes that UTF-16 puts beside ASCII. */
function wideEncoding(start: Buffer): string | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  const zeros = [0, 0];
  const length = Math.min(512, start.length);
  for (let i = 0; i < length; i++) if (start[i] === 0) zeros[i % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

async function* narrowed(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

async function* withLineFeeds(chunks: Chunks): Chunks {
  for await (const chunk of chunks)
    yield Buffer.from(chunk.map((byte) => (byte === 13 ? 10 : byte)));
}
