import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import type { Orbital } from "../../hydrogen/orbital.js";
import { type HydrogenicSystem, orbitalState } from "../../hydrogen/state.js";
import { readOptions, type Schema } from "../../options/option.js";
import { DEFAULT_LOOK } from "../../pictures/look.js";
import type { Encoding } from "../../pictures/picture.js";
import { VIEW_OPTIONS, type ViewPicture } from "../../pictures/views.js";
import { hydrogenSource } from "../../sources/hydrogen/source.js";

type WithoutSources<View> = View extends { sources: unknown } ? Omit<View, "sources"> : never;

/** The description of a picture of states, but for the states. */
export type ViewOptions = WithoutSources<ViewPicture>;

/** All that a picture was made from, apart from its orbital. The pictures of a kind share one. */
export interface Recipe {
  /** A digest of the rest. */
  readonly id: string;
  /** A digest of the drawing code. */
  readonly renderer: string;
  readonly atom: HydrogenicSystem;
  /** When read from a manifest, only its view, look and unit are checked, until `checkRecipe`. */
  readonly options: ViewOptions;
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

/** Options that came after the recipe was written have their defaults. */
export const pictureOf = ({ options, atom }: Recipe, orbital: Orbital): ViewPicture => ({
  ...readOptions<Schema>(VIEW_OPTIONS[options.view]),
  ...options,
  look: { ...DEFAULT_LOOK, ...options.look },
  sources: [hydrogenSource(orbitalState(orbital, atom))],
});
