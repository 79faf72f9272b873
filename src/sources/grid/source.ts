import type { Atom, CubeField } from "../../chemistry/model.js";

/** One set of values from a cube. */
export interface GridSource {
  readonly kind: "grid";
  /** What pictures call the file: "water_homo". */
  readonly name: string;
  /** Equal for equal contents. */
  readonly id: string;
  /** The cube's comments. */
  readonly title: string;
  readonly atoms: readonly Atom[];
  readonly field: CubeField;
  /** The cube has other sets, or lists its orbital's number, so labels give that. */
  readonly numbered: boolean;
  /** Its values colour a surface. */
  readonly colouredBy?: GridSource;
}
