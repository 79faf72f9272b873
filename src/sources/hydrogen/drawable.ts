import { tabulateRadial } from "../../../kernels/field.js";
import { joined, numberText, rich } from "../../../renderers/figure/rich-text.js";
import { memoize } from "../../../renderers/memoize.js";
import type { Drawable } from "../../field/drawable.js";
import { meanRadius, radialCutoff, radialFunction, radialNodes } from "../../hydrogen/radial.js";
import { type HydrogenicSystem, radialScaleOf } from "../../hydrogen/state.js";
import type { CentralField } from "../orbitals/central-field.js";
import { orbitalSum } from "../orbitals/drawable.js";
import type { HydrogenSource } from "./source.js";

/** One table serves all the orbitals of a subshell. This many knots keep it within 1e-6 of R. */
const radialTable = memoize(64, (n: number, l: number, scale: number) =>
  tabulateRadial(radialFunction(n, l, scale), radialCutoff(n, scale), 160 + 40 * n),
);

function hydrogenLike(system: HydrogenicSystem): CentralField {
  const { charge, reducedMass } = system;
  const scale = radialScaleOf(system);
  const mass = (digits?: number) =>
    reducedMass === 1 ? [] : [rich`*μ* = ${numberText(reducedMass, digits)} *m*_{e}`];
  return {
    key: "hydrogen",
    radialScale: scale,
    subshell: (n, l) => ({
      at: radialFunction(n, l, scale),
      meanRadius: meanRadius(n, l, scale),
      nodes: () => radialNodes(n, l, scale),
    }),
    cutoff: (n) => radialCutoff(n, scale),
    table: (n, l) => radialTable(n, l, scale),
    notes: [
      charge === 1 ? "Hydrogen" : rich`Hydrogen-like, *Z* = ${numberText(charge)}`,
      ...mass(),
    ],
    subtitle: joined(
      [charge === 1 ? "Hydrogen" : rich`Hydrogen-like atom, *Z* = ${charge}`, ...mass(6)],
      ", ",
    ),
  };
}

export const hydrogenDrawable = ({ state }: HydrogenSource): Drawable =>
  orbitalSum(state, hydrogenLike(state));
