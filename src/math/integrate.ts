import { gaussLegendre, type QuadratureRule } from "./quadrature.js";

const TOLERANCE = 1e-13;
const DEEPEST = 12;

let rule: QuadratureRule | undefined;

/**
 * ∫f from the first of the rising `stops` to the last, to about 13 digits of ∫|f|. Each interval
 * is halved until its halves agree with it, so it should start with no more than a wave or two.
 */
export function integrate(f: (x: number) => number, stops: readonly number[]): number {
  rule ??= gaussLegendre(12, 0, 1);
  const { nodes, weights } = rule;
  const panel = (from: number, to: number): number =>
    (to - from) *
    weights.reduce((sum, weight, i) => sum + weight * f(from + (to - from) * nodes[i]), 0);
  const panels = stops.slice(1).map((to, i) => panel(stops[i], to));
  const allowed = TOLERANCE * panels.reduce((sum, part) => sum + Math.abs(part), 0);
  const refined = (from: number, to: number, whole: number, depth: number): number => {
    const middle = (from + to) / 2;
    const [left, right] = [panel(from, middle), panel(middle, to)];
    if (depth === DEEPEST || !(Math.abs(left + right - whole) > allowed)) return left + right;
    return refined(from, middle, left, depth + 1) + refined(middle, to, right, depth + 1);
  };
  return panels.reduce((sum, whole, i) => sum + refined(stops[i], stops[i + 1], whole, 0), 0);
}
