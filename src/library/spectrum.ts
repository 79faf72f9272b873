import { readOptions } from "../options/option.js";
import { type HyperfineLine, hyperfineOf } from "../textbook/spectrum/hyperfine.js";
import type { SpectralLine } from "../textbook/spectrum/lines.js";
import { ATOM_OPTIONS, linesFrom, SERIES_OPTIONS } from "../textbook/spectrum/options.js";
import { inOptionWords } from "./options.js";
import type { AtomOptions } from "./states.js";

export interface SpectrumOptions extends Omit<AtomOptions, "unit"> {
  /** A name such as "balmer", a lower level's n, or a list of them. Default: all. */
  readonly series?: string | number | readonly (string | number)[];
  /** The highest upper level. Default: 10. */
  readonly nmax?: number;
}

/** The lines of a one-electron atom, as `orbitals spectrum --json` gives them. */
export function spectralLines(options: SpectrumOptions = {}): SpectralLine[] {
  const values = readOptions({ ...SERIES_OPTIONS, ...ATOM_OPTIONS }, options);
  return inOptionWords(() => linesFrom(values));
}

/** The hyperfine line of 1s, as `orbitals spectrum --hyperfine --json` gives it. */
export function hyperfineLine(options: Omit<AtomOptions, "unit"> = {}): HyperfineLine {
  return hyperfineOf(readOptions(ATOM_OPTIONS, options));
}
