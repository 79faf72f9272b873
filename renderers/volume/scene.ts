import type { Field, Triple } from "../../kernels/field.js";
import type { ColourMap } from "../colour/colour-map.js";
import type { ThemeName } from "../figure/theme.js";
import type { Camera } from "./camera.js";

export type Colouring =
  /** `axes` drive red, green and blue, in that order; 0 is x. */
  | { readonly by: "position"; readonly axes: Triple }
  /** An `exact` map keeps its hues in the shadows, as greys and a user's colours must. */
  | { readonly by: "phase" | "density"; readonly map: ColourMap; readonly exact?: boolean }
  /** As #rrggbb, one pair for each layer: the scene's own field, then its overlays. */
  | {
      readonly by: "sign";
      readonly colours: readonly (readonly [positive: string, negative: string])[];
    }
  /** By the real part of another field, which runs along `map` over `range`. */
  | {
      readonly by: "field";
      readonly field: Field;
      readonly map: ColourMap;
      readonly range: readonly [low: number, high: number];
    };

/** Tinted light keeps the shadows of bright hues from turning olive, but would show on any other colour. */
export const hasTintedLight = (colouring: Colouring): boolean =>
  colouring.by !== "sign" && colouring.by !== "field" && !("exact" in colouring && colouring.exact);

/** An opaque shape, in a colour given as #rrggbb. A stick has round ends, and a cone its tip at `to`. */
export type Solid = { readonly radius: number; readonly colour: string } & (
  | { readonly shape: "ball"; readonly centre: Triple }
  | { readonly shape: "stick" | "cone"; readonly from: Triple; readonly to: Triple }
);

/** The surface x·(A x) + 2 b·x + c = 0, with A symmetric and given by its rows. */
export interface Quadric {
  readonly a: readonly [Triple, Triple, Triple];
  readonly b: Triple;
  readonly c: number;
}

/** The isosurface of a field f, where |f| = `isovalue`. Lengths are about the origin, in any one unit. */
export interface Scene {
  readonly field: Field;
  readonly isovalue: number;
  /** Further surfaces inside the first, as rising multiples of `isovalue`. All but the innermost are glass. */
  readonly innerIsovalues: readonly number[];
  /** The |f| at which the scale of density ends. */
  readonly top: number;
  /** An isosurface alone, one in a halo, or fog with no surface. */
  readonly medium: "solid" | "glowing" | "fog";
  /** The isosurface's farthest point from the origin. */
  readonly boundingRadius: number;
  readonly grid: {
    readonly points: number;
    /** Holds all that is to be seen. */
    readonly radius: number;
    /** The isosurface may be in a cell only if |f| reaches this share of `isovalue` at one of its corners. */
    readonly threshold: number;
    /** |f| is the same at opposite points. */
    readonly symmetric: boolean;
  };
  readonly camera: Camera;
  /** The normals of up to three planes through the origin; what is in front of all of them is cut away. */
  readonly cut: readonly Triple[];
  /** Drawn as glass, and trimmed to a ball. */
  readonly nodalSurfaces?: { readonly quadrics: readonly Quadric[]; readonly radius: number };
  /** More layers. What is drawn is the union of all the isosurfaces. */
  readonly overlays?: readonly Pick<Scene, "field" | "isovalue">[];
  /** Indices of the layers that lie inside others, the outermost first. A cut face shows them whole. */
  readonly buried?: readonly number[];
  /** They may lie outside the grid, and are never cut. */
  readonly solids?: readonly Solid[];
  /** Lobes of coloured glass that show the solids within, for a scene with no inner isovalues. */
  readonly finish?: "glass";
  /** Of a wall seen face on, from 0 to 1. */
  readonly opacity?: number;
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
  /** The share of `isovalue` at which a halo or fog starts. */
  readonly haloFloor: number;
}
