import { gaussLegendre } from "../../src/math/quadrature.js";

/** ∫ f(x, y, z) over a ball about the origin. Exact in angle for harmonics up to `degree` in all. */
export function overBall(f, { radius, shells = 60, degree = 6 }) {
  const radial = gaussLegendre(shells, 0, radius);
  const polar = gaussLegendre(Math.floor(degree / 2) + 1);
  let sum = 0;
  radial.nodes.forEach((r, i) => {
    polar.nodes.forEach((cosine, j) => {
      const ring = r * Math.sqrt(1 - cosine * cosine);
      for (let k = 0; k <= degree; k++) {
        const phi = (2 * Math.PI * k) / (degree + 1);
        sum +=
          radial.weights[i] *
          polar.weights[j] *
          r *
          r *
          f(ring * Math.cos(phi), ring * Math.sin(phi), r * cosine);
      }
    });
  });
  return (sum * 2 * Math.PI) / (degree + 1);
}

/** ∫ f(x, y, z) over a cube by the midpoint rule. */
export function overCube(f, extent, cells) {
  const step = (2 * extent) / cells;
  const stops = Array.from({ length: cells }, (_, i) => -extent + (i + 0.5) * step);
  let sum = 0;
  for (const x of stops) for (const y of stops) for (const z of stops) sum += f(x, y, z);
  return sum * step ** 3;
}
