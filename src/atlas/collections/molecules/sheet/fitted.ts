// Apart from words.ts, which the site bundles for a browser and so cannot load fonts.
import type { Mark, Point, TextMark } from "../../../../../renderers/figure/figure.js";
import { fittedSize } from "../../../../../renderers/figure/fonts.js";
import type { Text } from "../../../../../renderers/figure/rich-text.js";

/** Shrunk if it is wider than `room`. */
export const words = (
  text: Text,
  at: Point,
  size: number,
  room: number,
  style: Pick<TextMark, "colour" | "align">,
): Mark => ({ type: "text", text, at, size: fittedSize(text, size, room), ...style });
