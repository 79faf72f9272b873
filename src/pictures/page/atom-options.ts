import { InputError } from "../../base/errors.js";
import type { Drawable } from "../../field/drawable.js";
import { grouped, mode, optional, type ValuesOf } from "../../options/option.js";
import { oneOf } from "../../options/types.js";

const ATOM_STYLES = ["ball-and-stick", "sticks", "none"] as const;
export type AtomStyle = (typeof ATOM_STYLES)[number];

export const ATOM_OPTIONS = grouped("Molecule", {
  atoms: optional(
    "--atoms <style>",
    `${ATOM_STYLES.join(", ")} (default: ${ATOM_STYLES[0]})`,
    oneOf(ATOM_STYLES),
  ),
  atomLabels: mode("--atom-labels", "write each atom's element and number, as in C4"),
});

export function checkAtoms(
  { atoms, atomLabels }: ValuesOf<typeof ATOM_OPTIONS>,
  drawables: readonly Drawable[],
): void {
  if (atomLabels && !drawables.some(({ nuclei }) => nuclei.some(({ number }) => number)))
    throw new InputError(
      "--atom-labels is for the atoms of a file, and here are none: leave it out",
    );
  if (atoms && !drawables.some(({ gridded, nuclei }) => gridded || nuclei.length > 1))
    throw new InputError("--atoms is for molecules and states on several centres: leave it out");
}
