import { InputError } from "../../../base/errors.js";
import { type Dimension, type Quantity, readQuantity, UNITS } from "../../../base/quantities.js";
import { LENGTH_UNITS } from "../../../base/units.js";
import { listed } from "../../../base/wording.js";
import type { OptionType } from "../../../options/option.js";
import { grouped, type Option, optional, toggle } from "../../../options/option.js";
import { fromText, oneOf, readDecimal } from "../../../options/types.js";
import { type About, checkWithin, type Interval, POSITIVE, SIGNED } from "../numerics/model.js";
import type { TypedQuantity } from "./unit-warnings.js";

export function quantity(
  dimension: Dimension,
  range: Interval = POSITIVE,
): OptionType<TypedQuantity, string> {
  return fromText((text) => {
    const read = readQuantity(text, dimension);
    checkWithin(undefined, read.value, range);
    const lacksUnit = dimension !== "number" && !Number.isNaN(readDecimal(text));
    return lacksUnit ? { ...read, lacksUnitOf: dimension } : read;
  });
}

/** A place along an axis, in bohr. */
export const place: OptionType<number, string> = fromText(
  (text) => quantity("length", SIGNED)(text).value,
);

export const ENERGY_UNITS = ["hartree", "eV", "meV", "cm-1", "kJ/mol", "kcal/mol", "THz"] as const;

export const UNIT_OPTIONS = grouped("Units", {
  lab: toggle("--lab", "use laboratory units, as any parameter with a unit does"),
  lengthUnit: optional(
    "--length-unit <name>",
    `for axes: ${LENGTH_UNITS.join(", ")}`,
    oneOf(LENGTH_UNITS),
  ),
  energyUnit: optional(
    "--energy-unit <name>",
    `for axes: ${ENERGY_UNITS.join(", ")}`,
    oneOf(ENERGY_UNITS),
  ),
});

const reducedMass: OptionType<Quantity, string> = fromText((text) => {
  const masses = text.split(",").map(quantity("mass"));
  if (masses.length !== 2)
    throw new InputError("give two masses with a comma between them, such as 1.008u,34.969u");
  const [first, second] = masses;
  if (!first.unit !== !second.unit) throw new InputError("give both masses a unit, or neither");
  return { ...first, value: (first.value * second.value) / (first.value + second.value) };
});

type ParameterFlags = Record<string, Option<Quantity | undefined>>;

/** A flag for each of a model's parameters. The type hides them, since only `setUp` reads them. */
export function parameterFlags({ parameters }: Pick<About, "parameters">): object {
  const flags: ParameterFlags = {};
  for (const [name, { help, dimension, fallback = 1, range }] of Object.entries(parameters)) {
    const units = Object.keys(UNITS[dimension]);
    const text = `${help}${units.length > 0 ? `, in ${listed(["atomic units", ...units], "or")}` : ""} (default: ${fallback})`;
    const short = name === "charge" ? "-Z, " : "";
    flags[name] = optional(`${short}--${name} <${dimension}>`, text, quantity(dimension, range));
    if (name === "mass")
      flags.masses = optional(
        "--masses <m1,m2>",
        "two masses, such as 1.008u,34.969u, whose reduced mass is used",
        reducedMass,
      );
  }
  return grouped("Model", flags);
}
