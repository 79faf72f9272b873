import type { HarmonicForm } from "../math/harmonics.js";

interface Kind {
  readonly view: "slice" | "cloud" | "surface" | "radial";
  /** The form of the orbital it shows. A radial curve has none, and serves a whole subshell. */
  readonly form?: HarmonicForm;
  readonly title: string;
  /** The time to draw it up to n = 7, relative to the time to encode it. */
  readonly cost: number;
}

/** The kinds of picture in an atlas. Each has a folder of its name. */
export const KINDS = {
  cross: { view: "slice", form: "complex", title: "Cross-sections", cost: 0.5 },
  "3d-real": { view: "cloud", form: "real", title: "Real orbitals", cost: 2 },
  "3d-complex": { view: "cloud", form: "complex", title: "Complex orbitals", cost: 2 },
  surface: { view: "surface", form: "real", title: "Boundary surfaces", cost: 3 },
  radial: { view: "radial", form: undefined, title: "Radial curves", cost: 0.5 },
} as const satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

export const KIND_NAMES = Object.keys(KINDS) as KindName[];

export const ATLAS_FORMATS = ["png", "webp", "jpeg", "avif", "svg"] as const;

/** Where an atlas keeps what its pictures are drawn from. */
export const SOURCES_FOLDER = "sources";
