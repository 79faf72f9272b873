import { wavelengthColour } from "../../../renderers/colour/wavelength.js";
import { CODATA } from "../../base/constants.js";
import { UNITS } from "../../base/quantities.js";
import { type HydrogenicSystem, shellEnergy } from "../../hydrogen/state.js";

/** By their lower level, from n = 1 up. */
export const SERIES_NAMES = ["Lyman", "Balmer", "Paschen", "Brackett", "Pfund", "Humphreys"];

const LETTERS = "αβγδεζηθ";

export type Photon = {
  /** In vacuum. */
  readonly wavelengthNm: number;
  readonly wavenumberPerCm: number;
  /** In hartree. */
  readonly energy: number;
  readonly energyEv: number;
};

export type SpectralLine = Photon & {
  /** "Balmer α"; past the named series and letters, "12→7". */
  readonly name: string;
  readonly upper: number;
  readonly lower: number;
  readonly frequencyThz: number;
  /** As "#rrggbb" from 380 to 750 nm, and empty for a line that cannot be seen. */
  readonly colour: `#${string}` | "";
};

export function photonOf(energy: number): Photon {
  const wavenumberPerCm = energy / UNITS.energy["cm-1"];
  return {
    wavelengthNm: 1e7 / wavenumberPerCm,
    wavenumberPerCm,
    energy,
    energyEv: energy * CODATA.hartreeInElectronVolts,
  };
}

export const seriesName = (lower: number): string | undefined => SERIES_NAMES.at(lower - 1);

/** The first lines of the named series have letters. */
export const lineLetter = (upper: number, lower: number): string | undefined =>
  seriesName(lower) && LETTERS.at(upper - lower - 1);

function lineOf(upper: number, lower: number, atom: HydrogenicSystem): SpectralLine {
  // As one fraction, since neighbouring high levels would cancel.
  const energy = (-shellEnergy(1, atom) * (upper ** 2 - lower ** 2)) / (upper * lower) ** 2;
  const [letter, photon] = [lineLetter(upper, lower), photonOf(energy)];
  return {
    name: letter ? `${seriesName(lower)} ${letter}` : `${upper}→${lower}`,
    upper,
    lower,
    ...photon,
    frequencyThz: energy / UNITS.energy.THz,
    colour: wavelengthColour(photon.wavelengthNm) ?? "",
  };
}

/** The lines of a one-electron atom that end on each of `lowers`, from levels up to `nmax`. */
export function linesOf(
  atom: HydrogenicSystem,
  lowers: readonly number[],
  nmax: number,
): SpectralLine[] {
  return lowers.flatMap((lower) =>
    Array.from({ length: nmax - lower }, (_, i) => lineOf(lower + 1 + i, lower, atom)),
  );
}
