import { readFileSync } from "node:fs";

/** The rows of a table in test/reference, as objects of strings. */
export function referenceRows(name) {
  const text = readFileSync(new URL(`../reference/${name}`, import.meta.url), "utf8");
  const [header, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(header.map((key, i) => [key, cells[i]])));
}
