import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import type { Atom } from "../hydrogen/state.js";
import type { Look } from "../pictures/look.js";
import type { Encoding } from "../pictures/picture.js";
import type { LengthUnit } from "../units.js";

/** All that a picture was made from, apart from its orbital. The pictures of a kind share one. */
export interface Recipe {
  /** A digest of the rest. */
  readonly id: string;
  /** A digest of the drawing code. */
  readonly renderer: string;
  readonly atom: Atom;
  /** The picture's description without its states. Only the two named fields have been checked. */
  readonly options: { readonly look: Look; readonly unit: LengthUnit };
  readonly encoding: Encoding;
}

export const sha256 = (data: string | Uint8Array): string =>
  createHash("sha256").update(data).digest("hex");

export const shortDigest = (text: string): string => sha256(text).slice(0, 16);

/** The build works it out from the source of everything that a drawing thread imports. */
export const rendererVersion = (): string => createRequire(import.meta.url)("#renderer-version");

/** JSON with its keys in alphabetical order, so that equal values give equal text. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) =>
    typeof part === "object" && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

export function recipeOf(ingredients: Omit<Recipe, "id">): Recipe {
  return { ...ingredients, id: shortDigest(canonicalJson(ingredients)) };
}
