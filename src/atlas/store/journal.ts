import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Entry, JOURNAL_NAME, manifestText } from "./manifest.js";
import { parseManifest } from "./parse-manifest.js";
import { inspectPicture } from "./read-atlas.js";

/** Notes a picture before it takes its place (a write-ahead log), as a manifest of one line. */
export function noteInJournal(folder: string, entry: Entry): void {
  const line = [...manifestText({ pictures: [entry] })].join("").replaceAll("\n", "");
  appendFileSync(join(folder, JOURNAL_NAME), `\n${line}`);
}

/** The noted pictures that did take their place, oldest first. */
export async function readJournal(folder: string): Promise<Entry[]> {
  const file = join(folder, JOURNAL_NAME);
  if (!existsSync(file)) return [];
  const noted = readFileSync(file, "utf8")
    .split("\n")
    .flatMap((line) => {
      try {
        return parseManifest(line, file).pictures;
      } catch {
        // A crash cut this line short.
        return [];
      }
    });
  const placed: Entry[] = [];
  for (const entry of noted)
    if ("bytes" in (await inspectPicture(folder, entry))) placed.push(entry);
  return placed;
}
