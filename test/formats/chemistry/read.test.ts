import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readMoleculeFile } from "../../../src/formats/chemistry/read.js";
import { decodeMolecule, encodeMolecule } from "../../../src/formats/chemistry/stored.js";
import {
  cubeText,
  fchkText,
  MOLECULES,
  madeUpWavefunction,
  moldenText,
  moleculeOf,
  readBytes,
} from "../../support/molecules.js";

const MADE_UP = madeUpWavefunction(2, true, 4);
const TITLE = "Å <b>é</b>";
const TEXTS = {
  molden: moldenText(MADE_UP, "standard", TITLE),
  fchk: fchkText(MADE_UP).replace("A title", TITLE),
  cube: cubeText({ comment: "", third: "-2 0 0 0", list: ["1 7"] }).replace("title", TITLE),
};

const SAVED = {
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with a byte-order mark": (text) => `\ufeff${text}`,
  "in UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "in big-endian UTF-16 without a mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "in Latin-1": (text) => Buffer.from(text, "latin1"),
  gzipped: (text) => gzipSync(text),
};

const WORDS = [
  "",
  "0",
  "-1",
  "1e308",
  "1e-308",
  "NaN",
  "99999999999",
  "*",
  "[MO]",
  "=",
  "\0",
  "\n",
  "é",
];
const edit = fc.record({
  place: fc.nat(),
  change: fc.constantFrom("word", "word", "byte", "drop", "repeat", "cut"),
  word: fc.oneof(fc.constantFrom(...WORDS), fc.string({ maxLength: 4 })),
});

function edited(text, { place, change, word }) {
  const pieces = text.split({ word: /(?<=\s)(?=\S)/, byte: "", cut: "" }[change] ?? /(?<=\n)/);
  const at = place % (pieces.length || 1);
  if (change === "cut") return text.slice(0, at);
  const piece = pieces[at] ?? "";
  pieces[at] = {
    word: piece.replace(/\S+/, () => word),
    byte: word,
    drop: "",
    repeat: piece + piece,
  }[change];
  return pieces.join("");
}

describe.each(Object.entries(TEXTS))("a %s file", (format, text) => {
  test.each(Object.keys(SAVED))("reads the same %s, in pieces of any size", async (how) => {
    const read = await readBytes(SAVED[how](text), { chunk: 7 });
    expect([read.format, read.molecule.title]).toEqual([format, TITLE]);
    expect(read.molecule).toEqual(await moleculeOf(text));
  });

  test("once damaged, is refused in one line or gives a molecule that can be stored", async () => {
    const survives = async (edits) => {
      const molecule = await moleculeOf(edits.reduce(edited, text)).catch((error) => {
        if (error.name !== "InputError") throw error;
        expect(error.message).toMatch(/^job\P{Cc}{10,300}$/u);
      });
      if (molecule)
        expect(decodeMolecule("job", encodeMolecule(molecule)).kind).toBe(molecule.kind);
    };
    await fc.assert(fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), survives));
  });
});

test("the hash is that of the stored bytes", async () => {
  const path = `${MOLECULES}/psi4_water_pure.molden.gz`;
  const { sha256 } = await readMoleculeFile(path);
  expect(sha256).toBe(createHash("sha256").update(readFileSync(path)).digest("hex"));
});

test.each([
  ["nothing", "", /it is empty/],
  ["coordinates", "1\n\nH 0 0 0\n", /not a Molden, fchk or cube file/],
  ["the first line of a cube", "A title\n", /may be cut short/],
  ["binary data", Buffer.from([1, 0, 0, 0, 0, 0, 9, 200]), /formchk/],
  ["half a gzip stream", gzipSync(TEXTS.molden).subarray(0, 400), /gzip data are cut short/],
  [
    "a wrong gzip checksum",
    Buffer.concat([gzipSync(TEXTS.cube).subarray(0, -8), Buffer.alloc(8)]),
    /damaged/,
  ],
])("%s is refused", async (_, contents, message) => {
  await expect(readBytes(contents)).rejects.toThrow(message);
});

test("a path that is no file is refused", async () => {
  await expect(readMoleculeFile("none.molden")).rejects.toThrow(
    /none.molden: there is no such file/,
  );
  await expect(readMoleculeFile("test")).rejects.toThrow(/it is a folder/);
});

test("reading can be aborted", async () => {
  await expect(readBytes(TEXTS.cube, { signal: AbortSignal.abort() })).rejects.toThrow(/aborted/);
});
