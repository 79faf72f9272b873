import { rich, type Text } from "../../../renderers/figure/rich-text.js";
import { memoize } from "../../../renderers/memoize.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import type { Row } from "../../formats/table/write.js";
import { type Complex, complex } from "../../math/complex.js";
import {
  grouped,
  type OptionType,
  optional,
  repeated,
  type ValuesOf,
} from "../../options/option.js";
import { decimal, integer, wordOf } from "../../options/types.js";
import { checkWithin, SIGNED } from "../shared/numerics/model.js";
import { CAMERA_OPTIONS, planePicture } from "../shared/plots/plane.js";
import { perPicometre, placeInPicometres, valueColumns } from "../shared/reports/columns.js";
import { comparisonReport, lineReport } from "../shared/reports/line.js";
import { complexParts } from "../shared/reports/motion.js";
import {
  COMPARE_OPTION,
  LINE_OPTIONS,
  LINE_SHOWS,
  levelsOf,
  levelsOption,
  showOption,
  soleLevel,
} from "../shared/reports/options.js";
import { coordinates, isRange, placeOptions, rowsAt } from "../shared/reports/places.js";
import {
  parameterOptions,
  place,
  type QuantityInput,
  UNIT_OPTIONS,
} from "../shared/reports/quantities.js";
import { defineReporter, type Report, refuseTogether } from "../shared/reports/report.js";
import type { Alternative, Setting } from "../shared/reports/setting.js";
import type { DecimalComplex } from "./fock-digits.js";
import type { Oscillator } from "./model.js";
import { wignerPlane } from "./plots.js";

/** The sum of n over all the values that one run works out to many digits. */
const MOST_DIGIT_STEPS = 1_000_000;
const MOST_DIGIT_ROWS = 5000;

/** Each place climbs through all the levels below the highest. */
const MOST_STEPS = 100_000_000;

/** Kept as text, so that --digits takes 0.1 to be exact. */
const complexPlaces: OptionType<DecimalComplex[], QuantityInput | Complex> = (given) => {
  if (isRange(given)) return coordinates(place)(given).map((x) => ({ re: `${x}`, im: "0" }));
  const parts = complexParts(given);
  if (!parts && /\d[ij]\b/.test(wordOf(given)))
    throw new InputError("write a complex number as 1+2i");
  for (const part of Object.values(parts ?? {})) checkWithin(undefined, Number(part), SIGNED);
  return [parts ?? { re: `${place(given)}`, im: "0" }];
};

const FREQUENCY_SYMBOLS: Record<string, Text> = { THz: rich`*ν*`, "cm-1": "wavenumber" };

const BY_FREQUENCY = {
  parameter: "k",
  from: {
    omega: {
      help: "the angular frequency ω; with THz or cm-1 it is ν or the wavenumber",
      dimension: "frequency",
      symbol: (unit = "") => FREQUENCY_SYMBOLS[unit] ?? rich`*ω*`,
    },
  },
  value: ({ omega, mass }) => mass * omega ** 2,
} satisfies Alternative;

const OPTIONS = {
  ...parameterOptions(BY_FREQUENCY.from, BY_FREQUENCY.parameter),
  ...LINE_OPTIONS,
  ...grouped("Report", {
    levels: levelsOption(LIMITS.n.oscillator),
    show: showOption([...LINE_SHOWS, "wigner", "wigner-surface"]),
    ...placeOptions("x", "print ψ at this place, real or such as 1+2i", complexPlaces),
    digits: optional("--digits <count>", "work out --at to this many digits", integer(1, 400)),
    momentum: repeated(
      "--momentum <p>",
      "with --show wigner and --at, print W(x, p) (repeatable; default: 0)",
      decimal(...SIGNED),
    ),
    compare: COMPARE_OPTION,
  }),
  ...UNIT_OPTIONS,
  ...CAMERA_OPTIONS,
};

type Values = ValuesOf<typeof OPTIONS>;

const isReal = ({ im }: DecimalComplex): boolean => Number(im) === 0;

function placeCell(x: DecimalComplex, convert = (bohr: number): number => bohr): number | string {
  const [re, im] = [convert(Number(x.re)), convert(Number(x.im))];
  if (isReal(x)) return re;
  const text = `${re}${im < 0 ? "" : "+"}${im}i`;
  // A spreadsheet would take a leading minus for a formula.
  return text.startsWith("-") ? `(${text})` : text;
}

