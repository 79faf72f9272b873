import { InputError } from "../../base/errors.js";
import type { Orbital } from "../../hydrogen/orbital.js";
import type { Schema } from "../../options/option.js";
import { UNIT_OPTION } from "../../options/quantities.js";
import { LOOK_OPTIONS } from "../../pictures/look.js";
import { checkView, optionsOf, VIEW_OPTIONS } from "../../pictures/views.js";
import type { Recipe } from "./recipe.js";
import { canonicalJson, pictureOf } from "./recipe.js";

/**
 * Refuses to draw an orbital by a recipe that is past its view's limits, or that has options which
 * this version lacks. Reading a manifest checks less: its files can be verified and merged anyway.
 */
export function checkRecipe(recipe: Recipe, orbital: Orbital): void {
  const { view } = recipe.options;
  const schema: Schema = { ...VIEW_OPTIONS[view], ...LOOK_OPTIONS, unit: UNIT_OPTION };
  const { size: _, ...stored } = optionsOf(recipe.options);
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
      `the manifest's ${view} option "${fault}" has a value that this version cannot draw: run orbitals render again`,
    );
  checkView(pictureOf(recipe, orbital));
}
