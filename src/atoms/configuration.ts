import { SUBSHELL_LETTERS } from "../hydrogen/names.js";

export interface Subshell {
  readonly n: number;
  readonly l: number;
}

export interface Occupation extends Subshell {
  /** Spread evenly over the subshell's orbitals. It may be a fraction. */
  readonly electrons: number;
}

/** The occupied subshells, each once, in the order of n and then l. */
export type Configuration = readonly Occupation[];

/** The highest n whose waves the solver's mesh follows. */
export const HIGHEST_SHELL = 12;

export const capacity = (l: number): number => 4 * l + 2;

/** "3d" */
export const subshellText = ({ n, l }: Subshell): string => `${n}${SUBSHELL_LETTERS[l]}`;

/** Takes off what adding decimal fractions leaves, so that 0.1 and 0.2 electrons are 0.3. */
export const roundedCount = (electrons: number): number => Math.round(electrons * 1e9) / 1e9;

export const electronCount = (configuration: Configuration): number =>
  roundedCount(configuration.reduce((sum, { electrons }) => sum + electrons, 0));

export const findSubshell = <Item extends Subshell>(
  items: readonly Item[],
  { n, l }: Subshell,
): Item | undefined => items.find((item) => item.n === n && item.l === l);

export const electronsIn = (configuration: Configuration, subshell: Subshell): number =>
  findSubshell(configuration, subshell)?.electrons ?? 0;

/** The configuration with so many electrons added to a subshell, or taken from it if negative. */
export function withElectrons(
  configuration: Configuration,
  { n, l }: Subshell,
  added: number,
): Configuration {
  const electrons = roundedCount(electronsIn(configuration, { n, l }) + added);
  return [...configuration.filter((other) => other.n !== n || other.l !== l), { n, l, electrons }]
    .filter((occupation) => occupation.electrons > 0)
    .sort((a, b) => a.n - b.n || a.l - b.l);
}

/** The subshells of the seven periods in the order of the Madelung rule: by n + l, and then by n. */
export const MADELUNG_ORDER: readonly Subshell[] = [1, 2, 3, 4, 5, 6, 7]
  .flatMap((n) => [0, 1, 2, 3].filter((l) => l < n && n + l <= 8).map((l) => ({ n, l })))
  .sort((a, b) => a.n + a.l - (b.n + b.l) || a.n - b.n);

/** Adds electrons to the first subshells that have room, by the Madelung rule. */
export function filled(configuration: Configuration, added: number): Configuration {
  let [result, left] = [configuration, added];
  for (const subshell of MADELUNG_ORDER) {
    const taken = Math.min(left, capacity(subshell.l) - electronsIn(result, subshell));
    if (taken > 0) result = withElectrons(result, subshell, taken);
    left -= taken;
  }
  return result;
}

/** The electrons of each noble gas. */
export const NOBLE_GASES = { He: 2, Ne: 10, Ar: 18, Kr: 36, Xe: 54, Rn: 86 } as const;

/** The largest noble-gas core that leaves something outside it, if any, and what is outside. */
export function splitCore(configuration: Configuration): { core?: string; outer: Configuration } {
  for (const [core, count] of Object.entries(NOBLE_GASES).reverse()) {
    if (count >= electronCount(configuration)) continue;
    const inner = filled([], count);
    if (inner.every((full) => electronsIn(configuration, full) === full.electrons))
      return { core, outer: configuration.filter((subshell) => !findSubshell(inner, subshell)) };
  }
  return { outer: configuration };
}

/**
 * The occupied subshells outside the noble-gas core, but for a full f under a later d or p, and a
 * full d under a later p: 3d 4s for zinc, 4s 4p for gallium, 5d 6s for platinum, 2s 2p for Na⁺.
 */
export function valenceSubshells(configuration: Configuration): Configuration {
  const { outer } = splitCore(configuration);
  const buried = ({ n, l, electrons }: Occupation): boolean =>
    l >= 2 &&
    electrons === capacity(l) &&
    outer.some((later) => later.l > 0 && later.l < l && later.n + later.l >= n + l);
  return outer.filter((subshell) => !buried(subshell));
}

/** The n that a name without one means: of the valence subshell with this l, or else the first empty one. */
export function valenceShell(configuration: Configuration, l: number): number {
  const highest = (subshells: Configuration): number | undefined =>
    subshells.findLast((subshell) => subshell.l === l)?.n;
  return highest(valenceSubshells(configuration)) ?? (highest(configuration) ?? l) + 1;
}
