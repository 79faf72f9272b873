import { type Complex, complex, conjugate, plus, scaled, times } from "../math/complex.js";
import { azimuthalWeights, harmonic } from "../math/harmonics.js";
import { gaussLegendre, type QuadratureRule } from "../math/quadrature.js";
import { add, length, perpendiculars, scale, type Vector } from "../math/vector.js";
import type { Orbital } from "./orbital.js";
import { radialCutoff, radialFunction } from "./radial.js";

/** ∫ Y_a* Y_b over the sphere. Real and complex harmonics of one l and |m| are not orthogonal. */
export function angularOverlap(a: Orbital, b: Orbital): Complex {
  if (a.l !== b.l || Math.abs(a.m) !== Math.abs(b.m)) return complex(0);
  if (a.form === b.form || a.m === 0) return complex(a.m === b.m ? 1 : 0);
  const [left, right] = [azimuthalWeights(a.m, a.form), azimuthalWeights(b.m, b.form)];
  const cosines = times(conjugate(left.cosine), right.cosine);
  return scaled(plus(cosines, times(conjugate(left.sine), right.sine)), 1 / 2);
}

const nodeCount = (a: Orbital, b: Orbital): number => 28 + Math.ceil(1.3 * (a.n + b.n));

/** Exact for the product of the two harmonics around a ring. */
const ringCount = (a: Orbital, b: Orbital): number => a.l + b.l + 1;

/** About how many recurrence steps the overlap of orbitals on two centres takes. */
export function overlapCost(a: Orbital, b: Orbital): number {
  return nodeCount(a, b) ** 2 * (a.n + b.n + 20 + ringCount(a, b) * (a.l + b.l + 10));
}

/** The radial functions of two orbitals, and rules in s and t that follow them at some distance. */
interface SpheroidalRule {
  readonly radialA: (r: number) => number;
  readonly radialB: (r: number) => number;
  readonly outwards: QuadratureRule;
  readonly across: QuadratureRule;
}

/** It stops where the tighter orbital, a, ends. */
function hydrogenRule(a: Orbital, b: Orbital, distance: number): SpheroidalRule {
  const reach = radialCutoff(a.n) + 12 * a.n;
  return {
    radialA: radialFunction(a.n, a.l),
    radialB: radialFunction(b.n, b.l),
    outwards: gaussLegendre(nodeCount(a, b), 0, reach),
    across: gaussLegendre(nodeCount(a, b), 0, Math.min(1, reach / distance)),
  };
}

/** ⟨a|b⟩, where b's nucleus lies at `offset` from a's, in the atom's own Bohr radii. */
export function overlap(a: Orbital, b: Orbital, offset: Vector, ruleFor = hydrogenRule): Complex {
  const distance = length(offset);
  if (distance < 1e-100) return a.n === b.n ? angularOverlap(a, b) : complex(0);
  return a.n <= b.n
    ? twoCentre(a, b, offset, ruleFor(a, b, distance))
    : conjugate(twoCentre(b, a, scale(offset, -1), ruleFor(b, a, distance)));
}

/**
 * Integrates in spheroidal coordinates, in which both cusps are smooth: r_a = s + R·t and
 * r_b = s + R·(1 − t), so dV = 2 r_a r_b ds dt dφ.
 */
function twoCentre(
  a: Orbital,
  b: Orbital,
  offset: Vector,
  { radialA, radialB, outwards, across }: SpheroidalRule,
): Complex {
  const distance = length(offset);
  const axis = scale(offset, 1 / distance);
  const [first, second] = perpendiculars(axis);
  const spokes = Array.from({ length: ringCount(a, b) }, (_, k) => {
    const angle = (2 * Math.PI * k) / ringCount(a, b);
    return add(scale(first, Math.cos(angle)), scale(second, Math.sin(angle)));
  });
  const [angularA, angularB] = [a, b].map(({ l, m, form }) => harmonic(l, m, form));
  let [re, im] = [0, 0];
  outwards.nodes.forEach((s, i) => {
    across.nodes.forEach((t, j) => {
      const [ra, rb] = [s + distance * t, s + distance * (1 - t)];
      const height = distance * t + s * (2 * t - 1);
      const radius = 2 * Math.sqrt(s * (s + distance) * t * (1 - t));
      const weight = outwards.weights[i] * across.weights[j] * ra * rb * radialA(ra) * radialB(rb);
      for (const spoke of spokes) {
        const x = height * axis[0] + radius * spoke[0];
        const y = height * axis[1] + radius * spoke[1];
        const z = height * axis[2] + radius * spoke[2];
        const left = angularA(x / ra, y / ra, z / ra);
        const right = angularB((x - offset[0]) / rb, (y - offset[1]) / rb, (z - offset[2]) / rb);
        re += weight * (left.re * right.re + left.im * right.im);
        im += weight * (left.re * right.im - left.im * right.re);
      }
    });
  });
  return scaled(complex(re, im), (4 * Math.PI) / spokes.length);
}
