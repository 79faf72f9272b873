import { type Box, type Figure, type Mark, type Page, type Point, pixelBox } from "./figure.js";

/** Marks scaled about the origin, and then moved by `offset`. */
export function placed(marks: readonly Mark[], offset: Point, scale = 1): Mark[] {
  const point = ([x, y]: Point): Point => [offset[0] + scale * x, offset[1] + scale * y];
  const box = ({ x, y, width, height }: Box): Box => ({
    x: offset[0] + scale * x,
    y: offset[1] + scale * y,
    width: scale * width,
    height: scale * height,
  });
  return marks.map((mark): Mark => {
    if (mark.type === "image") return { ...mark, box: box(mark.box) };
    if (mark.type === "text") return { ...mark, at: point(mark.at), size: scale * mark.size };
    const stroke = {
      lineWidth: scale * (mark.lineWidth ?? 1),
      dash: mark.dash?.map((length) => scale * length),
    };
    if (mark.type === "circle")
      return { ...mark, ...stroke, at: point(mark.at), radius: scale * mark.radius };
    const lines = mark.lines.map((line) => line.map(point));
    return { ...mark, ...stroke, lines, clip: mark.clip && box(mark.clip) };
  });
}

/** The marks of a figure that has the pixels of `box`, as marks of the larger page. */
export function inset(figure: Figure, box: Box, page: Page): Mark[] {
  const [{ x, y }, unit] = [pixelBox(box, page), 1 / page.pixelsPerUnit];
  return placed(figure.marks, [x * unit, y * unit], figure.page.pixelsPerUnit * unit);
}
