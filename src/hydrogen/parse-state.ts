import { LIMITS } from "../base/limits.js";
import { BOHRS_PER, type LengthUnit } from "../base/units.js";
import { complex } from "../math/complex.js";
import type { HarmonicForm } from "../math/harmonics.js";
import { ORIGIN, type Vector } from "../math/vector.js";
import { inTextbookOrder } from "./orbital.js";
import { readHybridSet, readKet, readSubshell, type ValenceShell } from "./parse-name.js";
import { Scanner } from "./scanner.js";
import { HYDROGEN, type HydrogenicSystem, orbitalState, type State } from "./state.js";
import {
  added,
  divided,
  FUNCTIONS,
  finite,
  isSum,
  moved,
  multiplied,
  type Value,
} from "./sum-algebra.js";
import { type Overlaps, superposition } from "./superposition.js";

/** What a state's text leaves unsaid. */
export interface StateSettings extends HydrogenicSystem {
  /** The form that a triple stands for. Names are always real. */
  readonly form: HarmonicForm;
  /** In atomic units. */
  readonly time: number;
  /** Of the centres in the text. */
  readonly unit: LengthUnit;
  /** These two are for an atom whose radial functions are not hydrogen's. */
  readonly valenceShell?: ValenceShell;
  readonly overlaps?: Overlaps;
}

export const STATE_DEFAULTS: StateSettings = {
  ...HYDROGEN,
  form: "complex",
  time: 0,
  unit: "bohr",
};

/**
 * Reads one state, by this grammar:
 *
 *     sum     = product, { ("+" | "-"), product }
 *     product = factor, { ("*" | "/"), factor | ket }
 *     factor  = { "+" | "-" }, primary, [ "@(", sum, ",", sum, ",", sum, ")" ]
 *     primary = number | triple | name | hybrid | ket | function, "(", sum, ")" | "(", sum, ")"
 *     ket     = "|", (triple | name | hybrid), ">" | "ψ", (triple | name | hybrid)
 */
export function parseState(text: string, settings: StateSettings = STATE_DEFAULTS): State {
  const scanner = scannerFor(text);
  const value = sum({ scanner, settings, depth: 0, inCentre: false });
  if (!scanner.peek(/$/y)) scanner.fail(leftoverReason(scanner));
  if (!isSum(value)) return scanner.fail(`a number is not a state: ${EXAMPLES}`, 0);
  return scanner.blaming(0, () => superposition(value, settings, settings.time, settings.overlaps));
}

/** A subshell runs from m = −l up in tables and file names, and as in books in pictures. */
export type SubshellOrder = "rising" | "textbook";

/** Reads one state, a subshell as its real orbitals, or a whole set of hybrids: sp3:all. */
export function parseStates(
  text: string,
  settings: StateSettings = STATE_DEFAULTS,
  order: SubshellOrder = "rising",
): State[] {
  const hybrids = readHybridSet(scannerFor(text), settings.valenceShell);
  if (hybrids) return hybrids.map((name) => parseState(name, settings));
  const orbitals = readSubshell(scannerFor(text), settings.valenceShell);
  if (!orbitals) return [parseState(text, settings)];
  return (order === "textbook" ? inTextbookOrder(orbitals) : orbitals).map((orbital) => ({
    ...orbitalState(orbital, settings),
    time: settings.time,
  }));
}

const EXAMPLES = "use a name such as 2px, a triple such as 3,2,-1 or a hybrid such as sp3";

function scannerFor(text: string): Scanner {
  const [scanner, most] = [new Scanner(text), LIMITS.expressionLength];
  if (text.length > most) scanner.fail(`a state is limited to ${most} characters`, most);
  return scanner;
}

function leftoverReason(scanner: Scanner): string {
  if (scanner.peek(/\)/y)) return "this bracket was never opened";
  if (scanner.peek(/,/y))
    return "a triple is three whole numbers, as in 3,2,-1, and a fraction has a point, as in 0.6";
  return "expected +, -, * or / here";
}

interface Reading {
  readonly scanner: Scanner;
  readonly settings: StateSettings;
  /** How many brackets are open. */
  readonly depth: number;
  /** Among a centre's coordinates, 0,0,1 is not a triple. */
  readonly inCentre: boolean;
}

