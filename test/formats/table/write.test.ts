import { expect, test } from "vitest";
import { csvTable } from "../../../src/formats/table/write.js";

test.each([
  ["2px", "2px"],
  ["(3,2,1)", '"(3,2,1)"'],
  ['a "b"', '"a ""b"""'],
  ["a\nb", '"a\nb"'],
  ["=1+1", "'=1+1"],
  ["-2pz", "'-2pz"],
  ["-0.25", "-0.25"],
])("the text %j is the CSV cell %j, in a heading and in a row", (text, cell) => {
  expect([...csvTable([{ [text]: text }])].join("")).toBe(`${cell}\n${cell}\n`);
});
