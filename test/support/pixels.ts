import { PNG } from "pngjs";
import { runOrbitals } from "./cli.js";

/** Runs a picture command and decodes its PNG, with a decoder that the product's encoder does not share. */
export async function pixelsOf(line) {
  const words = typeof line === "string" ? line.split(" ") : line;
  const { bytes, warnings } = await runOrbitals([...words, "-o", "-"]);
  const { width, height, data } = PNG.sync.read(bytes);
  const at = (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
  return { width, height, data, bytes, warnings, at };
}

export const upTo = (count) => Array.from({ length: count }, (_, i) => i);

/** The pixels around a picture's edge. */
export const borderOf = ({ width, height, at }) => [
  ...upTo(width).flatMap((x) => [at(x, 0), at(x, height - 1)]),
  ...upTo(height).flatMap((y) => [at(0, y), at(width - 1, y)]),
];

/** How often a series rises and then falls by at least `depth`. */
export function humpsIn(values, depth) {
  let [humps, extreme, rising] = [0, values[0], true];
  for (const value of [...values, -Infinity]) {
    if (rising ? value > extreme : value < extreme) extreme = value;
    if (Math.abs(value - extreme) < depth) continue;
    if (rising) humps++;
    [extreme, rising] = [value, !rising];
  }
  return humps;
}
