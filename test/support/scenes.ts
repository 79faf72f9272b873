/** A skewed, left-handed lattice with a point at the origin, which holds a ball of radius 3.5. */
export const OBLIQUE = {
  origin: [-5.4, -4.8, 4.2],
  steps: [
    [0.2, 0, 0],
    [0.025, 0.2, 0.025],
    [0, 0, -0.2],
  ],
  counts: [49, 49, 47],
};

export function gridOf(exact, { origin, steps, counts }) {
  const values = new Float32Array(counts[0] * counts[1] * counts[2]).map((_, at) => {
    const [i, j] = [Math.floor(at / counts[2] / counts[1]), Math.floor(at / counts[2]) % counts[1]];
    const k = at % counts[2];
    return exact(
      ...origin.map((start, c) => start + i * steps[0][c] + j * steps[1][c] + k * steps[2][c]),
    );
  });
  return { origin, steps, counts, values };
}
