import type { Span } from "../../../renderers/figure/rich-text.js";

/** The CSS that sets a run of rich text at its size and height. */
export const spanStyle = ({ size = 1, rise = 0 }: Span): string =>
  `font-size: ${size.toFixed(3)}em; vertical-align: ${(rise / size).toFixed(3)}em; line-height: ${rise ? 0 : "inherit"}`;
