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
import { valueColumns } from "../shared/reports/columns.js";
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
import { place, type QuantityInput, UNIT_OPTIONS } from "../shared/reports/quantities.js";
import { defineReporter, type Report, refuseTogether } from "../shared/reports/report.js";
import type { Setting } from "../shared/reports/setting.js";
import type { DecimalComplex } from "./fock-digits.js";
import type { Oscillator } from "./model.js";
import { wignerPlane } from "./plots.js";

/** The sum of n over all the values that one run works out to many digits. */
const MOST_DIGIT_STEPS = 1_000_000;

/** Kept as text, so that --digits takes 0.1 to be exact. */
const complexPlace: OptionType<DecimalComplex, QuantityInput | Complex> = (given) => {
  const parts = complexParts(given);
  if (!parts && /\d[ij]\b/.test(wordOf(given)))
    throw new InputError("write a complex number as 1+2i");
  for (const part of Object.values(parts ?? {})) checkWithin(undefined, Number(part), SIGNED);
  return parts ?? { re: `${place(given)}`, im: "0" };
};

const OPTIONS = {
  ...LINE_OPTIONS,
  ...grouped("Report", {
    levels: levelsOption(LIMITS.n.oscillator),
    show: showOption([...LINE_SHOWS, "wigner", "wigner-surface"]),
    at: repeated(
      "--at <x>",
      "print ψ at this place, real or such as 1+2i (repeatable)",
      complexPlace,
    ),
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

function placeCell(x: DecimalComplex): number | string {
  if (isReal(x)) return Number(x.re);
  const text = `${Number(x.re)}${Number(x.im) < 0 ? "" : "+"}${Number(x.im)}i`;
  // A spreadsheet would take a leading minus for a formula.
  return text.startsWith("-") ? `(${text})` : text;
}

async function valueRows(
  { model, parameters }: Setting<Oscillator>,
  { at, digits, levels: asked }: Values,
): Promise<Row[]> {
  const levels = levelsOf(model, asked);
  if (digits === undefined) {
    const states = at.map(({ re, im }) =>
      model.statesAt(levels[levels.length - 1], complex(Number(re), Number(im))),
    );
    const rows = levels.flatMap((n) =>
      at.map((x, i): Row => ({ n, x: placeCell(x), ...valueColumns(states[i][n]) })),
    );
    if (rows.some(({ density }) => density === Infinity))
      throw new InputError("|ψ|² there is past the range of a double: add --digits 17");
    return rows;
  }
  if (at.length * levels.reduce((sum, n) => sum + n) > MOST_DIGIT_STEPS)
    throw new InputError(
      `with --digits, the n of all rows may add up to ${MOST_DIGIT_STEPS}: ask for fewer levels`,
    );
  const { oscillatorDigits } = await import("./fock-digits.js");
  const { k, mass } = parameters;
  return levels.flatMap((n) =>
    at.map((x) => ({ n, x: placeCell(x), ...oscillatorDigits({ k, mass }, n, x, digits) })),
  );
}

function wignerReport(
  { model, labelling }: Setting<Oscillator>,
  values: Values,
  places: readonly number[],
): Report {
  const asked = `--show ${values.show}`;
  refuseTogether({
    [asked]: true,
    "--superpose": values.superpose,
    "--between": values.between,
    "--digits": values.digits,
  });
  const momenta = values.momentum.length > 0 ? values.momentum : [0];
  const rows = (): Row[] => {
    const levels = levelsOf(model, values.levels);
    if (levels.length > 1000) throw new InputError(`${asked} takes at most 1000 levels at once`);
    return levels.flatMap((n) =>
      places.flatMap((x) => momenta.map((p) => ({ n, x, p, wigner: model.wigner(n)(x, p) }))),
    );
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
  if (values.compare) return comparisonReport(setting.model, real);
  if (isWigner) return wignerReport(setting, values, real.at);
  const report = lineReport(setting, { ...real, show });
  return at.length > 0 && !superpose
    ? { ...report, rows: () => valueRows(setting, values) }
    : report;
}

export const reporter = defineReporter({ options: OPTIONS, moves: true, report: reportOf });
