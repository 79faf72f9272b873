import type { ViewPicture } from "../pictures/views.js";

/** A view of one state, set in motion. */
export interface Animation {
  /** The picture at a share of the loop, from 0 to 1. */
  at(share: number): ViewPicture;
  readonly warnings: readonly string[];
}
