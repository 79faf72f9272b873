import { type Box, type Figure, type Mark, type Page, type TextMark, wholePage } from "./figure.js";
import { encloses, inkRoomsOf, overlap, withLeastScripts } from "./text-room.js";

/** A page's type size leaves too little of it for the picture, or for all of the text. */
export class NoRoom extends Error {}

/** The least side of a frame, relative to the type size: it holds three numbers. */
const LEAST_SIDE = 3.5;

export function checkRoom(
  { width, height }: Pick<Box, "width" | "height">,
  { leastType }: Page,
): void {
  if (leastType && !(Math.min(width, height) >= LEAST_SIDE * leastType)) throw new NoRoom();
}

/** The marks, with any smaller text brought up to `leastType`. */
export function atLeast(leastType: number, marks: readonly Mark[]): Mark[] {
  return marks.map((mark) => {
    if (mark.type !== "text") return mark;
    const size = Math.max(mark.size, leastType);
    return { ...mark, size, text: withLeastScripts(mark.text, size, leastType) };
  });
}

/** The first text that leaves the page, runs into another, or would be covered by an image. */
function crowdedText(marks: readonly Mark[], page: Page): TextMark | undefined {
  const texts = marks.filter((mark) => mark.type === "text");
  const rooms = texts.map(inkRoomsOf);
  const imagesOver = (text: TextMark): Box[] =>
    marks.slice(marks.indexOf(text)).flatMap((mark) => (mark.type === "image" ? [mark.box] : []));
  return texts.find((text, i) =>
    rooms[i].some(
      (room) =>
        !encloses(wholePage(page), room) ||
        imagesOver(text).some((box) => overlap(room, box)) ||
        rooms.some((others, j) => j > i && others.some((other) => overlap(room, other))),
    ),
  );
}

/** Where the type size is fixed, no text is smaller, and text that then does not fit is refused. */
export function legible(figure: Figure): Figure {
  const { page } = figure;
  if (page.leastType === undefined) return figure;
  const marks = atLeast(page.leastType, figure.marks);
  if (crowdedText(marks, page)) throw new NoRoom();
  return { ...figure, marks };
}
