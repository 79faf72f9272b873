import { InputError } from "../base/errors.js";
import { listed } from "../base/wording.js";
import { SUBSHELL_LETTERS } from "../hydrogen/names.js";
import {
  type Configuration,
  capacity,
  filled,
  findSubshell,
  HIGHEST_SHELL,
  NOBLE_GASES,
  type Occupation,
  type Subshell,
  splitCore,
  subshellText,
  withElectrons,
} from "./configuration.js";

/** As it is typed (3d6, Fe2+), or as it is printed (3d⁶, Fe²⁺). */
export type Notation = "plain" | "superscript";

const [PLAIN, RAISED] = ["0123456789.+-", "⁰¹²³⁴⁵⁶⁷⁸⁹˙⁺⁻"];

/** A count of electrons or a charge, in one notation. */
export const inNotation = (text: string, notation: Notation): string =>
  notation === "plain" ? text : text.replace(/[\d.+-]/g, (sign) => RAISED[PLAIN.indexOf(sign)]);

/** Writes superscripts as "^…", with a space after them, and every dash as a minus sign. */
export const lowered = (text: string): string =>
  text
    .replace(/[⁰¹²³⁴-⁹⁺⁻]+(?:[˙·.][⁰¹²³⁴-⁹⁺⁻]+)?/g, (raised) => {
      return `^${raised.replace(/./g, (sign) => PLAIN[RAISED.indexOf(sign)] ?? ".")} `;
    })
    .replace(/[−–]/g, "-");

/** A count without an exponent, however small. */
export const countText = (count: number): string => count.toFixed(9).replace(/\.?0+$/, "");

/** "[Ar] 3d6 4s2" */
export function configurationText(
  configuration: Configuration,
  notation: Notation = "plain",
): string {
  const { core, outer } = splitCore(configuration);
  const words = outer.map(
    (subshell) => subshellText(subshell) + inNotation(countText(subshell.electrons), notation),
  );
  return (core ? [`[${core}]`, ...words] : words).join(" ");
}

/** Reads "[Ar] 3d6 4s1 4p1", also with superscripts, fractions or no spaces. A missing count is 1. */
export function parseConfiguration(text: string): Configuration {
  const [, core, rest] = /^\s*(?:\[([^\]]*)\])?(.*)$/s.exec(lowered(text)) as RegExpExecArray;
  const inner = core === undefined ? [] : nobleGasCore(core.trim());
  const outer = rest.split(/[\s,]+/).flatMap(occupationsIn);
  for (const subshell of outer) {
    const name = subshellText(subshell);
    if (findSubshell(inner, subshell))
      throw new InputError(`[${core}] already holds ${name}: start from a smaller core`);
    if (findSubshell(outer, subshell) !== subshell)
      throw new InputError(`the configuration has ${name} twice: give each subshell once`);
  }
  const configuration = outer.reduce((sum, one) => withElectrons(sum, one, one.electrons), inner);
  if (configuration.length === 0)
    throw new InputError(`the configuration has no electrons: write it like ${EXAMPLE}`);
  return configuration;
}

const EXAMPLE = '"[Ar] 3d6 4s1 4p1"';

function nobleGasCore(symbol: string): Configuration {
  const cores = Object.entries(NOBLE_GASES);
  const core = cores.find(([gas]) => gas.toLowerCase() === symbol.toLowerCase());
  if (core) return filled([], core[1]);
  const names = cores.map(([gas]) => `[${gas}]`);
  throw new InputError(
    `${JSON.stringify(`[${symbol}]`)} is not a noble-gas core: use ${listed(names, "or")}`,
  );
}

/** Where subshells run together, as in 3d104s2, the one digit before a letter is its n. */
const OCCUPATION = /(\d+)([a-z])(?:\^?(\d+?(?:\.\d+?)?))??(?=\d[a-z]|$)/gy;

function occupationsIn(word: string): Occupation[] {
  const matches = [...word.toLowerCase().matchAll(OCCUPATION)];
  const unread = matches.reduce((left, [match]) => left - match.length, word.length);
  if (unread !== 0 || matches.some(([, , letter]) => !SUBSHELL_LETTERS.includes(letter)))
    throw new InputError(
      `cannot read ${JSON.stringify(word)} in the configuration: write it like ${EXAMPLE}`,
    );
  return matches.map(([, n, letter, count = "1"]) => {
    const subshell = { n: Number(n), l: SUBSHELL_LETTERS.indexOf(letter) };
    checkSubshell(subshell);
    if (Number(count) > capacity(subshell.l))
      throw new InputError(
        `${subshellText(subshell)} holds at most ${capacity(subshell.l)} electrons, not ${count}`,
      );
    return { ...subshell, electrons: Number(count) };
  });
}

/** Refuses a subshell that does not exist, or that the solver cannot follow. */
export function checkSubshell({ n, l }: Subshell): void {
  if (n > HIGHEST_SHELL)
    throw new InputError(`an element's subshells go up to n = ${HIGHEST_SHELL}, not ${n}`);
  if (!(Number.isInteger(n) && Number.isInteger(l) && l >= 0 && l < n)) {
    const letter = SUBSHELL_LETTERS[l];
    throw new InputError(
      letter
        ? `there is no ${n}${letter} subshell: the first of its kind is ${l + 1}${letter}`
        : `there is no subshell with n = ${n} and l = ${l}: l goes from 0 to n − 1`,
    );
  }
}
