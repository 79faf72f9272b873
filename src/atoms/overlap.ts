import { overlap } from "../hydrogen/overlap.js";
import type { Overlaps } from "../hydrogen/superposition.js";
import { gaussLegendre, type QuadratureRule } from "../math/quadrature.js";
import type { Subshell } from "./configuration.js";
import type { SolvedAtom } from "./kohn-sham.js";
import { radialFunction, radialReach } from "./radial.js";
import { solvedSubshell } from "./subshell.js";

/** Each panel ends this many times farther from the nucleus than the last, as the shells do. */
const GROWTH = 2.5;
const USUAL_PANELS = 8;

const nodesPerPanel = (a: Subshell, b: Subshell): number => 10 + Math.max(a.n, b.n);

/** A rule from 0 to `end` whose panels grow from a width of `first`. */
function gradedRule(count: number, first: number, end: number): QuadratureRule {
  const panels: QuadratureRule[] = [];
  for (let [from, to] = [0, first]; from < end; [from, to] = [to, GROWTH * to])
    panels.push(gaussLegendre(count, from, Math.min(to, end)));
  return {
    nodes: Float64Array.from(panels.flatMap(({ nodes }) => [...nodes])),
    weights: Float64Array.from(panels.flatMap(({ weights }) => [...weights])),
  };
}

/** The overlaps of an atom's own orbitals, by rules that crowd towards the core of both nuclei. */
export function overlapsOf(atom: SolvedAtom): Overlaps {
  const core = 1 / atom.atomicNumber;
  const ruleFor = (a: Subshell, b: Subshell, distance: number) => {
    const pair = [a, b].map((subshell) => solvedSubshell(atom, subshell));
    const [radialA, radialB] = pair.map((subshell) => radialFunction(atom, subshell));
    const reach = Math.min(...pair.map((subshell) => radialReach(atom, subshell, 1e-20)));
    const half = gradedRule(nodesPerPanel(a, b), core / distance, 1 / 2);
    const across = {
      nodes: Float64Array.from([...half.nodes, ...half.nodes.map((t) => 1 - t)]),
      weights: Float64Array.from([...half.weights, ...half.weights]),
    };
    return { radialA, radialB, outwards: gradedRule(nodesPerPanel(a, b), core, reach), across };
  };
  return {
    between: (a, b, offset) => overlap(a, b, offset, ruleFor),
    cost: (a, b) =>
      2 * (USUAL_PANELS * nodesPerPanel(a, b)) ** 2 * (20 + (a.l + b.l + 1) * (a.l + b.l + 10)),
  };
}
