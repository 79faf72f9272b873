// The grid, and for printing the frame of balls and sticks, of a molecule's mesh.
import { BOHRS_PER } from "../../base/units.js";
import { length, subtract, type Vector } from "../../math/vector.js";
import type { Drawable } from "../drawable.js";
import type { Stops } from "./grid.js";
import type { Rod } from "./join.js";

/** Thicker than in a picture, to hold together when printed. */
const RADIUS = { hydrogen: 0.22, other: 0.32, stick: 0.15 };
const ANGSTROM = BOHRS_PER.angstrom;

/** Even stops about the centre that hold the surface and the atoms, `count` of them along the longest side. */
export function evenStops(drawable: Drawable, isovalue: number, count: number): Stops {
  const { points, densities } = drawable.quadrature();
  const reach = drawable.radiusAbove(isovalue);
  // Faint values are missing from the quadrature, so a low surface gets its whole ball.
  const isFaint = isovalue < (drawable.gridded?.isovalue() ?? 0) / 2;
  const halves = [points.x, points.y, points.z].map((places, axis) =>
    Math.max(
      isFaint
        ? reach
        : places.reduce(
            (most, place, i) =>
              densities[i] < isovalue ** 2 / 4 ? most : Math.max(most, Math.abs(place)),
            0,
          ),
      ...drawable.nuclei.map(({ place }) => Math.abs(place[axis] - drawable.centre[axis])),
    ),
  );
  const margin = 1.5 * RADIUS.other * ANGSTROM;
  const step = (2 * (Math.max(...halves) + margin)) / (count - 3);
  const [x, y, z] = halves.map((half) => {
    const side = Math.ceil((half + margin) / step) + 1;
    return Float32Array.from({ length: 2 * side + 1 }, (_, i) => (i - side) * step);
  });
  return [x, y, z];
}

/** Balls, sticks, and the shortest ties that make one piece of several fragments. Measured from the centre. */
export function frameOf(drawable: Drawable): { places: Vector[]; rods: Rod[] } {
  const places = drawable.nuclei.map(({ place }) => subtract(place, drawable.centre));
  const apart = (i: number, j: number): number => length(subtract(places[i], places[j]));
  // Prim's spanning tree, which runs along the bonds wherever there are any.
  const loose = places.slice(1).map((_, i) => ({ atom: i + 1, nearest: 0 }));
  const ties: (readonly [number, number])[] = [];
  while (loose.length > 0) {
    const gaps = loose.map(({ atom, nearest }) => apart(atom, nearest));
    const [{ atom, nearest }] = loose.splice(gaps.indexOf(Math.min(...gaps)), 1);
    ties.push([Math.min(atom, nearest), Math.max(atom, nearest)]);
    for (const other of loose)
      if (apart(other.atom, atom) < apart(other.atom, other.nearest)) other.nearest = atom;
  }
  const pairs = new Map([...drawable.bonds(), ...ties].map((pair) => [`${pair}`, pair]));
  const rods = [
    ...drawable.nuclei.map(({ element }, i) => ({
      from: places[i],
      to: places[i],
      radius: ANGSTROM * (element === 1 ? RADIUS.hydrogen : RADIUS.other),
    })),
    ...[...pairs.values()].map(([i, j]) => ({
      from: places[i],
      to: places[j],
      radius: ANGSTROM * RADIUS.stick,
    })),
  ];
  return { places, rods };
}
