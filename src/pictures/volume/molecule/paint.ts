// A surface coloured by the values of a second grid.
import { nice, quantile } from "d3-array";
import { type GridField, isGrid, type Points, samplePoints } from "../../../../kernels/field.js";
import { COLOUR_MAPS, ONE_INK_MAPS } from "../../../../renderers/colour/maps.js";
import type { Colouring } from "../../../../renderers/volume/scene.js";
import { InputError } from "../../../base/errors.js";
import { latticeIndices } from "../../../chemistry/voxels.js";
import type { Drawable } from "../../../field/drawable.js";
import type { Vector } from "../../../math/vector.js";
import type { Look } from "../../look.js";

/** The scale leaves this share of the surface beyond each of its ends. */
const BEYOND = 0.005;
/** In voxels. */
const ON_FACE = 1e-3;

/** Where the grid's rows cross the surface. */
function surfacePoints({ origin, steps, counts, values }: GridField, isovalue: number): Points {
  const places: number[][] = [[], [], []];
  for (let at = 0; at + 1 < values.length; at++) {
    const here = Math.abs(values[at]) - isovalue;
    const next = Math.abs(values[at + 1]) - isovalue;
    if (here < 0 === next < 0 || (at + 1) % counts[2] === 0) continue;
    const row = Math.floor(at / counts[2]);
    const [i, j] = [Math.floor(row / counts[1]), row % counts[1]];
    const k = (at % counts[2]) + (here / (here - next) || 0);
    places.forEach((list, axis) => {
      list.push(origin[axis] + i * steps[0][axis] + j * steps[1][axis] + k * steps[2][axis]);
    });
  }
  const [x, y, z] = places.map((list) => Float32Array.from(list));
  return { x, y, z };
}

/** A grid is zero beyond its faces, which would pass for a value. */
const holds = (grid: GridField, place: Vector): boolean =>
  latticeIndices(grid, place).every(
    (index, axis) =>
      index > -ON_FACE && index < grid.counts[axis] - Number(!grid.periodic) + ON_FACE,
  );

/** One scale for all the surfaces: about zero for a signed quantity, with red for negative. */
export function paintOf(
  surfaces: readonly { drawable: Drawable; isovalue: number }[],
  paint: Drawable,
  { print }: Look,
): (drawable: Drawable) => Colouring {
  const samples = surfaces.flatMap(({ drawable, isovalue }) => {
    const [field, colours] = [
      drawable.field(drawable.centre, isovalue),
      paint.field(drawable.centre),
    ];
    if (!isGrid(field) || !isGrid(colours)) return [];
    const points = surfacePoints(field, isovalue);
    return [...samplePoints(colours, points).re].map((value, i) =>
      holds(colours, [points.x[i], points.y[i], points.z[i]]) ? value : undefined,
    );
  });
  const values = samples.filter((value) => value !== undefined);
  const outside = 1 - values.length / samples.length;
  if (outside > BEYOND)
    throw new InputError(
      `${Math.ceil(100 * outside)} % of the surface lies outside the grid of ${paint.label.text("bohr")}: give --color-by a larger cube of the same molecule, or raise --isovalue`,
    );
  const [low, high] = [BEYOND, 1 - BEYOND].map((share) => quantile(values, share) ?? 0);
  const signed = paint.quantity?.signed ?? !paint.quantity;
  const top = nice(0, Math.max(-low, high) || 1, 8)[1];
  const range = signed
    ? ([-top, top] as const)
    : low < high
      ? nice(low, high, 8)
      : ([0, top] as const);
  const colours = signed ? COLOUR_MAPS.rdbu : COLOUR_MAPS.viridis;
  const map = print ? ONE_INK_MAPS.sign : colours;
  return ({ centre }) => ({ by: "field", field: paint.field(centre), map, range });
}
