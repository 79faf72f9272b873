import type { BoxedPicture } from "../pictures/views.js";

/** A view of one state, set in motion. */
export interface Animation {
  /** The picture at a share of the loop, from 0 to 1. */
  at(share: number): BoxedPicture;
  readonly warnings: readonly string[];
}
