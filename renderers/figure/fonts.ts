import { createRequire } from "node:module";
import type { SKRSContext2D } from "@napi-rs/canvas";
import { memoize } from "../memoize.js";
import { type Span, spansOf, type Text } from "./rich-text.js";
import { EM } from "./theme.js";

const require = createRequire(import.meta.url);

/** STIX Two sets words and symbols. DejaVu is there for the scripts that it lacks, such as Hebrew and Arabic. */
const FILES = {
  "Orbitals Italic":
    "@expo-google-fonts/stix-two-text/400Regular_Italic/STIXTwoText_400Regular_Italic.ttf",
  "Orbitals Text": "@expo-google-fonts/stix-two-text/400Regular/STIXTwoText_400Regular.ttf",
  "Orbitals Math": "@expo-google-fonts/stix-two-math/400Regular/STIXTwoMath_400Regular.ttf",
  "Orbitals Fallback": "dejavu-fonts-ttf/ttf/DejaVuSans.ttf",
};
const UPRIGHT = '"Orbitals Text", "Orbitals Math", "Orbitals Fallback"';

let library: typeof import("@napi-rs/canvas") | undefined;
let ruler: SKRSContext2D | undefined;

/** The canvas library, loaded on first use, with the shipped fonts. */
export function canvasLibrary(): typeof import("@napi-rs/canvas") {
  if (library) return library;
  library = require("@napi-rs/canvas") as typeof import("@napi-rs/canvas");
  for (const [family, file] of Object.entries(FILES)) {
    // Threads share one font collection.
    if (library.GlobalFonts.has(family)) continue;
    library.GlobalFonts.registerFromPath(require.resolve(file), family);
  }
  return library;
}

export function setFont(context: SKRSContext2D, span: Span, size: number): void {
  const families = span.italic ? `"Orbitals Italic", ${UPRIGHT}` : UPRIGHT;
  // Left to itself it follows the locale, and Serbian, for one, has other Cyrillic letters.
  context.lang = "en";
  // In a PDF, a ligature would be lost to a search.
  context.fontVariantLigatures = "no-common-ligatures";
  // Italic letters are variables, each on its own: kerned, xz would run together.
  context.fontKerning = span.italic ? "none" : "normal";
  context.font = `${(EM * size * (span.size ?? 1)).toFixed(3)}px ${families}`;
}

/** Widths are measured at one large size and scaled, so that layout is the same at every size. */
const MEASURED_SIZE = 200;

const measured = memoize(
  2000,
  (text: string, italic: boolean) => {
    ruler ??= canvasLibrary().createCanvas(1, 1).getContext("2d");
    setFont(ruler, { text, italic }, MEASURED_SIZE);
    const metrics = ruler.measureText(text);
    return {
      width: metrics.width / MEASURED_SIZE,
      above: metrics.actualBoundingBoxAscent / MEASURED_SIZE,
      below: metrics.actualBoundingBoxDescent / MEASURED_SIZE,
    };
  },
  (text, italic) => (italic ? "/" : "|") + text,
);

export const spanWidth = (span: Span, size: number): number =>
  measured(span.text, span.italic === true).width * size * (span.size ?? 1);

/** How far a span's ink reaches above and below its own baseline, relative to its own size. */
export const inkOf = (span: Span): { above: number; below: number } =>
  measured(span.text, span.italic === true);

export function textWidth(text: Text, size: number): number {
  return spansOf(text).reduce((width, span) => width + spanWidth(span, size), 0);
}

/** `size`, or the smaller size at which the text is no wider than `room`. */
export function fittedSize(text: Text, size: number, room: number): number {
  return Math.min(size, (size * room) / textWidth(text, size));
}
