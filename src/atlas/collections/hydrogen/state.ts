import * as v from "valibot";
import { KINDS } from "../../kinds.js";
import type { Item } from "../collection.js";
import { type OrbitalNumbers, orbitalOf } from "./selection.js";

export const ORBITAL_NUMBERS = v.object({
  n: v.number(),
  l: v.number(),
  m: v.optional(v.number()),
  form: v.optional(v.picklist(["real", "complex"])),
});

/** Throws unless the numbers are those of an orbital, in the form that the kind shows. */
export function checkOrbital({ kind, state }: Item<OrbitalNumbers>): void {
  const { form } = KINDS[kind];
  if (state.form !== form || (state.m === undefined) !== (form === undefined))
    throw new Error("its state does not suit its kind");
  orbitalOf(state);
}
