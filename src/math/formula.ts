import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { suggestion } from "../base/wording.js";

export type Formula = (x: number) => number;
type Operation = (a: number, b: number) => number;

const { abs, acos, asin, atan, cos, cosh, exp, floor, log, log10, max, min, sign } = Math;
const { sin, sinh, sqrt, tan, tanh } = Math;

/** Each takes as many arguments as its `length`. */
const FUNCTIONS = new Map<string, Operation>(
  Object.entries({
    ...{ abs, sqrt, exp, log, ln: log, log10, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh },
    sech: (a: number) => 1 / cosh(a),
    step: (a: number) => (1 + sign(a)) / 2,
    ...{ sign, floor, min, max, pow: Math.pow },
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

const tokensOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/^\s*v(\([xr]\))?\s*=/, "")
    .replace(/[⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize("NFKC")}`)
    .replaceAll("**", "^")
    .replaceAll("−", "-")
    .replace(/[·×]/g, "*")
    .match(TOKEN) ?? [];

/**
 * Reads a formula in x into a function, without ever running the text. −x^2 is −(x^2), 2x is 2*x,
 * a comparison is 1 or 0 and may be chained (0 < x < 1), and `test ? a : b` chooses.
 */
export function parseFormula(text: string): Formula {
  if (text.length > LIMITS.expressionLength)
    throw new InputError(`a formula may have at most ${LIMITS.expressionLength} characters`);
  const tokens = tokensOf(text);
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
      else if (isName(next()) || next() === "(") factors.push({ of: signed(), divides: false });
      else break;
    }
    if (factors.length === 1) return factors[0].of;
    return (x) =>
      factors.reduce((all, { of, divides }) => (divides ? all / of(x) : all * of(x)), 1);
  }

  function signed(): Formula {
    if (accept("+")) return nested(signed);
    if (accept("-")) {
      const inner = nested(signed);
      return (x) => -inner(x);
    }
    const base = operand();
    if (!accept("^")) return base;
    const exponent = nested(signed);
    return (x) => base(x) ** exponent(x);
  }

  function operand(): Formula {
    const token = next();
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
        `"${shown}" is unknown${suggestion(shown, names)}: use x, pi, e and ${names.join(", ")}`,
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
