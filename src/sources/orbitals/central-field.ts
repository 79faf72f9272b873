import type { RadialTable } from "../../../kernels/field.js";
import type { Text } from "../../../renderers/figure/rich-text.js";
import type { RadialFunction } from "../../field/drawable.js";
/** The kind of atom that orbitals R(r)·Y belong to: what tells a 3d of iron from one of hydrogen. */
export interface CentralField {
  /** With a state's own data, it settles the values. */
  readonly key: string;
  /** About the factor by which the orbitals are smaller than hydrogen's. */
  readonly radialScale: number;
  subshell(n: number, l: number): RadialFunction;
  /** A radius past which R is below 1e-7 of its outermost peak. */
  cutoff(n: number, l: number): number;
  /** R up to the cutoff, for the kernel. */
  table(n: number, l: number): RadialTable;
  /** Its name, in the lines of a heading and in one line. */
  readonly notes: readonly Text[];
  readonly subtitle: Text;
}
