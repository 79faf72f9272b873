import type { Drawable } from "../field/drawable.js";
import { atomDrawable } from "./atom/drawable.js";
import type { AtomSource } from "./atom/source.js";
import { gridDrawable } from "./grid/drawable.js";
import type { GridSource } from "./grid/source.js";
import { hydrogenDrawable } from "./hydrogen/drawable.js";
import type { HydrogenSource } from "./hydrogen/source.js";
import { moleculeDrawable } from "./molecule/drawable.js";
import type { MoleculeSource } from "./molecule/source.js";

/** A thing to draw, as plain data that can be sent to a thread. Files are read while planning. */
export type Source = HydrogenSource | AtomSource | MoleculeSource | GridSource;

function drawableOf(source: Source): Drawable {
  switch (source.kind) {
    case "atom":
      return atomDrawable(source);
    case "hydrogen":
      return hydrogenDrawable(source);
    case "molecule":
      return moleculeDrawable(source);
    case "grid":
      return gridDrawable(source);
  }
}

const prepared = new WeakMap<Source, Drawable>();

export function prepare(source: Source): Drawable {
  const drawable = prepared.get(source) ?? drawableOf(source);
  prepared.set(source, drawable);
  return drawable;
}
