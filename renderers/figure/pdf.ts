import type { PDFDocument, SKRSContext2D } from "@napi-rs/canvas";
import {
  type Figure,
  type ImageMark,
  type Point,
  pixelBox,
  pointsPerPixel,
  wholePage,
} from "./figure.js";
import { canvasLibrary } from "./fonts.js";
import { paint, paintCasing } from "./paint.js";

/** A figure as one page of PDF: text in embedded fonts and lines as vectors, over lossless images. */
export const pdfOf = (figure: Figure): Promise<Uint8Array> => pdfOfPages([figure]);

/** Figures as the pages of one PDF. Each is let go once it is written. */
export async function pdfOfPages(
  figures: Iterable<Figure> | AsyncIterable<Figure>,
): Promise<Uint8Array> {
  const document = new (canvasLibrary().PDFDocument)({ creator: "orbitals" });
  const sizes: Point[] = [];
  for await (const figure of figures) sizes.push(addPage(document, figure));
  return trimmed(document.close(), sizes);
}

/** Gives the page's size in points. */
function addPage(document: PDFDocument, { page, background, marks }: Figure): Point {
  const scale = pointsPerPixel(page);
  const pixels = pixelBox(wholePage(page), page);
  const [width, height] = [pixels.width * scale, pixels.height * scale];
  const context = document.beginPage(Math.ceil(width), Math.ceil(height)) as SKRSContext2D;
  // PDF measures from the bottom left, so that is the corner that stays when the page is trimmed.
  context.translate(0, Math.ceil(height) - height);
  context.scale(scale * page.pixelsPerUnit, scale * page.pixelsPerUnit);
  if (background) {
    context.fillStyle = background;
    context.fillRect(0, 0, page.width, page.height);
  }
  for (const mark of marks) {
    if (mark.type === "image") paintImage(context, mark, page);
    else if (mark.type === "text" && mark.casing) {
      // Stroked text would be found twice by a search, and needs a Type 3 font, which journals refuse.
      paintCasing(context, mark);
      paint(context, { ...mark, casing: undefined });
    } else paint(context, mark);
  }
  document.endPage();
  return [width, height];
}

function paintImage(
  context: SKRSContext2D,
  { box, raster }: ImageMark,
  page: Figure["page"],
): void {
  const { createCanvas, ImageData } = canvasLibrary();
  const { width, height, data } = raster;
  const canvas = createCanvas(width, height);
  const bytes = new Uint8ClampedArray(data.buffer, data.byteOffset, data.byteLength);
  canvas.getContext("2d").putImageData(new ImageData(bytes, width, height), 0, 0);
  const { x, y } = pixelBox(box, page);
  const unit = 1 / page.pixelsPerUnit;
  context.drawImage(canvas, x * unit, y * unit, width * unit, height * unit);
}

const PAGE_ENTRIES = /^\/MediaBox \[[^\]]*\](\n\/Contents \d+ 0 R)\n\/Tabs \/S/;

/**
 * Skia rounds a page to whole points. The exact size takes the room of the entry for the order of
 * tab stops, which a figure has none of, so that no offset in the file moves.
 */
function trimmed(pdf: Buffer, sizes: readonly Point[]): Buffer {
  let start = 0;
  for (const [width, height] of sizes) {
    start = pdf.indexOf("/MediaBox [", start + 1);
    const entries = PAGE_ENTRIES.exec(pdf.toString("latin1", start, start + 100));
    if (!entries) throw new Error("the page of the PDF is not in the form that was expected");
    const exact = `/MediaBox [0 0 ${width.toFixed(3)} ${height.toFixed(3)}]${entries[1]}`;
    pdf.write(exact.padEnd(entries[0].length), start, "latin1");
  }
  return pdf;
}
