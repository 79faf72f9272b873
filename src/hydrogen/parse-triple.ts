import type { HarmonicForm } from "../math/harmonics.js";
import { type Orbital, orbital } from "./orbital.js";
import type { Scanner } from "./scanner.js";

const WITH_COMMAS = /(\d+)(?:\s*,\s*|_)([+-]?\d+)(?:\s*,\s*|_)([+-]?\d+)(?![\w.])/y;
const WITH_SPACES = /(\d+)\s+(\d+)\s+([+-]?\d+)(?![\w.])/y;
const AS_IN_FILE_NAMES = /n(\d+)[_-]?l(\d+)[_-]?m([+-]?\d+)(?![\w.])/y;
const COMPACT = /(\d)(\d)([+-]?\d)(?![\w.,])/y;

/** n=2, l=1 or m_l=0, with what parts it from the one before. */
const LABELLED = /[,;]?\s*([nlm])(?:(?<=m)[_{\s]*l\}?)?\s*=\s*([+-]?\d+)(?![\d.])/y;

function readBy(pattern: RegExp, scanner: Scanner, form: HarmonicForm): Orbital | undefined {
  const start = scanner.place();
  const [n, l, m] = scanner.take(pattern)?.slice(1).map(Number) ?? [];
  return n === undefined ? undefined : scanner.blaming(start, () => orbital(n, l, m, form));
}

/** Reads 3,2,-1, 3_2_-1, 3 2 -1, n3l2m-1 or n=3, l=2, m=-1, if one comes next. */
export const readTriple = (scanner: Scanner, form: HarmonicForm): Orbital | undefined =>
  readBy(WITH_COMMAS, scanner, form) ??
  readBy(WITH_SPACES, scanner, form) ??
  readBy(AS_IN_FILE_NAMES, scanner, form) ??
  readLabelled(scanner, form);

/** Reads 210 or 32-1, which are triples only inside a ket or after ψ. */
export const readCompactTriple = (scanner: Scanner, form: HarmonicForm): Orbital | undefined =>
  readBy(COMPACT, scanner, form);

function readLabelled(scanner: Scanner, form: HarmonicForm): Orbital | undefined {
  const start = scanner.place();
  if (!scanner.peek(/[nlm]/y) || !scanner.peek(LABELLED)) return undefined;
  const given = Array.from({ length: 3 }, () => scanner.take(LABELLED));
  const [n, l, m] = [..."nlm"].map((name) => {
    const [, , value] =
      given.find((match) => match?.[1] === name) ??
      scanner.fail(`${name} is missing: give n, l and m, each once`, start);
    return Number(value);
  });
  return scanner.blaming(start, () => orbital(n, l, m, form));
}
