import { InputError } from "../../../base/errors.js";
import { LIMITS } from "../../../base/limits.js";
import { SUBSHELL_LETTERS } from "../../../hydrogen/names.js";
import type { ValenceShell } from "../../../hydrogen/parse-name.js";
import { parseStates, STATE_DEFAULTS } from "../../../hydrogen/parse-state.js";
import { soleOrbital } from "../../../hydrogen/state.js";
import { grouped, optional, type ValuesOf } from "../../../options/option.js";
import { integer, range } from "../../../options/types.js";
import type { Named, NamedOrbitals } from "./selection.js";

const MOST_N = LIMITS.n.values;
const DEFAULT_NMAX = 7;

const shells = range(1, MOST_N);

export const ORBITAL_OPTIONS = grouped("Selection", {
  nmax: optional(
    "--nmax <n>",
    `every shell up to this one (default: ${DEFAULT_NMAX})`,
    integer(1, MOST_N),
  ),
  n: optional("-n <range>", "shells, such as 3, 1..7 or 1,3,5..7", shells),
  l: optional(
    "-l <range>",
    "subshells, such as 0..2 or s,p",
    range(0, MOST_N - 1, SUBSHELL_LETTERS),
  ),
  m: optional("-m <range>", "values of m, such as -2..2", range(1 - MOST_N, MOST_N - 1)),
});

/** "4" or "2..4" */
export const SHELLS = /^\s*[+-]?\d+(\.\.\d+)?\s*$/;

function namedBy(word: string, valenceShell?: ValenceShell): Named[] {
  if (SHELLS.test(word)) {
    try {
      return shells(word).map((n) => ({ n }));
    } catch (error) {
      throw new InputError(
        `${word} is not a shell: ${(error as Error).message}; an orbital has commas: 3,2,-1`,
      );
    }
  }
  const states = parseStates(word, { ...STATE_DEFAULTS, valenceShell });
  const orbital = soleOrbital(states[0]);
  if (!orbital || states[0].terms[0].centre.some(Boolean)) {
    throw new InputError(
      `an atlas holds single orbitals, and ${word} is none: draw it with slice, cloud or surface`,
    );
  }
  const { n, l, m, form } = orbital;
  if (states.length > 1 || l === 0) return [{ n, l }];
  return [{ n, l, m, realOnly: form === "real" }];
}

/** Names and ranges narrow each other: `render 4 5 -l d` is 4d and 5d. */
export function namedOrbitals(
  operands: readonly string[],
  { nmax, n, l, m }: ValuesOf<typeof ORBITAL_OPTIONS>,
  valenceShell?: ValenceShell,
): NamedOrbitals {
  const named: Named[] =
    operands.length > 0
      ? operands.flatMap((word) => namedBy(word, valenceShell))
      : (n ?? shells(`1..${nmax ?? DEFAULT_NMAX}`)).map((shell) => ({ n: shell }));
  const names = named.filter((name) => name.n <= (nmax ?? MOST_N) && (n?.includes(name.n) ?? true));
  if (names.length === 0)
    throw new InputError("the names, -n and --nmax have no shell in common: use only one of them");
  return { names, l, m };
}
