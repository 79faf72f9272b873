import { type Orbital, orbitalKey } from "../hydrogen/orbital.js";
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

/** What one picture of an atlas shows. */
export interface Subject {
  readonly kind: KindName;
  /** In the kind's form; with m = 0 for a radial curve. */
  readonly orbital: Orbital;
}

/** Where a picture lies in its atlas: cross/3_2_-1.png, radial/3_2.png. */
export function picturePath({ kind, orbital }: Subject, format: string): string {
  return `${kind}/${KINDS[kind].form ? orbitalKey(orbital) : `${orbital.n}_${orbital.l}`}.${format}`;
}

/** By kind, then by n, l and m. */
export function compareSubjects(a: Subject, b: Subject): number {
  const [p, q] = [a.orbital, b.orbital];
  return (
    KIND_NAMES.indexOf(a.kind) - KIND_NAMES.indexOf(b.kind) || p.n - q.n || p.l - q.l || p.m - q.m
  );
}
