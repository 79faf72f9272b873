import { expect, test } from "vitest";
import { colour } from "../../src/options/colour.js";

test.each([
  ["navy", "#000080"],
  [" Dark Red ", "#8b0000"],
  ["#25A", "#2255aa"],
  ["2255aa", "#2255aa"],
  ["rgb(34, 85, 170)", "#2255aa"],
])("the colour %s is %s", (given, hex) => {
  expect(colour(given)).toBe(hex);
});

test.each(["", "bleu", "#12345", "constructor", "rgb(300,0,0)", 255, null])(
  "%j is refused with examples of colours",
  (given) => {
    expect(() => colour(given)).toThrow("use a CSS colour name");
  },
);

test.each(["transparent", "#2255aa80"])("%s is refused for not being opaque", (given) => {
  expect(() => colour(given)).toThrow("opaque");
});
