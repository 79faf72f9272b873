import { CELL } from "../../sheets/poster.js";
import type { Entry, Poster, PosterStyle } from "../collection.js";
import type { MoleculeState } from "./state.js";

/** The pictures in order, each with its own caption. */
export function posterOf(entries: readonly Entry<MoleculeState>[], _style: PosterStyle): Poster {
  const columns = Math.ceil(Math.sqrt(entries.length));
  const [width, height] = [2 * CELL, 1.5 * CELL];
  return {
    width: columns * width,
    height: Math.ceil(entries.length / columns) * height,
    cells: entries.map((entry, i) => ({
      entry,
      labelled: true,
      box: { x: (i % columns) * width, y: Math.floor(i / columns) * height, width, height },
    })),
    marks: () => [],
  };
}
