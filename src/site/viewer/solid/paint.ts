import { newPoints, samplePoints } from "../../../../kernels/field.js";
import { type Rgb, rgbOf } from "../../../../renderers/colour/colour-map.js";
import type { Colouring } from "../../../../renderers/volume/scene.js";

/** A surface can have millions of vertices, so their colours come from a table. */
const STEPS = 1024;

/** The colours of vertices, from their phases in turns, and from the layer that each belongs to. */
export function coloursOf(
  colouring: Colouring,
  positions: Float32Array,
  phases: Float32Array,
  layerAt: (vertex: number) => number,
): Uint8Array {
  const colourAt = painter(colouring, positions, phases, layerAt);
  const colours = new Uint8Array(positions.length);
  for (let vertex = 0; vertex < phases.length; vertex++) {
    const colour = colourAt(vertex);
    for (let k = 0; k < 3; k++) colours[3 * vertex + k] = colour[k];
  }
  return colours;
}

function painter(
  colouring: Colouring,
  positions: Float32Array,
  phases: Float32Array,
  layerAt: (vertex: number) => number,
): (vertex: number) => Rgb {
  if (colouring.by === "position") throw new RangeError("only clouds are coloured by position");
  if (colouring.by === "sign") {
    const pairs = colouring.colours.map((pair) => pair.map(rgbOf));
    return (vertex) => pairs[layerAt(vertex)][Math.round(2 * phases[vertex]) & 1];
  }
  const table = Array.from({ length: STEPS + 1 }, (_, i) => colouring.map(i / STEPS));
  if (colouring.by !== "field")
    return (vertex) => table[Math.round(phases[vertex] * STEPS) & (STEPS - 1)];
  const points = newPoints(phases.length);
  [points.x, points.y, points.z].forEach((places, axis) => {
    for (let vertex = 0; vertex < places.length; vertex++)
      places[vertex] = positions[3 * vertex + axis];
  });
  const [{ re }, [low, high]] = [samplePoints(colouring.field, points), colouring.range];
  return (vertex) =>
    table[Math.round(STEPS * Math.min(1, Math.max(0, (re[vertex] - low) / (high - low))))];
}
