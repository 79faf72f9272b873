import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/base/errors.js";
import { commandLines } from "../../../src/formats/files/shell-words.js";

const linesOf = (text) => [...commandLines(text, "jobs.txt")];

test("lines keep their numbers past comments, blank lines and continuations", () => {
  expect(linesOf("# it's a note\n\na#b c # d\ne \\\n  f\n\t\ng")).toMatchObject([
    { number: 3, words: ["a#b", "c"] },
    { number: 4, words: ["e", "f"] },
    { number: 7, words: ["g"] },
  ]);
});

test("nothing is expanded", () => {
  expect(linesOf('"$(date)" $HOME `id` *')[0].words).toEqual(["$(date)", "$HOME", "`id`", "*"]);
});

test.each([
  ["a\nb 'c\nd'", /line 2: a ' is never closed/],
  ["a > b", /line 1: no shell.* > /],
  ["a; b", /line 1: no shell.* ; /],
  ["a -o ~/b", /line 1: no shell.* ~ /],
])("%j is refused with its line", (text, message) => {
  expect(() => linesOf(text)).toThrow(message);
});

test("words are split as sh splits them", () => {
  const unit = fc.constantFrom(..."ab  '\"\\#\t");
  const read = fc.sample(fc.string({ unit, maxLength: 12 }), 1000).flatMap((text) => {
    try {
      return [{ line: `x ${text}y`, words: linesOf(`x ${text}y`)[0].words }];
    } catch {
      return [];
    }
  });
  expect(read.length).toBeGreaterThan(300);
  const input = read.map(({ line }) => `printf '[%s]' ${line}\necho\n`).join("");
  expect(read.map(({ words }) => `[${words.join("][")}]\n`).join("")).toBe(
    execFileSync("sh", { input, encoding: "utf8" }),
  );
});

test("any text is read or refused with a line, and quoted words come back as they were", () => {
  const unit = fc.constantFrom(..."a '\"\\#\n|~/$é\u00a0");
  fc.assert(
    fc.property(fc.array(fc.string({ unit }), { minLength: 1 }), (texts) => {
      try {
        linesOf(texts.join(""));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^jobs.txt, line \d+: [^\n]+$/);
      }
      const words = texts.map((text) => text.replaceAll("\n", ""));
      const quoted = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
      expect(linesOf(quoted)).toMatchObject([{ number: 1, words }]);
    }),
  );
});

test.each([
  ["a -o figs\\\nb", "joins the next line"],
  ["a --title Bohr's -o bohr's.png", "apostrophes"],
  ["a --title Figure #1 -o b.png", "comment"],
  ['a -o "$HOME/b.png"', "variable"],
  ["a -o %TEMP%/b.png", "variable"],
])("%j is read with a doubt", (text, doubt) => {
  expect(linesOf(text)[0].doubts).toEqual([expect.stringContaining(doubt)]);
});

test("ordinary quoting raises no doubt", () => {
  const text = `a 'b\\c' d\\ e "$3d_{xy}$" $E$ Bohr’s "“f”" \\\n g # h\\i`;
  expect(linesOf(text)[0].doubts).toEqual([]);
});
