import { type Dimension, type Quantity, UNITS } from "../../../base/quantities.js";
import { listed } from "../../../base/wording.js";

/** A quantity as a flag gives it. */
export interface TypedQuantity extends Quantity {
  /** Its dimension, if it has one and was typed without a unit. */
  readonly lacksUnitOf?: Dimension;
}

const ATOMIC_UNITS: Partial<Record<Dimension, string>> = {
  length: "bohr",
  mass: "electron masses",
  energy: "hartree",
};

const isQuantity = (value: unknown): value is TypedQuantity =>
  typeof value === "object" && value !== null && "value" in value;

const quantitiesIn = (values: object): (TypedQuantity & { name: string })[] =>
  Object.entries(values).flatMap(([name, value]) =>
    [value]
      .flat()
      .filter(isQuantity)
      .map((quantity) => ({ name, ...quantity })),
  );

/** Whether any flag, or any of the `others`, is given in a laboratory unit. */
export const hasLaboratoryUnit = (values: object, others: readonly Quantity[] = []): boolean =>
  [...quantitiesIn(values), ...others].some(({ unit }) => unit);

/**
 * Beside --k 516N/m, --masses 1,35 is surely meant in daltons, and would give wrong levels without
 * a sign of it. `others` are quantities from elsewhere than the flags.
 */
export function unitWarnings(values: object, others: readonly Quantity[] = []): string[] {
  if (!hasLaboratoryUnit(values, others)) return [];
  return quantitiesIn(values).flatMap(({ name, value, lacksUnitOf: dimension }) =>
    dimension === undefined || value === 0
      ? []
      : `--${name} has no unit, so it is read in ${ATOMIC_UNITS[dimension] ?? "atomic units"}: add ${listed(Object.keys(UNITS[dimension]), "or")}, or au if that is meant`,
  );
}
