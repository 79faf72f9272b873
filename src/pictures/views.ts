import type { ColourMapName } from "../../renderers/colour/map-names.js";
import type { CameraAngles } from "../../renderers/volume/camera.js";
import type { State } from "../hydrogen/state.js";
import type { Vector } from "../math/vector.js";
import type { PlaneName } from "../sampling/plane.js";
import type { LengthUnit } from "../units.js";
import type { Look } from "./look.js";

/** What the three views of states share. Lengths are in Bohr radii; `unit` is for the labels. */
interface StateView {
  readonly look: Look;
  /** Several are drawn as panels on one scale. */
  readonly states: readonly State[];
  readonly unit: LengthUnit;
  /** Half the box's width; by default it fits the states. */
  readonly extent?: number;
  /** Points along each side of the grid; by default as many as the states need. */
  readonly grid?: number;
  /** Makes the picture a frame of an animation. */
  readonly series?: Series;
}

/** What a frame must know of the other frames, for nothing to jump between them. */
export interface Series {
  /** States whose pictures must share one box, one scale and one set of levels with this one. */
  readonly states: readonly State[];
  /** Offsets of a slice that share them too. */
  readonly offsets?: readonly number[];
  /** Degrees by which this frame's camera has gone round, if it moves. */
  readonly turn?: number;
  /** Degrees by which the axis of that turn leans from z, away from the first frame's camera. */
  readonly lean?: number;
}

export const SLICE_QUANTITIES = ["density", "real", "imag", "magnitude", "phase"] as const;
export type SliceQuantity = (typeof SLICE_QUANTITIES)[number];

export interface SliceOptions {
  /** A named plane, a normal, all three named planes, or xz unless the state vanishes there. */
  readonly plane: PlaneName | Vector | "all" | "auto";
  readonly offset: number;
  readonly quantity: SliceQuantity | "all";
  /** A number is the exponent that the value is raised to. */
  readonly scale: "auto" | "linear" | "log" | number;
  readonly colormap?: ColourMapName;
  readonly contours: boolean;
  readonly nodes: boolean;
}

export const CUTAWAYS = ["auto", "none", "wedge", "octant", "half"] as const;
export type Cutaway = (typeof CUTAWAYS)[number];

export const CLOUD_COLOURS = ["position", "phase", "density"] as const;
export const CLOUD_STYLES = ["solid", "fog", "points"] as const;
export const AXIS_COLOURS = ["rbg", "rgb", "grb", "gbr", "brg", "bgr"] as const;

export interface CloudOptions {
  readonly color: (typeof CLOUD_COLOURS)[number];
  /** The colours that x, y and z add, by their initials. */
  readonly axisColors: (typeof AXIS_COLOURS)[number];
  readonly style: (typeof CLOUD_STYLES)[number];
  readonly seed: number;
  readonly cutaway: Cutaway;
  readonly camera?: CameraAngles;
}

export interface SurfaceOptions {
  /** The share of the probability inside the surface. */
  readonly enclose: number;
  /** Nested surfaces at these fractions of the largest |ψ|, in place of `enclose`. */
  readonly levels?: readonly number[];
  readonly nodes: boolean;
  readonly cutaway: Cutaway;
  readonly camera?: CameraAngles;
}

export interface SlicePicture extends StateView, SliceOptions {
  readonly view: "slice";
}

export interface CloudPicture extends StateView, CloudOptions {
  readonly view: "cloud";
}

export interface SurfacePicture extends StateView, SurfaceOptions {
  readonly view: "surface";
}

export type ViewPicture = SlicePicture | CloudPicture | SurfacePicture;

export const SLICE_DEFAULTS: SliceOptions = {
  plane: "auto",
  offset: 0,
  quantity: "density",
  scale: "auto",
  contours: false,
  nodes: false,
};
export const CLOUD_DEFAULTS: CloudOptions = {
  color: "position",
  axisColors: "rbg",
  style: "solid",
  seed: 1,
  cutaway: "auto",
};
export const SURFACE_DEFAULTS: SurfaceOptions = { enclose: 0.9, nodes: false, cutaway: "auto" };
