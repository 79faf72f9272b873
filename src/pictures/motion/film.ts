import type { CloudPicture, SlicePicture, SurfacePicture } from "../views.js";

export type ViewPicture = SlicePicture | CloudPicture | SurfacePicture;

/** A view of one state, set in motion. */
export interface Film {
  /** The picture at a share of the loop, from 0 to 1. */
  at(share: number): ViewPicture;
  readonly warnings: readonly string[];
}
