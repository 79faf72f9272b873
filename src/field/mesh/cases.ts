/**
 * The cases of marching cubes, derived rather than listed. Bit 0, 1 and 2 of a corner's number are
 * its x, y and z; an edge's number is 8 · its axis + its lower corner.
 */

const edgeBetween = (a: number, b: number): number => 8 * Math.log2(a ^ b) + (a & b);

/** Each face's corners, anticlockwise as seen from outside the cube. */
const FACES = [0, 1, 2].flatMap((axis) => {
  const [normal, u, v] = [0, 1, 2].map((turn) => 1 << ((axis + turn) % 3));
  return [[0, v, u | v, u], [0, u, u | v, v].map((corner) => corner | normal)];
});

const FACE_EDGES = FACES.map((corners) =>
  corners.map((corner, i) => edgeBetween(corner, corners[(i + 1) % 4])),
);

/**
 * The outlines of the surface on a cube's faces. Inside corners that only share a face's diagonal
 * are kept apart: both cubes at a face apply this one rule, so the mesh has no cracks.
 */
function loopsOf(insideCorners: number): number[][] {
  const next = new Map<number, number>();
  FACES.forEach((corners, face) => {
    const inside = (i: number): boolean => ((insideCorners >> corners[i % 4]) & 1) === 1;
    for (let entry = 0; entry < 4; entry++) {
      if (inside(entry) || !inside(entry + 1)) continue;
      let exit = entry + 1;
      while (inside(exit + 1)) exit++;
      next.set(FACE_EDGES[face][entry], FACE_EDGES[face][exit % 4]);
    }
  });
  const loops: number[][] = [];
  for (const start of next.keys()) {
    if (loops.some((loop) => loop.includes(start))) continue;
    const loop = [start];
    for (let edge = next.get(start); edge !== undefined && edge !== start; edge = next.get(edge))
      loop.push(edge);
    loops.push(loop);
  }
  return loops;
}

/** A fan with no diagonal in a face of the cube, where the neighbour might draw it too. */
function fanOf(loop: readonly number[]): number[] {
  const [[hub, ...rim]] = loop
    .map((_, i) => [...loop.slice(i), ...loop.slice(0, i)])
    .filter(([first, ...others]) =>
      others
        .slice(1, -1)
        .every(
          (other) => !FACE_EDGES.some((edges) => edges.includes(first) && edges.includes(other)),
        ),
    );
  return rim.slice(1).flatMap((edge, i) => [hub, rim[i], edge]);
}

let cases: Uint8Array[] | undefined;

/** For each set of inside corners, the edges that its triangles' vertices lie on. */
export function cubeCases(): readonly Uint8Array[] {
  cases ??= Array.from({ length: 256 }, (_, corners) =>
    Uint8Array.from(loopsOf(corners).flatMap(fanOf)),
  );
  return cases;
}
