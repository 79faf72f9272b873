import type { Text } from "./rich-text.js";

export type Point = readonly [x: number, y: number];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Rows of RGBA bytes from the top down, not premultiplied. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export interface TextMark {
  readonly type: "text";
  readonly text: Text;
  /** A point on the baseline. */
  readonly at: Point;
  readonly size: number;
  readonly colour: string;
  readonly align?: "left" | "centre" | "right";
  /** Reads from the bottom up, as beside a vertical axis. */
  readonly upright?: boolean;
  /** The colour of a casing that keeps the text legible over a picture. */
  readonly casing?: string;
}

interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly lineWidth?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

export interface PathMark extends Paint {
  readonly type: "path";
  readonly lines: readonly (readonly Point[])[];
  readonly closed?: boolean;
  readonly clip?: Box;
}

export interface CircleMark extends Paint {
  readonly type: "circle";
  readonly at: Point;
  readonly radius: number;
}

/** Pixels that replace what lies under them, unscaled: make `raster` as large as `pixelBox(box)`, and never change it. */
export interface ImageMark {
  readonly type: "image";
  readonly box: Box;
  readonly raster: Raster;
}

export type Mark = TextMark | PathMark | CircleMark | ImageMark;

/**
 * The surface that marks are laid out on. Its units are those of a 1600 × 1200 picture, on its
 * side or upright, so text and lines scale with the picture; one side has more when the shape differs.
 */
export interface Page {
  readonly width: number;
  readonly height: number;
  readonly pixelsPerUnit: number;
  /** Pixels to the inch, if the page has a size on paper. */
  readonly dpi?: number;
  /** The size of the smallest text, if it is fixed. It then sets the unit, and the page has as many as fit. */
  readonly leastType?: number;
}

/** A finished drawing as plain data: marks in painting order, on a colour or on nothing. */
export interface Figure {
  readonly page: Page;
  readonly background: string | undefined;
  readonly marks: readonly Mark[];
}

export function pageFor(pixelWidth: number, pixelHeight: number): Page {
  const [long, short] = [Math.max(pixelWidth, pixelHeight), Math.min(pixelWidth, pixelHeight)];
  const pixelsPerUnit = Math.min(long / 1600, short / 1200);
  return { width: pixelWidth / pixelsPerUnit, height: pixelHeight / pixelsPerUnit, pixelsPerUnit };
}

/** What CSS takes a pixel to be, where nothing else is said. */
const SCREEN_DPI = 96;

export const pointsPerPixel = ({ dpi = SCREEN_DPI }: Pick<Page, "dpi">): number => 72 / dpi;

/** The share of the usual page's sides that a page has room for: below 1 only where the type size is fixed. */
export const roominess = ({ width, height, leastType }: Page): number =>
  leastType === undefined ? 1 : Math.min(1, pageFor(width, height).pixelsPerUnit);

/** Layouts give up their margins and large titles on such a page. */
export const isCompact = (page: Page): boolean => roominess(page) < 1 - 1e-9;

export const wholePage = ({ width, height }: Page): Box => ({ x: 0, y: 0, width, height });

/** The whole pixels that a box covers: at least one each way. */
export function pixelBox(box: Box, { pixelsPerUnit }: Page): Box {
  const [x, y, right, bottom] = [box.x, box.y, box.x + box.width, box.y + box.height].map((units) =>
    Math.round(units * pixelsPerUnit),
  );
  return { x, y, width: Math.max(1, right - x), height: Math.max(1, bottom - y) };
}

export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

/** A box's border as four marks: thin marks are far cheaper to paint than one that spans the box. */
export function outline(box: Box, stroke: string, lineWidth = 1.5): PathMark[] {
  return cornersOf(box).map((corner, i, corners) => ({
    type: "path",
    lines: [[corner, corners[(i + 1) % 4]]],
    stroke,
    lineWidth,
  }));
}