function sum(reading: Reading): Value {
  const { scanner } = reading;
  let value = product(reading);
  // The sign is left for the next factor to take.
  while (scanner.peek(/[+-]/y)) {
    const [place, right] = [scanner.place(), product(reading)];
    value = scanner.blaming(place, () => added(value, right));
  }
  return value;
}

function product(reading: Reading): Value {
  const { scanner } = reading;
  let value = factor(reading);
  // A ket needs no sign after its coefficient: 0.6|1s>.
  while (scanner.peek(/[*/|ψ]|psi/y)) {
    const place = scanner.place();
    const operation = scanner.take(/[*/]/y)?.[0] === "/" ? divided : multiplied;
    const right = factor(reading);
    value = scanner.blaming(place, () => operation(value, right));
  }
  return value;
}

function factor(reading: Reading): Value {
  const { scanner } = reading;
  const minuses = (scanner.take(/[+\-\s]*/y)?.[0] ?? "").split("-").length - 1;
  const value = multiplied(complex((-1) ** minuses), primary(reading));
  const place = scanner.place();
  if (!scanner.take(/@/y)) return value;
  const by = centre(reading);
  return scanner.blaming(place, () => moved(value, by));
}

function centre(outer: Reading): Vector {
  const { scanner, settings } = outer;
  const reason = "a centre is three real numbers in brackets, as in 1s@(0,0,0.7)";
  const reading = { ...deeper(outer), inCentre: true };
  const [x, y, z] = ["(", ",", ","].map((sign) => {
    scanner.expect(sign, reason);
    const [place, value] = [scanner.place(), sum(reading)];
    if (isSum(value) || value.im !== 0) return scanner.fail(reason, place);
    return value.re * BOHRS_PER[settings.unit];
  });
  scanner.expect(")", reason);
  return [x, y, z];
}

function deeper(reading: Reading): Reading {
  const most = LIMITS.expressionDepth;
  if (reading.depth >= most) reading.scanner.fail(`brackets are limited to ${most} deep`);
  return { ...reading, depth: reading.depth + 1 };
}

const NUMBER = /((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(i?)(?![\w.])/y;

/** 7i is the subshell, unless it is multiplied or in brackets, where only a number makes sense. */
const SUBSHELL_I = /([7-9]|[1-9]\d+)i(?!\s*[*/)])/y;

function primary(reading: Reading): Value {
  const { scanner, settings, depth, inCentre } = reading;
  const place = scanner.place();
  const named =
    scanner.peek(/\d+(\s*,\s*[+-]?\d+\s*,|\s+\d+\s+[+-]?\d)/y) ||
    (depth === 0 && scanner.peek(SUBSHELL_I));
  const number = named && !inCentre ? undefined : scanner.take(NUMBER);
  if (number) {
    const size = Number(number[1]);
    return scanner.blaming(place, () => finite(number[2] ? complex(0, size) : complex(size)));
  }
  if (scanner.take(/i(?!\w)/y)) return complex(0, 1);
  if (scanner.take(/(pi|π)(?!\w)/y)) return complex(Math.PI);
  const call = scanner.take(/(sqrt|exp|cos|sin)(?=\s*\()|√(?=\s*[\d.(])/y);
  if (call) {
    const argument = primary(reading);
    if (isSum(argument)) return scanner.fail(`${call[0]} takes a number, not an orbital`, place);
    return scanner.blaming(place, () => finite(FUNCTIONS[call[1] ?? "sqrt"](argument)));
  }
  if (scanner.peek(/\(/y)) return bracketed(deeper(reading));
  const ket =
    readKet(scanner, settings.form, settings.valenceShell) ??
    scanner.fail(`expected an orbital or a number here: ${EXAMPLES}`);
  return [{ ket, coefficient: complex(1), centre: ORIGIN }];
}

function bracketed(reading: Reading): Value {
  const { scanner } = reading;
  scanner.expect("(");
  const value = sum(reading);
  scanner.expect(")", scanner.peek(/$/y) ? "a bracket is still open" : leftoverReason(scanner));
  return value;
}
