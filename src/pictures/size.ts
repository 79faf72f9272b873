import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { toDigits } from "../math/numbers.js";
import { type OptionType, optional } from "../options/option.js";
import { decimal, readDecimal, wordOf } from "../options/types.js";

const SMALLEST_SIDE = 16;
const PRINT_DPI = 300;
const MILLIMETRES: Record<string, number> = { mm: 1, cm: 10, in: 25.4 };

/** The sides of ISO 216's A0, A1 and so on: each sheet's long side is the short side of the one before. */
const A_SIDES = [1189, 841, 594, 420, 297, 210, 148, 105];

export interface Size {
  readonly width: number;
  /** Left out, it follows from the width. */
  readonly height?: number;
  readonly unit: "px" | "mm";
  /** A sheet of paper that may lie either way. */
  readonly turns?: boolean;
}

type Unit = "" | "px" | "mm" | "cm" | "in";

type SizeInput =
  | `${number}x${number}${Unit}`
  | `${number}${Unit}`
  | `A${number}${"" | "-portrait" | "-landscape"}`
  | number
  | readonly [width: number, height: number];

const SIDE = String.raw`(\d+\.?\d*|\.\d+) ?(px|mm|cm|in)?`;
const SIDES = new RegExp(`^${SIDE}(?: ?[x×] ?${SIDE})?$`);

function sizeFrom(text: string): Size | undefined {
  const [, series, way] = /^a([0-6])(?:[ -](portrait|landscape))?$/.exec(text) ?? [];
  if (series) {
    const sides = A_SIDES.slice(Number(series), Number(series) + 2);
    const [width, height] = way === "portrait" ? sides.toReversed() : sides;
    return { width, height, unit: "mm", ...(way ? {} : { turns: true }) };
  }
  const [, width, first, height, second = first] = SIDES.exec(text) ?? [];
  const [across, down] = [MILLIMETRES[first ?? second], MILLIMETRES[second]];
  if (!width || (across === undefined) !== (down === undefined)) return undefined;
  const side = (number: string, factor = 1): number => toDigits(Number(number) * factor, 12);
  return {
    width: side(width, across),
    ...(height && { height: side(height, down) }),
    unit: across ? "mm" : "px",
  };
}

const fits = (side: number): boolean =>
  Number.isInteger(side) && side >= SMALLEST_SIDE && side <= LIMITS.pictureSide;

export const size: OptionType<Size, SizeInput> = (given) => {
  const isPair = Array.isArray(given) && given.length === 2 && given.every(Number.isInteger);
  const read = sizeFrom(
    isPair ? given.join("x") : typeof given === "number" ? `${given}` : wordOf(given),
  );
  if (read && (read.unit === "mm" || [read.width, read.height ?? read.width].every(fits)))
    return read;
  throw new InputError(
    `use WIDTHxHEIGHT, such as 1600x1200, each from ${SMALLEST_SIDE} to ${LIMITS.pictureSide} pixels, or a size on paper: 85x64mm, 12cm, 7x5in or A4`,
  );
};

export const DPI_OPTION = optional(
  "--dpi <count>",
  `pixels to the inch, written into the file (default: ${PRINT_DPI} for a size on paper)`,
  decimal(10, 9600),
);

/** A size in whole pixels, and what they measure on paper. */
export interface PixelSize {
  readonly width: number;
  readonly height: number;
  readonly dpi?: number;
  /** The size that was asked for, if it was one on paper: "85x64mm". */
  readonly paper?: string;
}

/** `shape` is the width over the height of what is to be shown. It settles what the size leaves open. */
export function inPixels(asked: Size, given: number | undefined, shape = 4 / 3): PixelSize {
  const sides = [asked.width, asked.height ?? toDigits(asked.width / shape, 12)];
  if (asked.turns && shape < 1) sides.reverse();
  const onPaper = asked.unit === "mm";
  const dpi = given ?? (onPaper ? PRINT_DPI : undefined);
  const scale = onPaper && dpi ? dpi / MILLIMETRES.in : 1;
  const [width, height] = sides.map((side) => Math.round(side * scale));
  if (!fits(width) || !fits(height)) {
    const fix = onPaper ? "change --size or --dpi" : "change --size";
    throw new InputError(
      `the picture would be ${width}x${height} pixels, but a side must have from ${SMALLEST_SIDE} to ${LIMITS.pictureSide}: ${fix}`,
    );
  }
  return { width, height, ...(dpi && { dpi }), ...(onPaper && { paper: `${sides.join("x")}mm` }) };
}

export const sizeText = ({ width, height, paper }: PixelSize): string =>
  paper ?? `${width}x${height}`;

/** A type size in points. */
export const points: OptionType<number, number | `${number}pt`> = (given) => {
  const value = readDecimal(typeof given === "string" ? wordOf(given).replace(/pt$/, "") : given);
  if (value >= 1 && value <= 1000) return value;
  throw new InputError("use a size from 1pt to 1000pt, such as 8pt");
};
