import type { Interval } from "../shared/numerics/model.js";

export interface Preset {
  readonly title: string;
  readonly formula: string;
  /** Ends that leave room for the lowest levels. */
  readonly ends: Interval;
  /** The walls are part of the problem, so ψ may press against them. */
  readonly walled?: boolean;
}

export const PRESETS: ReadonlyMap<string, Preset> = new Map<string, Preset>([
  ["coulomb-well", { title: "Soft Coulomb well", formula: "-1/sqrt(x^2 + 1)", ends: [-80, 80] }],
  [
    "coulomb-double-well",
    {
      title: "Soft Coulomb double well",
      formula: "-1/sqrt((x - 2)^2 + 1) - 1/sqrt((x + 2)^2 + 1)",
      ends: [-60, 60],
    },
  ],
  [
    "square-barrier",
    { title: "Square barrier in a box", formula: "2*(abs(x) < 0.5)", ends: [-5, 5], walled: true },
  ],
  ["double-well", { title: "Double well", formula: "(x^2 - 4)^2/4", ends: [-6, 6] }],
  ["quartic", { title: "Quartic well", formula: "x^4", ends: [-5, 5] }],
]);
