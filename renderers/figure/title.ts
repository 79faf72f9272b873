import type { Page } from "./figure.js";
import type { Text } from "./rich-text.js";
import { withLeastScripts, wrapped } from "./text-room.js";

/** A title along the top shrinks to this, then breaks into lines; past so many of them it shrinks on. */
const [SMALLEST_TITLE, MOST_LINES] = [32, 3];

/** A title in as many lines as it needs, and their type size. A lone line keeps `usual`, and is yet to be fitted. */
export function titleLines(
  { leastType }: Page,
  title: Text,
  usual: number,
  room: number,
): { lines: Text[]; size: number } {
  const linesAt = (size: number): Text[] =>
    wrapped(withLeastScripts(title, size, leastType), size, room);
  let size = SMALLEST_TITLE;
  // Lines of the user's own cannot be joined by shrinking, so there is a floor.
  while (size > 4 && linesAt(size).length > MOST_LINES) size *= 0.9;
  const lines = linesAt(size);
  return { lines, size: lines.length > 1 ? size : usual };
}