function valueRows(
  { model, laboratory }: Setting<Oscillator>,
  { at, levels: asked }: Values,
): Row[] {
  const levels = levelsOf(model, asked);
  const highest = levels[levels.length - 1];
  if (highest * at.length > MOST_STEPS)
    throw new InputError(
      `the highest n times the number of places may be ${MOST_STEPS}: ask for fewer places`,
    );
  const valuesAt = memoize(Infinity, (place: number) => {
    const all = model.statesAt(highest, complex(Number(at[place].re), Number(at[place].im)));
    return levels.map((n) => all[n]);
  });
  const rows = rowsAt([...levels.entries()], at, ([index, n]) => (x, place) => {
    const value = valuesAt(place)[index];
    return {
      n,
      x: placeCell(x),
      ...valueColumns(value),
      ...(laboratory && { xPm: placeCell(x, placeInPicometres), ...perPicometre(value, 1) }),
    };
  });
  if (rows.some(({ density }) => density === Infinity))
    throw new InputError("|ψ|² there is past the range of a double: add --digits 17");
  return rows;
}

async function digitRows(
  { model, parameters, laboratory }: Setting<Oscillator>,
  { at, levels: asked }: Values,
  digits: number,
): Promise<Row[]> {
  const levels = levelsOf(model, asked);
  if (at.length * levels.reduce((sum, n) => sum + n) > MOST_DIGIT_STEPS)
    throw new InputError(
      `with --digits, the n of all rows may add up to ${MOST_DIGIT_STEPS}: ask for fewer levels`,
    );
  if (at.length * levels.length > MOST_DIGIT_ROWS)
    throw new InputError(`--digits gives at most ${MOST_DIGIT_ROWS} rows: ask for fewer places`);
  const { oscillatorDigits } = await import("./fock-digits.js");
  const { k, mass, omega } = parameters;
  return rowsAt(levels, at, (n) => (x) => ({
    n,
    x: placeCell(x),
    ...oscillatorDigits({ k, mass, omega }, n, x, digits),
    ...(laboratory && { xPm: placeCell(x, placeInPicometres) }),
  }));
}

function wignerReport(
  { model, labelling, laboratory }: Setting<Oscillator>,
  values: Values,
  places: readonly number[],
): Report {
  const asked = `--show ${values.show}`;
  refuseTogether({
    [asked]: true,
    "--superpose": values.superpose,
    "--between": values.between,
    "--digits": values.digits,
    "--panels": values.panels,
  });
  const momenta = values.momentum.length > 0 ? values.momentum : [0];
  const rows = (): Row[] => {
    const levels = levelsOf(model, values.levels);
    if (levels.length > 1000) throw new InputError(`${asked} takes at most 1000 levels at once`);
    const points = places.flatMap((x) => momenta.map((p) => ({ x, p })));
    return rowsAt(levels, points, (n) => {
      const wigner = model.wigner(n);
      return ({ x, p }) => ({
        n,
        x,
        p,
        wigner: wigner(x, p),
        ...(laboratory && { xPm: placeInPicometres(x) }),
      });
    });
  };
  return {
    asked,
    rows: places.length > 0 ? rows : undefined,
    picture: (look) =>
      planePicture(
        wignerPlane(labelling, model, soleLevel(model, values.levels, asked)),
        values.show === "wigner-surface",
        look,
        values,
      ),
  };
}

function reportOf(setting: Setting<Oscillator>, values: Values): Report {
  const { show, at, digits, superpose } = values;
  const isWigner = show === "wigner" || show === "wigner-surface";
  const real = { ...values, at: at.map(({ re }) => Number(re)) };
  if (digits !== undefined && at.length === 0)
    throw new InputError("--digits needs a place: add --at, such as --at 1.5");
  if (values.momentum.length > 0 && !(isWigner && at.length > 0))
    throw new InputError("--momentum goes with --show wigner and --at");
  refuseTogether({ "--superpose": superpose, "--digits": digits });
  if ((isWigner || superpose) && !at.every(isReal))
    throw new InputError("only a single level's ψ takes a complex --at: give a real place");
  if (values.compare) return comparisonReport(setting, real);
  if (isWigner) return wignerReport(setting, values, real.at);
  const report = lineReport(setting, { ...real, show });
  return at.length > 0 && !superpose
    ? {
        ...report,
        rows: () => (digits ? digitRows(setting, values, digits) : valueRows(setting, values)),
      }
    : report;
}

export const reporter = defineReporter({
  options: OPTIONS,
  moves: true,
  alternative: BY_FREQUENCY,
  report: reportOf,
});
