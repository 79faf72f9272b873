import type { Interval, Parameter } from "../shared/numerics/model.js";

export const PRESET_PARAMETERS = {
  separation: {
    help: "the distance between the two wells of a preset",
    dimension: "length",
    fallback: 4,
    range: [0, 1e4],
  },
  softening: {
    help: "the S in a Coulomb preset's −1/√(x² + S²)",
    dimension: "length",
    fallback: 1,
    range: [1e-4, 1e4],
  },
} as const satisfies Record<string, Parameter>;

export type PresetParameter = keyof typeof PRESET_PARAMETERS;

interface Preset {
  readonly title: string;
  readonly takes: readonly PresetParameter[];
  /** Its formula, and ends that leave room for the lowest levels. */
  shape(parameters: Record<PresetParameter, number>): { potential: string; ends: Interval };
  /** The walls are part of the problem, so ψ may press against them. */
  readonly walled?: boolean;
}

const around = (half: number): Interval => [-half, half];

/** The bottom of a very soft well is a parabola, whose states spread as S^(3/4). */
const spreadOf = (softening: number): number => Math.max(softening, 1) ** 0.75;

export const PRESETS: ReadonlyMap<string, Preset> = new Map<string, Preset>(
  Object.entries<Preset>({
    "coulomb-well": {
      title: "Soft Coulomb well",
      takes: ["softening"],
      shape: ({ softening }) => ({
        potential: `-1/sqrt(x^2 + ${softening ** 2})`,
        ends: around(80 * spreadOf(softening)),
      }),
    },
    "coulomb-double-well": {
      title: "Soft Coulomb double well",
      takes: ["separation", "softening"],
      shape: ({ separation, softening }) => ({
        potential: ["-", "+"]
          .map((sign) => `-1/sqrt((x ${sign} ${separation / 2})^2 + ${softening ** 2})`)
          .join(" "),
        ends: around(separation / 2 + 58 * spreadOf(softening)),
      }),
    },
    "square-barrier": {
      title: "Square barrier in a box",
      takes: [],
      shape: () => ({ potential: "2*(abs(x) < 0.5)", ends: around(5) }),
      walled: true,
    },
    "double-well": {
      title: "Double well",
      takes: ["separation"],
      shape: ({ separation }) => ({
        potential: `(x^2 - ${separation ** 2 / 4})^2/4`,
        ends: around(separation / 2 + 4),
      }),
    },
    quartic: {
      title: "Quartic well",
      takes: [],
      shape: () => ({ potential: "x^4", ends: around(5) }),
    },
  }),
);
