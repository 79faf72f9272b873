import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { listed, suggestion } from "../../base/wording.js";
import { grouped, optional, toggle, type ValuesOf } from "../../options/option.js";
import { decimal, integer, itemsOf, range, withChoices, wordOf } from "../../options/types.js";
import { STATE_OPTIONS } from "../../sources/hydrogen/options.js";
import { linesOf, SERIES_NAMES, type SpectralLine } from "./lines.js";

const USUAL_NMAX = 10;
const NAMES = SERIES_NAMES.map((name) => name.toLowerCase());

/** The lower levels of series, given by name or by number. */
const series: ReturnType<typeof range> = withChoices(NAMES, (given) => {
  const numbered = (text: string): string =>
    text.replace(/[a-z]+/g, (word) => {
      if (NAMES.includes(word)) return ` ${NAMES.indexOf(word) + 1} `;
      throw new InputError(
        `use ${listed(NAMES, "or")}, or the lower level's n${suggestion(word, NAMES)}`,
      );
    });
  const items = itemsOf(given).flatMap(itemsOf);
  return range(1, LIMITS.n.values - 1)(items.map((item) => numbered(wordOf(item)) || item));
});

export const ATOM_OPTIONS = grouped("Atom", {
  charge: STATE_OPTIONS.charge,
  reducedMass: STATE_OPTIONS.reducedMass,
});

export const SERIES_OPTIONS = grouped("Lines", {
  series: optional(
    "--series <list>",
    `${NAMES.join(", ")}, or lower levels such as 1..3 (default: all)`,
    series,
  ),
  nmax: optional(
    "--nmax <n>",
    `the highest upper level (default: ${USUAL_NMAX})`,
    integer(2, LIMITS.n.values),
  ),
});

export function linesFrom(
  values: ValuesOf<typeof ATOM_OPTIONS & typeof SERIES_OPTIONS>,
): SpectralLine[] {
  const { nmax = USUAL_NMAX, series = Array.from({ length: nmax - 1 }, (_, i) => i + 1) } = values;
  const highest = Math.max(...series);
  if (highest >= nmax)
    throw new InputError(
      `no line ends on n = ${highest} from levels up to ${nmax}: raise --nmax to ${highest + 1} or more`,
    );
  return linesOf(values, series, nmax);
}

const wavelength = decimal(1e-12, 1e24);

export const SPECTRUM_OPTIONS = {
  ...SERIES_OPTIONS,
  ...grouped("Lines", {
    hyperfine: toggle("--hyperfine", "the splitting of 1s by the nuclear spin: the 21 cm line"),
  }),
  ...ATOM_OPTIONS,
  ...grouped("Plot", {
    from: optional("--from <nm>", "the shortest wavelength drawn", wavelength),
    to: optional("--to <nm>", "the longest wavelength drawn", wavelength),
  }),
};
