import type { KindName } from "../../atlas/kinds.js";
import { type CatalogueItem, itemId, kindsOf } from "../catalogue.js";

/** What the page shows: the table of one kind, and perhaps one plate over it. */
export interface Route {
  readonly kind: KindName;
  readonly plate?: CatalogueItem;
  /** A link's target that this atlas does not hold. */
  readonly missing?: string;
}

export const linkTo = ({ kind, plate }: Route): string => `?${plate ? itemId(plate) : kind}`;

/** Reads ?cross or ?3d-real_3_2_-1, and passes over what other sites append to links. */
export function routeOf(search: string, plates: readonly CatalogueItem[]): Route {
  const kinds = kindsOf(plates);
  const [asked] = [...new URLSearchParams(search)].find(([, value]) => value === "") ?? [""];
  const id = asked.replace(/^(radial_\d+_\d+)_-?\d+$/, "$1");
  const plate = plates.find((other) => itemId(other) === id);
  if (plate) return { kind: plate.kind, plate };
  const kind = kinds.find((name) => name === id.split("_")[0]) ?? kinds[0];
  return id === "" || id === kind ? { kind } : { kind, missing: asked };
}
