import { expect, test } from "vitest";
import { readBundle } from "../../src/site/bundles.js";

test.each([
  ["typesetter.js", "Khan Academy"],
  ["site.css", "SIL OPEN FONT LICENSE"],
  ["viewer.js", "Mike Bostock"],
  ["alone.js", "three.js authors"],
])("%s carries the licences of what it bundles", (name, words) => {
  expect(readBundle(name).split("bundled into this file")[1]).toContain(words);
});
