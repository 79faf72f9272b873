import { InputError } from "../../../base/errors.js";
import { type Dimension, type Quantity, readQuantity, UNITS } from "../../../base/quantities.js";
import { LENGTH_UNITS } from "../../../base/units.js";
import { listed } from "../../../base/wording.js";
import {
  grouped,
  type Option,
  type OptionType,
  optional,
  toggle,
} from "../../../options/option.js";
import { anyText, itemsOf, oneOf, readDecimal } from "../../../options/types.js";
import { checkWithin, type Interval, type Parameter, POSITIVE, SIGNED } from "../numerics/model.js";

/** A quantity as an option gives it. */
export interface TypedQuantity extends Quantity {
  /** Its dimension, if it has one and was typed without a unit. */
  readonly lacksUnitOf?: Dimension;
}

/** A number in atomic units, or text with a unit: "516.3N/m". */
export type QuantityInput = number | string;

export function quantity(
  dimension: Dimension,
  range: Interval = POSITIVE,
): OptionType<TypedQuantity, QuantityInput> {
  return (given) => {
    const read =
      typeof given === "number" ? { value: given } : readQuantity(anyText(given), dimension);
    checkWithin(undefined, read.value, range);
    const lacksUnit = dimension !== "number" && !Number.isNaN(readDecimal(given));
    return lacksUnit ? { ...read, lacksUnitOf: dimension } : read;
  };
}

/** A quantity's value alone, in atomic units. */
export const amount =
  (dimension: Dimension, range?: Interval): OptionType<number, QuantityInput> =>
  (given) =>
    quantity(dimension, range)(given).value;

/** A place along an axis, in bohr. */
export const place = amount("length", SIGNED);

export const ENERGY_UNITS = [
  "hartree",
  "eV",
  "meV",
  "cm-1",
  "kJ/mol",
  "kcal/mol",
  "THz",
  "J",
] as const;

export const UNIT_OPTIONS = grouped("Units", {
  lab: toggle("--lab", "use laboratory units, as any parameter with a unit does"),
  lengthUnit: optional(
    "--length-unit <name>",
    `for axes: ${LENGTH_UNITS.join(", ")}`,
    oneOf(LENGTH_UNITS),
  ),
  energyUnit: optional(
    "--energy-unit <name>",
    `for axes: ${ENERGY_UNITS.join(", ")}; J also adds the column energyJ`,
    oneOf(ENERGY_UNITS),
  ),
});

type Masses = string | readonly [QuantityInput, QuantityInput];

const reducedMass: OptionType<Quantity, Masses> = (given) => {
  const masses = itemsOf(given).map((item) => quantity("mass")(item));
  if (masses.length !== 2)
    throw new InputError("give two masses with a comma between them, such as 1.008u,34.969u");
  const [first, second] = masses;
  if (!first.unit !== !second.unit) throw new InputError("give both masses a unit, or neither");
  return { ...first, value: (first.value * second.value) / (first.value + second.value) };
};

export type ParameterOptions<Name extends string> = Record<
  Name,
  Option<Quantity | undefined, QuantityInput>
> &
  ("mass" extends Name ? { masses: Option<Quantity | undefined, Masses> } : unknown);

/** An option for each parameter. Those that stand in for another have no default. */
export function parameterOptions<Name extends string>(
  parameters: Readonly<Record<Name, Parameter>>,
  inPlaceOf?: string,
): ParameterOptions<Name> {
  const options: Record<string, Option<Quantity | undefined>> = {};
  for (const [name, { help, dimension, fallback = 1, range }] of Object.entries<Parameter>(
    parameters,
  )) {
    const units = Object.keys(UNITS[dimension]);
    const text = `${help}${units.length > 0 ? `, in ${listed(["atomic units", ...units], "or")}` : ""} (${inPlaceOf ? `in place of --${inPlaceOf}` : `default: ${fallback}`})`;
    const short = name === "charge" ? "-Z, " : "";
    options[name] = optional(`${short}--${name} <${dimension}>`, text, quantity(dimension, range));
    if (name === "mass")
      options.masses = optional(
        "--masses <m1,m2>",
        "two masses, such as 1.008u,34.969u, whose reduced mass is used",
        reducedMass,
      );
  }
  return grouped("Model", options) as ParameterOptions<Name>;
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
