import { bisect } from "../math/roots.js";
import type { SolvedAtom, SolvedSubshell } from "./kohn-sham.js";
import { interpolated, radialIntegral } from "./mesh.js";

type Nucleus = Pick<SolvedAtom, "atomicNumber" | "mesh">;

/** Where u has fallen to this share of its peak, the asymptotic form takes over from the mesh. */
const TAIL_START = 1e-12;

/** Prepares R(r), for any r ≥ 0 in Bohr radii. It is normalised, and positive near the nucleus. */
export function radialFunction(
  { atomicNumber, mesh }: Nucleus,
  subshell: SolvedSubshell,
): (r: number) => number {
  const { l, energy, u } = subshell;
  const { radii } = mesh;
  const values = u.map((value, i) => value / radii[i]);
  const join = lastAbove(u, TAIL_START);
  const [first, last] = [radii[0], radii[join]];
  // Far out R goes as rᵖ e^(−κr), with the power that meets the mesh smoothly.
  const kappa = Math.sqrt(-2 * energy);
  const power =
    (Math.log(values[join + 1] / values[join - 1]) + kappa * (radii[join + 1] - radii[join - 1])) /
    (2 * mesh.step);
  return (r) => {
    // Kato's cusp condition.
    if (r < first)
      return values[0] * (r / first) ** l * Math.exp((atomicNumber * (first - r)) / (l + 1));
    if (r <= last) return interpolated(mesh, values, r);
    if (r === Number.POSITIVE_INFINITY) return 0;
    return values[join] * Math.exp(power * Math.log(r / last) - kappa * (r - last));
  };
}

/** The place on the mesh of u's largest size. */
const peakPlace = (u: Float64Array): number =>
  u.reduce((best, value, i) => (Math.abs(value) > Math.abs(u[best]) ? i : best), 0);

/** The last place, short of the end, where the size of u is at least `share` of its peak. */
function lastAbove(u: Float64Array, share: number): number {
  const floor = share * Math.abs(u[peakPlace(u)]);
  return u.findLastIndex((value, i) => i < u.length - 1 && Math.abs(value) >= floor);
}

/** A radius past which r²R² stays below `share` of its peak, for shares down to 1e-30. */
export const radialReach = ({ mesh }: Nucleus, { u }: SolvedSubshell, share: number): number =>
  mesh.radii[lastAbove(u, Math.sqrt(share)) + 1];

/** The n − l − 1 radii where R changes sign, rising. */
export function radialNodes({ mesh }: Nucleus, { u }: SolvedSubshell): number[] {
  const nodes: number[] = [];
  for (let i = 1; i < u.length; i++)
    if (u[i] < 0 !== u[i - 1] < 0)
      nodes.push(bisect((r) => interpolated(mesh, u, r), mesh.radii[i - 1], mesh.radii[i]));
  return nodes;
}

/** ⟨rᵖ⟩, for a power from −1 up. */
export const radialMoment = ({ mesh }: Nucleus, { u }: SolvedSubshell, power: number): number =>
  radialIntegral(mesh, u, u, power);
