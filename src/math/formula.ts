import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { suggestion } from "../base/wording.js";
import { erf, erfc } from "./error-function.js";

export type Formula = (x: number) => number;
type Operation = (a: number, b: number) => number;

const { abs, acos, asin, atan, cos, cosh, exp, floor, log, log10, max, min, sign } = Math;
const { sin, sinh, sqrt, tan, tanh } = Math;

/** Most powers are squares, for which `**` is several times slower. */
const raised: Operation = (base, exponent) => (exponent === 2 ? base * base : base ** exponent);

/** Each takes as many arguments as its `length`. */
const FUNCTIONS = new Map<string, Operation>(
  Object.entries({
    ...{ abs, sqrt, exp, log, ln: log, log10, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh },
    sech: (a: number) => 1 / cosh(a),
    step: (a: number) => (1 + sign(a)) / 2,
    ...{ erf, erfc, sign, floor, min, max, pow: Math.pow },
  }),
);

const VALUES = new Map<string, Formula>([
  ["x", (x) => x],
  ["r", (x) => x],
  ["pi", () => Math.PI],
  ["π", () => Math.PI],
  ["e", () => Math.E],
]);

const COMPARISONS = new Map<string, Operation>([
  ["<", (a, b) => +(a < b)],
  ["<=", (a, b) => +(a <= b)],
  [">", (a, b) => +(a > b)],
  [">=", (a, b) => +(a >= b)],
]);

const TOKEN = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|[a-z_]\w*|[<>]=|\S/gu;
const isNumber = (token: string): boolean => /^\.?\d/.test(token);
const isName = (token: string): boolean => /^[a-z_π]/.test(token);

/** A formula's numbers, names and signs. A unit is one token, even cm-1 or kj/mol. */
export function tokensOf(text: string, units: readonly string[]): string[] {
  const whole = units.map((unit) => `${unit.replace("^", "\\^")}(?!\\w)`);
  const plain = text
    .toLowerCase()
    .replace(/^\s*v(\([xr]\))?\s*=/, "")
    .replace(/⁻?[⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize("NFKC")}`)
    .replaceAll("**", "^")
    .replaceAll("−", "-")
    .replace(/[·×]/g, "*");
  return plain.match(new RegExp([...whole, TOKEN.source].join("|"), "gu")) ?? [];
}

/**
 * Reads a formula in x into a function, without ever running the text. −x^2 is −(x^2), 2x is 2*x,
 * a comparison is 1 or 0 and may be chained (0 < x < 1), and `test ? a : b` chooses.
 * `units` are factors, named in lower case, that cling to the number before them: x/5nm is x/(5*nm).
 */
export function parseFormula(
  text: string,
  units: ReadonlyMap<string, number> = new Map(),
): Formula {
  if (text.length > LIMITS.expressionLength)
    throw new InputError(`a formula may have at most ${LIMITS.expressionLength} characters`);
  const tokens = tokensOf(text, [...units.keys()]);
  let [place, depth] = [0, 0];
  const next = (): string => tokens[place] ?? "";
  const accept = (token: string): boolean => next() === token && ++place > 0;
  const refuse = (wanted: string): never => {
    const found = next() === "" ? "ends" : `has ${JSON.stringify(next().slice(0, 20))}`;
    const hint = next() === "," ? "; decimals take a point" : "";
    throw new InputError(`the formula ${found} where it needs ${wanted}${hint}`);
  };
  const expect = (token: string): unknown => accept(token) || refuse(JSON.stringify(token));
  const nested = (parse: () => Formula): Formula => {
    if (++depth > LIMITS.expressionDepth)
      throw new InputError(`a formula may be nested at most ${LIMITS.expressionDepth} deep`);
    const inner = parse();
    depth--;
    return inner;
  };

  function choice(): Formula {
    const test = comparison();
    if (!accept("?")) return test;
    const yes = nested(choice);
    expect(":");
    const no = nested(choice);
    return (x) => (test(x) ? yes(x) : no(x));
  }

  function comparison(): Formula {
    let left = sum();
    const tests: Formula[] = [];
    for (let compare = COMPARISONS.get(next()); compare; compare = COMPARISONS.get(next())) {
      place++;
      const [a, b, holds] = [left, sum(), compare];
      tests.push((x) => holds(a(x), b(x)));
      left = b;
    }
    return tests.length > 0 ? (x) => +tests.every((test) => test(x)) : left;
  }

  function sum(): Formula {
    const terms = [product()];
    while (next() === "+" || next() === "-") terms.push(product());
    return terms.length > 1 ? (x) => terms.reduce((total, term) => total + term(x), 0) : terms[0];
  }

  function product(): Formula {
    const factors = [{ of: signed(), divides: false }];
    for (;;) {
      if (accept("*")) factors.push({ of: signed(), divides: false });
      else if (accept("/")) factors.push({ of: signed(), divides: true });
      else if (isName(next()) || units.has(next()) || next() === "(")
        factors.push({ of: signed(), divides: false });
      else break;
    }
    if (factors.length === 1) return factors[0].of;
    return (x) =>
      factors.reduce((all, { of, divides }) => (divides ? all / of(x) : all * of(x)), 1);
  }

  function signed(unsigned = measure): Formula {
    if (accept("+")) return nested(() => signed(unsigned));
    if (!accept("-")) return unsigned();
    const inner = nested(() => signed(unsigned));
    return (x) => -inner(x);
  }

  function measure(): Formula {
    const counts = isNumber(next());
    const amount = power();
    if (!(counts && units.has(next()))) return amount;
    const unit = power();
    return (x) => amount(x) * unit(x);
  }

  function power(): Formula {
    const base = operand();
    if (!accept("^")) return base;
    // An exponent takes no unit: x^2 eV is (x^2)*eV.
    const exponent = nested(() => signed(power));
    return (x) => raised(base(x), exponent(x));
  }

  function operand(): Formula {
    const token = next();
    const size = units.get(token);
    if (size !== undefined && accept(token)) return () => size;
    if (!(isNumber(token) || isName(token) || token === "(" || token === "|"))
      return refuse("a number, x or a function");
    place++;
    if (isNumber(token)) {
      const value = Number(token);
      return () => value;
    }
    if (isName(token)) return VALUES.get(token) ?? call(token);
    const inner = nested(choice);
    expect(token === "(" ? ")" : "|");
    return token === "(" ? inner : (x) => abs(inner(x));
  }

  function call(name: string): Formula {
    const apply = FUNCTIONS.get(name);
    if (!apply) {
      const [shown, names] = [name.slice(0, 20), [...FUNCTIONS.keys()]];
      throw new InputError(
        `"${shown}" is unknown${suggestion(shown, names)}: use x, pi, e and ${names.join(", ")}${units.size > 0 ? ", or a unit such as nm or eV" : ""}`,
      );
    }
    expect("(");
    const first = nested(choice);
    const second = apply.length === 2 && expect(",") ? nested(choice) : () => 0;
    expect(")");
    return (x) => apply(first(x), second(x));
  }

  const formula = choice();
  return next() === "" ? formula : refuse("an operator such as + or *");
}
