import { CODATA } from "./constants.js";
import { InputError } from "./errors.js";
import { BOHRS_PER } from "./units.js";
import { listed } from "./wording.js";

const { atomicMassUnit, atomicTime, avogadro, bohrRadius, electronMass, hartree, planck } = CODATA;
const DALTON = atomicMassUnit / electronMass;
const ELECTRON_VOLT = 1 / CODATA.hartreeInElectronVolts;
const WAVENUMBER = (100 * planck * CODATA.speedOfLight) / hartree;
const TERAHERTZ = (1e12 * planck) / hartree;
const NEWTON = bohrRadius / hartree;
const { angstrom, nm, pm } = BOHRS_PER;

/** How many atomic units each laboratory unit holds. */
export const UNITS = {
  number: {},
  length: { bohr: 1, angstrom, pm, nm, m: 1 / bohrRadius },
  mass: { me: 1, u: DALTON, Da: DALTON, amu: DALTON, kg: 1 / electronMass },
  energy: {
    hartree: 1,
    eV: ELECTRON_VOLT,
    meV: ELECTRON_VOLT / 1000,
    "cm-1": WAVENUMBER,
    "kJ/mol": 1000 / avogadro / hartree,
    "kcal/mol": 4184 / avogadro / hartree,
    THz: TERAHERTZ,
    J: 1 / hartree,
  },
  stiffness: {
    "N/m": NEWTON * bohrRadius,
    "mdyn/angstrom": 100 * NEWTON * bohrRadius,
    "eV/angstrom2": ELECTRON_VOLT / angstrom ** 2,
  },
  force: { N: NEWTON, nN: 1e-9 * NEWTON, "eV/angstrom": ELECTRON_VOLT / angstrom },
  strength: { "eV*angstrom": ELECTRON_VOLT * angstrom, "eV*nm": ELECTRON_VOLT * nm },
  inertia: { "u*angstrom2": DALTON * angstrom ** 2, "kg*m2": 1 / (electronMass * bohrRadius ** 2) },
  time: {
    fs: 1e-15 / atomicTime,
    ps: 1e-12 / atomicTime,
    ns: 1e-9 / atomicTime,
    as: 1e-18 / atomicTime,
  },
  // The value is angular, while THz and cm⁻¹ count whole cycles.
  frequency: { THz: TERAHERTZ, "cm-1": WAVENUMBER, "rad/s": atomicTime },
} as const;

export type Dimension = keyof typeof UNITS;

export interface Quantity {
  /** In atomic units. */
  readonly value: number;
  /** The unit it was given in, unless that is the atomic one. */
  readonly unit?: string;
}

/** One spelling for cm^-1, cm⁻¹ and 1/cm, or for u*angstrom2 and u·Å². Case stays: meV is not MeV. */
const spelling = (unit: string): string =>
  unit
    .normalize("NFKC")
    .replaceAll("−", "-")
    .replace(/[\s*·^]/g, "")
    .replace(/[åa]ngstr[oö]ms?|Å|A(?![a-z])/gi, (name) => (name === "a" ? name : "angstrom"))
    .replace(/^1?\/cm$/, "cm-1")
    .replace(/^ev\b/, "eV");

/** Reads "516.3N/m" or "1.2 eV". A bare number is in atomic units. */
export function readQuantity(text: string, dimension: Dimension): Quantity {
  const units: Record<string, number> = UNITS[dimension];
  const names = Object.keys(units);
  const [, digits, unit] =
    /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(.*)$/is.exec(text.trim().replaceAll("−", "-")) ??
    [];
  if (digits === undefined || /^[,.]/.test(unit) || (unit !== "" && names.length === 0)) {
    const units = names.length > 0 ? `, in ${listed(["atomic units", ...names], "or")}` : "";
    throw new InputError(
      `use a number${/\d,\d/.test(text) ? " with a decimal point" : ""}${units}`,
    );
  }
  const name = names.find((known) => spelling(known) === spelling(unit));
  if (name === undefined && !["", "au"].includes(spelling(unit))) {
    throw new InputError(
      `that is no unit of ${dimension}: use ${listed(names, "or")}, or none for atomic units`,
    );
  }
  const factor = name === undefined ? 1 : units[name];
  const value = Number(digits) * factor;
  if (!Number.isFinite(value)) throw new InputError("use a smaller number");
  return factor === 1 ? { value } : { value, unit: name };
}
