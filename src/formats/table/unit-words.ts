export type ColumnDimension = "length" | "energy" | "angle";

/** A unit as a table may spell it. */
export interface UnitWord {
  /** Its name in UNITS or else its usual one; "au" for atomic units. */
  readonly name: string;
  /** Atomic units have none of their own. */
  readonly dimension?: ColumnDimension;
}

const PER_MOLE = "[/ _·.*]?mole?(?:\\^?-1)?";

/** Those that no reader takes are here too, so that they are refused and not passed over. */
const PATTERNS: Record<ColumnDimension, Record<string, string>> = {
  energy: {
    hartree: "hartrees?|e_?h|ha",
    eV: "evs?|electron[ -]?volts?",
    meV: "mev",
    "cm-1": "cm(?:\\^|\\*\\*)?[{(]?-1|1/?cm|/cm|inv[ _]?cm|wave ?numbers?|kaysers?",
    "kJ/mol": `kj${PER_MOLE}`,
    "kcal/mol": `kcal${PER_MOLE}`,
    THz: "thz",
    J: "joules?|j",
    Ry: "ry|ryd|rydbergs?",
    K: "kelvins?|k",
    mEh: "m(?:illi)?-?hartrees?|me?_?h|mha",
    other: "[kgμu]ev|kcal|kj|aj|[kmg]?hz|ergs?",
  },
  length: {
    bohr: "bohrs?|a_?0",
    angstrom: "[aå]ngstr(?:oe?|ö|ø)ms?|[aå]ngs?|aa|å|a",
    pm: "pm|picomet(?:er|re)s?",
    nm: "nm|nanomet(?:er|re)s?",
    m: "met(?:er|re)s?|m",
    other: "[fμumc]m|microns?",
  },
  angle: { deg: "deg(?:rees?|s)?|°", rad: "rad(?:ians?|s)?", other: "mrad" },
};

const SPELLINGS: readonly (UnitWord & { pattern: string })[] = [
  { name: "au", pattern: "a\\.? ?u\\.?|atomic units?" },
  ...Object.entries(PATTERNS).flatMap(([dimension, units]) =>
    Object.entries(units).map(([name, pattern]) => ({
      name,
      pattern,
      dimension: dimension as ColumnDimension,
    })),
  ),
];

const WHOLE = SPELLINGS.map(({ pattern }) => new RegExp(`^(?:${pattern})$`, "iu"));
const ANY = new RegExp(
  `(?<!\\p{L})(?:${SPELLINGS.map(({ pattern }) => pattern).join("|")})(?![\\p{L}\\d])`,
  "giu",
);

const plain = (text: string): string => text.normalize("NFKC").replace(/[−–]/g, "-");

/** The unit that the whole of a text spells, if any. */
export function unitNamed(text: string): UnitWord | undefined {
  const word = plain(text);
  return SPELLINGS.find((_, i) => WHOLE[i].test(word));
}

/** The units that a text mentions, as typed, and its other words, in lower case. */
export function wordsOf(text: string): { units: string[]; others: string[] } {
  const line = plain(text);
  const others = line.replace(ANY, " ").toLowerCase();
  return { units: line.match(ANY) ?? [], others: others.match(/[\p{L}\d]+/gu) ?? [] };
}

/** A, K, J and m are as often a name or an article as a unit. */
export const isOneLetter = (word: string): boolean => /^[a-z]$/i.test(word);
