// Checks on a figure's marks, without painting them.
import { canvasLibrary, setFont } from "../../renderers/figure/fonts.js";
import { spansOf } from "../../renderers/figure/rich-text.js";
import { COMMANDS } from "../../src/cli/commands.js";
import { processContext } from "../../src/cli/context.js";
import { planCommandLine } from "../../src/cli/program.js";
import { drawPicture } from "../../src/pictures/picture.js";

/** The figure that a command line draws. Bad input rejects with an InputError. */
export async function figureFrom(line) {
  const words = typeof line === "string" ? line.split(" ") : line;
  const { work } = await planCommandLine(COMMANDS, [...words, "-o", "unwritten.png"]);
  const ignore = () => {};
  let figure: unknown;
  await work({
    ...processContext(true),
    render: async (picture) => {
      ({ figure } = await drawPicture(picture));
      return { bytes: new Uint8Array() };
    },
    write: ignore,
    warn: ignore,
  });
  return figure;
}

export const plainText = ({ text }) =>
  spansOf(text)
    .map((span) => span.text)
    .join("");

export const textsOf = ({ marks }) =>
  marks.filter((mark) => mark.type === "text" && plainText(mark).trim());

const ruler = canvasLibrary().createCanvas(1, 1).getContext("2d");
const RULER_SIZE = 200;

/** The edges of a text's ink, from the outlines of its glyphs: not from the measures that layouts use. */
function inkOf({ text, at: [x, y], size, align = "left", upright }) {
  let [pen, start, end, above, below] = [0, Infinity, -Infinity, -Infinity, -Infinity];
  for (const span of spansOf(text)) {
    setFont(ruler, span, RULER_SIZE);
    const glyphs = ruler.measureText(span.text);
    const rise = (span.rise ?? 0) * RULER_SIZE;
    if (span.text.trim()) {
      start = Math.min(start, pen - glyphs.actualBoundingBoxLeft);
      end = Math.max(end, pen + glyphs.actualBoundingBoxRight);
      above = Math.max(above, glyphs.actualBoundingBoxAscent + rise);
      below = Math.max(below, glyphs.actualBoundingBoxDescent - rise);
    }
    pen += glyphs.width;
  }
  const shift = pen * { left: 0, centre: 0.5, right: 1 }[align];
  const [from, to, up, down] = [start - shift, end - shift, above, below].map(
    (length) => (length * size) / RULER_SIZE,
  );
  return upright
    ? { left: x - up, right: x + down, top: y - to, bottom: y - from }
    : { left: x + from, right: x + to, top: y - up, bottom: y + down };
}

const edgesOf = ({ x, y, width, height }) => ({
  left: x,
  right: x + width,
  top: y,
  bottom: y + height,
});

const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const liesIn = (ink, box) => {
  const { left, right, top, bottom } = edgesOf(box);
  return ink.left >= left && ink.right <= right && ink.top >= top && ink.bottom <= bottom;
};

/** What a mark covers for good. An image is rounded to whole pixels, so its last pixel does not count. */
function coverOf(mark, { pixelsPerUnit }) {
  if (mark.type === "image") {
    const [{ left, right, top, bottom }, pixel] = [edgesOf(mark.box), 1 / pixelsPerUnit];
    const inner = {
      left: left + pixel,
      right: right - pixel,
      top: top + pixel,
      bottom: bottom - pixel,
    };
    return inner.left < inner.right && inner.top < inner.bottom ? inner : undefined;
  }
  if (mark.type !== "circle" || !mark.fill) return undefined;
  const [[x, y], half] = [mark.at, mark.radius * Math.SQRT1_2];
  return { left: x - half, right: x + half, top: y - half, bottom: y + half };
}

/** In page units. */
const LEAST_MARGIN = 4;

/** A sentence for each text that leaves the page, meets another text, spans two images or is painted over. */
export function textFaults(figure) {
  const { page, marks } = figure;
  const inside = {
    x: LEAST_MARGIN,
    y: LEAST_MARGIN,
    width: page.width - 2 * LEAST_MARGIN,
    height: page.height - 2 * LEAST_MARGIN,
  };
  const covers = marks.map((mark) => coverOf(mark, page));
  const images = covers.filter((cover, i) => cover && marks[i].type === "image");
  const texts = textsOf(figure).map((mark) => ({
    mark,
    ink: inkOf(mark),
    name: `"${plainText(mark)}" at ${mark.at.map(Math.round)}`,
  }));
  return texts.flatMap(({ mark, ink, name }, i) => [
    ...(mark.size > 0 && liesIn(ink, inside) ? [] : [`${name} leaves the page`]),
    ...texts
      .slice(i + 1)
      .filter((other) => meet(ink, other.ink))
      .map((other) => `${name} meets ${other.name}`),
    ...(covers.slice(marks.indexOf(mark) + 1).some((cover) => cover && meet(ink, cover))
      ? [`${name} is painted over`]
      : []),
    ...(images.filter((cover) => meet(ink, cover)).length > 1 ? [`${name} spans two panels`] : []),
  ]);
}

/** A sentence for each text that lies partly on an image: for maps, whose images are their panels. */
export function panelFaults(figure) {
  const { page, marks } = figure;
  const images = marks.filter((mark) => mark.type === "image" && coverOf(mark, page));
  return textsOf(figure)
    .filter((mark) => {
      const ink = inkOf(mark);
      return images.some((image) => meet(ink, coverOf(image, page)) && !liesIn(ink, image.box));
    })
    .map((mark) => `"${plainText(mark)}" crosses a panel's edge`);
}
