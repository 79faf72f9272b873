import type { Field, Triple } from "../../kernels/field.js";
import type { ColourMap } from "../colour/colour-map.js";
import type { ThemeName } from "../figure/theme.js";
import type { Camera } from "./camera.js";

export type Colouring =
  /** `axes` drive red, green and blue, in that order; 0 is x. */
  | { readonly by: "position"; readonly axes: Triple }
  | { readonly by: "phase" | "density"; readonly map: ColourMap };

/** The surface x·(A x) + 2 b·x + c = 0, with A symmetric and given by its rows. */
export interface Quadric {
  readonly a: readonly [Triple, Triple, Triple];
  readonly b: Triple;
  readonly c: number;
}

/** A body in space: where a field f has |f| ≥ `level`. Lengths are about the origin, in any one unit. */
export interface Scene {
  readonly field: Field;
  readonly level: number;
  /** Further surfaces inside the first, as rising multiples of `level`. All but the innermost are glass. */
  readonly innerLevels: readonly number[];
  /** The |f| at which the scale of density ends. */
  readonly top: number;
  /** A body alone, a body in a halo, or fog with no body. */
  readonly medium: "solid" | "glowing" | "fog";
  /** The body's farthest radius. */
  readonly bodyRadius: number;
  readonly grid: {
    readonly points: number;
    /** Holds all that is to be seen. */
    readonly radius: number;
    /** The body may be in a cell only if |f| reaches this share of `level` at one of its corners. */
    readonly threshold: number;
    /** |f| is the same at opposite points. */
    readonly symmetric: boolean;
  };
  readonly camera: Camera;
  /** The normals of up to three planes through the origin; what is in front of all of them is cut away. */
  readonly cut: readonly Triple[];
  /** Sheets of glass, trimmed to a ball. */
  readonly sheets?: { readonly quadrics: readonly Quadric[]; readonly radius: number };
  readonly colouring: Colouring;
  readonly theme: ThemeName;
  readonly background: string | undefined;
}

/** The part of the view that becomes pixels. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  /** The place at its middle, to the right and down. */
  readonly centre: readonly [number, number];
  readonly pixelsPerLength: number;
  /** The share of `level` at which a halo or fog starts. */
  readonly haloFloor: number;
}
