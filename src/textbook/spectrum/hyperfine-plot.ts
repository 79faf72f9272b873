import { HAIR, numberText, rich } from "../../../renderers/figure/rich-text.js";
import type { Layer, Plot } from "../../../renderers/plot/plot.js";
import type { HydrogenicSystem } from "../../hydrogen/state.js";
import { atomHeading } from "./heading.js";
import type { HyperfineLine } from "./hyperfine.js";

const spinText = (spin: number): string => (Number.isInteger(spin) ? `${spin}` : `${2 * spin}/2`);

/** The 1s level, the two that the nuclear spin splits it into, and the line between them. */
export function hyperfinePlot(atom: HydrogenicSystem, line: HyperfineLine): Plot {
  const { upper, lower, frequencyMhz, wavelengthCm, energyEv, densityAtNucleus } = line;
  // The levels' mean, weighted by their 2F + 1 states, stays where 1s was.
  const top = (frequencyMhz * (2 * lower + 1)) / (2 * (upper + lower + 1));
  const bottom = top - frequencyMhz;
  const level = (spin: number, y: number, ink: number): Layer[] => [
    { type: "curve", x: [1.3, 1.9], y: [0, y], ink: "line", dashed: true, weight: 0.5 },
    { type: "level", y, from: 1.9, to: 3.9, ink, weight: 3, label: rich`*F* = ${spinText(spin)}` },
  ];
  const captions = [
    rich`${numberText(frequencyMhz, 8)} MHz`,
    rich`${numberText(wavelengthCm)} cm`,
    rich`${numberText(energyEv)} eV`,
  ];
  const { title, parameters } = atomHeading(atom);
  return {
    title: `${title}: hyperfine line`,
    subtitle: rich`${parameters},  |*ψ*(0)${HAIR}|^{2} = ${numberText(densityAtNucleus)} *a*_{0}^{−3}`,
    x: {
      from: 0,
      to: 4,
      ticks: [
        { value: 0.7, label: "1s" },
        { value: 2.9, label: "With the nuclear spin" },
      ],
    },
    y: { title: rich`Δ*E*/*h* (MHz)` },
    layers: [
      { type: "level", y: 0, from: 0.1, to: 1.3, ink: "text", weight: 3 },
      ...level(upper, top, 1),
      ...level(lower, bottom, 0),
      { type: "arrow", from: [2.6, top], to: [2.6, bottom], weight: 1.3 },
      ...captions.map(
        (text, i): Layer => ({
          type: "note",
          at: [3.15, top - (0.45 + 0.05 * i) * frequencyMhz],
          text,
        }),
      ),
    ],
  };
}
