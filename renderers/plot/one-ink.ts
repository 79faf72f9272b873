import type { Curve, Layer, Panel } from "./plot.js";

/** In page units, the plainest first. */
export const DASH = [11, 8];
const PATTERNS = [
  DASH,
  [3.5, 5],
  [20, 5, 3.5, 5],
  [26, 7],
  [16, 5, 3.5, 5, 3.5, 5],
  [3.5, 11],
  [9, 5, 9, 15],
  [3.5, 5, 3.5, 15],
];

const styleOf = ({ ink = 0, dashed = false }: Curve): string => `${ink} ${dashed}`;

const isNamed = (layer: Layer): layer is Curve =>
  layer.type === "curve" && layer.label !== undefined && layer.weight !== 0;

/**
 * Gives each named curve a pattern of dashes in place of its colour, and the same to the curves
 * that share its style. A curve that was dashed stays so, since a note may say as much.
 */
export function withPatterns(panels: readonly Panel[]): Panel[] {
  const named = panels.flatMap(({ layers }) => layers.filter(isNamed));
  const undashed = named.filter(({ dashed }) => !dashed);
  // A curve in the text's own ink, such as a total, is the chief one.
  const solid = undashed.find(({ ink }) => ink === "text") ?? undashed.at(0);
  const styles = new Set([...named.filter(({ dashed }) => dashed), ...undashed].map(styleOf));
  if (solid) styles.delete(styleOf(solid));
  const patterned = (layer: Layer): Layer => {
    if (layer.type !== "curve") return layer;
    const place = [...styles].indexOf(styleOf(layer));
    // Shades of one grey would run together, and hide the labels.
    const shade = named.length > 1 && layer.fillOpacity === undefined;
    return {
      ...layer,
      pattern: place < 0 ? undefined : PATTERNS[place % PATTERNS.length],
      fillTo: shade && isNamed(layer) ? undefined : layer.fillTo,
    };
  };
  return panels.map((panel) => ({ ...panel, layers: panel.layers.map(patterned) }));
}
