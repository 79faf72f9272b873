import { numberText, rich, type Text } from "../../../renderers/figure/rich-text.js";
import { REDUCED_MASSES } from "../../hydrogen/reduced-mass.js";
import type { HydrogenicSystem } from "../../hydrogen/state.js";

/** What a one-electron atom is called, and its parameters as one line. */
export function atomHeading({ charge, reducedMass }: HydrogenicSystem): {
  title: string;
  parameters: Text;
} {
  const named = Object.keys(REDUCED_MASSES).find((name) => REDUCED_MASSES[name] === reducedMass);
  const name =
    (named === "helium"
      ? charge === 2 && "helium ion"
      : charge === 1 && (reducedMass === 1 ? "hydrogen" : named?.replace("-", " "))) ||
    "hydrogen-like atom";
  const mass =
    reducedMass === 1
      ? "infinitely heavy nucleus"
      : rich`*μ* = ${numberText(reducedMass, 7)} *m*_{e}`;
  return {
    title: name[0].toUpperCase() + name.slice(1),
    parameters: rich`*Z* = ${numberText(charge)},  ${mass}`,
  };
}
