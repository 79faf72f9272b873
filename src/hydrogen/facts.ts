import { CODATA } from "../base/constants.js";
import { InputError } from "../base/errors.js";
import { BOHRS_PER, type LengthUnit } from "../base/units.js";
import { toDigits } from "../math/numbers.js";
import { nodalCones, nodalPlanes } from "./angular-nodes.js";
import { meanEnergy, type RadialSpread, radialSpread } from "./observables.js";
import { radialNodes } from "./radial.js";
import { centresOf, radialScaleOf, type State, soleOrbital } from "./state.js";
import { stateText } from "./state-text.js";

/** What `info` tells of a state. Lengths are in `unit`, angles in degrees; null stands for what a sum lacks. */
export interface Facts {
  readonly name: string;
  readonly n: number | null;
  readonly l: number | null;
  readonly m: number | null;
  readonly unit: LengthUnit;
  /** In hartree; the mean, if the state spans several shells. */
  readonly energy: number;
  readonly energyEv: number;
  readonly meanRadius: number;
  readonly meanSquareRadius: number;
  readonly meanInverseRadius: number;
  readonly mostProbableRadius: number;
  readonly radius50: number;
  readonly radius90: number;
  readonly radius99: number;
  readonly radialNodes: readonly number[] | null;
  readonly nodalCones: readonly number[] | null;
  readonly nodalPlanes: readonly number[] | null;
}

/** Twelve digits hide the rounding that would turn 90° into 89.99999999999999°. */
const inDegrees = (angle: number): number => toDigits((angle * 180) / Math.PI, 12);

/** What depends on the kind of atom, for a state on one centre, in atomic units. */
export interface Observables {
  energy(state: State): number;
  spread(state: State): RadialSpread;
  nodes(n: number, l: number): number[];
}

const hydrogenLike = (state: State): Observables => ({
  energy: meanEnergy,
  spread: radialSpread,
  nodes: (n, l) => radialNodes(n, l, radialScaleOf(state)),
});

export function factsOf(state: State, unit: LengthUnit, atom = hydrogenLike(state)): Facts {
  if (centresOf(state).length > 1)
    throw new InputError(
      "orbitals on several centres have no one energy or radius: ask about each centre's part on its own",
    );
  const [spread, energy, bohrs] = [atom.spread(state), atom.energy(state), BOHRS_PER[unit]];
  const orbitals = state.terms.map(({ orbital }) => orbital);
  const shared = (key: "n" | "l"): number | null =>
    orbitals.every((orbital) => orbital[key] === orbitals[0][key]) ? orbitals[0][key] : null;
  const [n, l, sole] = [shared("n"), shared("l"), soleOrbital(state)];
  return {
    name: stateText(state, unit),
    n,
    l,
    m: sole?.m ?? null,
    unit,
    energy,
    energyEv: energy * CODATA.hartreeInElectronVolts,
    meanRadius: spread.mean / bohrs,
    meanSquareRadius: spread.meanSquare / bohrs ** 2,
    meanInverseRadius: spread.meanInverse * bohrs,
    mostProbableRadius: spread.mostProbable / bohrs,
    radius50: spread.holding(0.5) / bohrs,
    radius90: spread.holding(0.9) / bohrs,
    radius99: spread.holding(0.99) / bohrs,
    radialNodes: n === null || l === null ? null : atom.nodes(n, l).map((r) => r / bohrs),
    nodalCones: sole ? nodalCones(sole).map(inDegrees) : null,
    nodalPlanes: sole ? nodalPlanes(sole).map(inDegrees) : null,
  };
}
