import type { Mesh } from "./mesh.js";

/** The volume inside each connected surface of a mesh: negative for the wall of a hollow. */
export function shellVolumes({ positions: p, indices }: Mesh): number[] {
  const parents = Uint32Array.from({ length: p.length / 3 }, (_, vertex) => vertex);
  const rootOf = (vertex: number): number => {
    let at = vertex;
    for (; parents[at] !== at; at = parents[at]) parents[at] = parents[parents[at]];
    return at;
  };
  for (let i = 0; i < indices.length; i++)
    parents[rootOf(indices[i])] = rootOf(indices[i - (i % 3)]);
  const volumes = new Map<number, number>();
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [3 * indices[i], 3 * indices[i + 1], 3 * indices[i + 2]];
    const triple =
      p[a] * (p[b + 1] * p[c + 2] - p[b + 2] * p[c + 1]) +
      p[a + 1] * (p[b + 2] * p[c] - p[b] * p[c + 2]) +
      p[a + 2] * (p[b] * p[c + 1] - p[b + 1] * p[c]);
    const root = rootOf(indices[i]);
    volumes.set(root, (volumes.get(root) ?? 0) + triple / 6);
  }
  return [...volumes.values()];
}

/** How many separate solids a mesh would be in print. */
export const pieceCount = (mesh: Mesh): number =>
  shellVolumes(mesh).filter((volume) => volume > 0).length;

/** The sides of the box around a mesh. */
export function sidesOf({ positions }: Mesh): number[] {
  return [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let i = axis; i < positions.length; i += 3) {
      low = Math.min(low, positions[i]);
      high = Math.max(high, positions[i]);
    }
    return high - low;
  });
}
