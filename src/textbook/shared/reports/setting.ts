import { joined, numberText, rich, type Text } from "../../../../renderers/figure/rich-text.js";
import { InputError } from "../../../base/errors.js";
import { type Dimension, type Quantity, UNITS } from "../../../base/quantities.js";
import { LENGTH_UNITS } from "../../../base/units.js";
import type { ValuesOf } from "../../../options/option.js";
import type { Definition } from "../numerics/model.js";
import { type Labelling, PURE, type Scale } from "../plots/labelling.js";
import { ENERGY_UNITS, type UNIT_OPTIONS } from "./quantities.js";

const SYMBOLS: Record<string, Text> = {
  bohr: rich`*a*_{0}`,
  hartree: rich`*E*_{h}`,
  "cm-1": rich`cm^{−1}`,
};

function scaleOf(dimension: Dimension, unit: string | undefined): Scale {
  if (unit === undefined) return PURE;
  const units: Record<string, number> = UNITS[dimension];
  const plain = unit.replace("angstrom", "Å").replace("*", " ").replace(/2$/, "²");
  return { symbol: SYMBOLS[unit] ?? plain, size: units[unit] };
}

export type SetUpValues = Partial<ValuesOf<typeof UNIT_OPTIONS>> & {
  readonly from?: number;
  readonly to?: number;
};

export interface Setting<Built> {
  readonly model: Built;
  /** The parameters that it was made from, in atomic units. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly labelling: Labelling;
  /** Tables get columns in laboratory units. */
  readonly laboratory: boolean;
}

/** Builds a model from its flags. `others` are further quantities given, whose units count too. */
export function setUp<Built>(
  definition: Definition<string, Built>,
  values: SetUpValues,
  others: readonly Quantity[] = [],
): Setting<Built> {
  const { title, coordinate = "x", parameters: described } = definition.about;
  const given = values as Record<string, Quantity | undefined>;
  if (given.mass && given.masses)
    throw new InputError("--mass and --masses both set the mass: use one of them");
  const entries = Object.entries(described).map(([name, { dimension, fallback = 1 }]) => ({
    name,
    dimension,
    ...((name === "mass" ? given.masses : undefined) ?? given[name] ?? { value: fallback }),
  }));
  const units = [...entries, ...others].flatMap(({ unit }) => unit ?? []);
  const laboratory = units.length > 0 || Boolean(values.lab);
  const typed = (names: readonly string[]): string | undefined =>
    units.find((unit) => names.includes(unit));
  const isMolecule = entries.some(
    ({ dimension, value }) => dimension === "inertia" || (dimension === "mass" && value > 100),
  );
  const lengthUnit = values.lengthUnit ?? typed(LENGTH_UNITS) ?? (laboratory ? "pm" : "bohr");
  const energyUnit =
    values.energyUnit ??
    typed(ENERGY_UNITS) ??
    (laboratory ? (isMolecule ? "cm-1" : "eV") : "hartree");
  const settings = entries.map(({ name, dimension, value, unit }) => {
    const { symbol, size } = scaleOf(dimension, unit);
    const suffix = unit ? rich` ${symbol}` : laboratory && dimension !== "number" ? " a.u." : "";
    return rich`${NAMES[name] ?? name} = ${numberText(value / size, 5)}${suffix}`;
  });
  const parameters = Object.fromEntries(entries.map(({ name, value }) => [name, value]));
  return {
    model: definition(parameters),
    parameters,
    laboratory,
    labelling: {
      title,
      coordinate,
      settings,
      parameters: joined(settings, ",  "),
      length: scaleOf("length", lengthUnit),
      energy: scaleOf("energy", energyUnit),
      time: laboratory ? scaleOf("time", "fs") : { symbol: rich`*ħ*/*E*_{h}`, size: 1 },
      from: values.from,
      to: values.to,
    },
  };
}

const NAMES: Record<string, Text> = {
  k: rich`*k*`,
  r0: rich`*r*_{0}`,
  lambda: rich`*λ*`,
  zeta: rich`*ζ*`,
  alpha: rich`*α*`,
  charge: rich`*Z*`,
  lx: rich`*L*_{*x*}`,
  ly: rich`*L*_{*y*}`,
  lz: rich`*L*_{*z*}`,
};
