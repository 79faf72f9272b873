import type { SurfacePicture } from "../../pictures/volume/options.js";
import type { Source } from "../../sources/source.js";
import type { PackedSource } from "./unpack.js";

/** The options of `surface` that a viewer follows. */
export const VIEWER_OPTIONS = [
  "enclose",
  "isovalue",
  "levels",
  "nodes",
  "axes",
  "cutaway",
  "camera",
  "extent",
  "grid",
  "unit",
  "opacity",
  "colors",
  "overlay",
  "labels",
  "atoms",
  "atomLabels",
] as const;

export type ViewerOptions = Partial<Pick<SurfacePicture, (typeof VIEWER_OPTIONS)[number]>>;

/** A thing to draw, and how to show it at first. Dials that the reader has set stay as they are. */
export interface ViewerInput extends ViewerOptions {
  /** `packSource` makes any source fit for JSON. */
  readonly source: Source | PackedSource;
  /** The further states of an overlay. */
  readonly others?: readonly (Source | PackedSource)[];
  /** For those who cannot see it. */
  readonly name: string;
  /** The address of a picture, which stays until the first surface is ready. */
  readonly poster?: string;
}
