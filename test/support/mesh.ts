/**
 * What is wrong with a surface whose vertices are told apart by their float32 places alone, as in an
 * STL file: vertices that coincide, and edges that are not run once in each direction.
 */
export function meshFaults({ positions, indices }) {
  const count = positions.length / 3;
  const before = (a, b) =>
    positions[3 * a] - positions[3 * b] ||
    positions[3 * a + 1] - positions[3 * b + 1] ||
    positions[3 * a + 2] - positions[3 * b + 2];
  const order = Array.from({ length: count }, (_, i) => i).sort(before);
  const coincident = order.filter(
    (vertex, i) => i > 0 && before(vertex, order[i - 1]) === 0,
  ).length;
  const [forwards, backwards] = [
    new Float64Array(indices.length),
    new Float64Array(indices.length),
  ];
  for (let i = 0; i < indices.length; i++) {
    const next = indices[i % 3 === 2 ? i - 2 : i + 1];
    forwards[i] = indices[i] * count + next;
    backwards[i] = next * count + indices[i];
  }
  forwards.sort();
  backwards.sort();
  const badEdges = forwards.filter(
    (edge, i) => edge !== backwards[i] || edge === forwards[i - 1],
  ).length;
  return { coincident, badEdges };
}

export const SOUND = { coincident: 0, badEdges: 0 };
