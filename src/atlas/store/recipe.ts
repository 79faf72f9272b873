import { createRequire } from "node:module";
import { InputError } from "../../base/errors.js";
import type { HydrogenicSystem } from "../../hydrogen/state.js";
import { readOptions, type Schema } from "../../options/option.js";
import { UNIT_OPTION } from "../../options/quantities.js";
import { LOOK_OPTIONS } from "../../pictures/look.js";
import type { Encoding } from "../../pictures/picture.js";
import {
  describeView,
  optionsOf,
  VIEW_OPTIONS,
  type ViewName,
  type ViewPicture,
  type ViewValues,
} from "../../pictures/views.js";
import { shortDigest } from "./files.js";
import { FORMAT_1_LOOK, FORMAT_1_VIEWS } from "./format-1.js";

type WithoutSources<View> = View extends { sources: unknown } ? Omit<View, "sources"> : never;

/** The description of a picture, but for what it shows. */
export type ViewOptions = WithoutSources<ViewPicture>;

/** All that a picture was made from, apart from its item. The pictures of a kind share one. */
export interface Recipe {
  /** A digest of the rest. */
  readonly id: string;
  /** A digest of the drawing code. */
  readonly renderer: string;
  /** Only of hydrogen's pictures. */
  readonly atom?: HydrogenicSystem;
  /** Some are left out at their defaults: see `viewOf`. A manifest's are checked by `checkRecipe`. */
  readonly options: ViewOptions;
  readonly encoding: Encoding;
}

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

const schemaOf = (view: ViewName): Schema => ({
  ...VIEW_OPTIONS[view],
  ...LOOK_OPTIONS,
  unit: UNIT_OPTION,
});

function defaultsOf(view: ViewName): ViewOptions {
  const values = readOptions(schemaOf(view)) as ViewValues<ViewName>;
  const { sources: _, ...options } = describeView(view, values, []);
  // A recipe that lacks `enclose` is a molecule's, whose default depends on the orbital.
  return options.view === "surface" ? { ...options, enclose: undefined } : options;
}

/** Options that format 1 lacks are left out at their defaults, so that release 1.0 reads the recipe. */
export function recipeFor(view: ViewOptions, encoding: Encoding, atom: Recipe["atom"]): Recipe {
  const needed = (values: object, defaults: object, always: object): object => {
    const usual = new Map(Object.entries(defaults));
    return Object.fromEntries(
      Object.entries(values).filter(
        ([key, value]) => key in always || canonicalJson(value) !== canonicalJson(usual.get(key)),
      ),
    );
  };
  const defaults = defaultsOf(view.view);
  const options = {
    ...needed(view, defaults, FORMAT_1_VIEWS[view.view].entries),
    look: needed(view.look, defaults.look, FORMAT_1_LOOK.entries),
  } as ViewOptions;
  return recipeOf({ renderer: rendererVersion(), atom, options, encoding });
}

const views = new WeakMap<Recipe, ViewOptions>();

/** A recipe's options, with the defaults of those that it leaves out. */
export function viewOf(recipe: Recipe): ViewOptions {
  const known = views.get(recipe);
  if (known) return known;
  const { options } = recipe;
  const defaults = defaultsOf(options.view);
  const view = {
    ...defaults,
    ...options,
    look: { ...defaults.look, ...options.look },
  } as ViewOptions;
  views.set(recipe, view);
  return view;
}

/**
 * Refuses to draw by a recipe with options that this version lacks. Reading a manifest checks
 * less: its files can be verified and merged anyway.
 */
export function checkRecipe({ options }: Recipe): void {
  const schema = schemaOf(options.view);
  const { size: _, ...stored } = optionsOf(options);
  // A manifest holds values as they are once read, so reading them again changes nothing.
  const isSettled = (key: string): boolean => {
    try {
      return canonicalJson(schema[key].read(stored[key])) === canonicalJson(stored[key]);
    } catch {
      return false;
    }
  };
  const fault = Object.keys(stored).find((key) => !isSettled(key));
  if (fault)
    throw new InputError(
      `the manifest's ${options.view} option "${fault}" has a value that this version cannot draw: run orbitals render again`,
    );
}
