import type { Scene } from "../../../renderers/volume/scene.js";
import type { Drawable } from "../../field/drawable.js";
import type { CutShape } from "./cutaway.js";
import type { Isosurface } from "./isosurface.js";

/** One state made ready for the ray caster. */
export interface Stage {
  readonly drawable: Drawable;
  readonly surface: Isosurface;
  readonly cut: CutShape;
  readonly scene: Scene;
}
