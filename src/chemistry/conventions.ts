// The ways in which programs write the same orbitals, and how each becomes the canonical one.
import { InputError } from "../base/errors.js";
import { listed, suggestion } from "../base/wording.js";
import type { Shell } from "./model.js";
import {
  basisSize,
  cartesianNorm,
  MONOMIALS,
  magneticNumber,
  monomialIndex,
  oddFactorial,
  type Powers,
  primitiveNorm,
  type ShellShape,
  squaredNorm,
} from "./shells.js";

export type WavefunctionFormat = "molden" | "fchk";

/** Each field is a departure from the format's specification. */
export interface Convention {
  readonly name: string;
  /** Who writes it. */
  readonly writers: string;
  /** The contraction's weights already hold each primitive's norm. */
  readonly raw?: boolean;
  /** The norm of a Cartesian function from d up, which should be 1. */
  readonly cartesian?: (powers: Powers, l: number) => number;
  readonly negated?: (l: number, m: number) => boolean;
  /** d+1 and d−1 change places. */
  readonly exchanged?: boolean;
  /** Cartesian g runs as in Molden files, whatever the format. */
  readonly moldenOrder?: boolean;
}

const orcaSigns = (_l: number, m: number): boolean => Math.abs(m) === 3 || Math.abs(m) === 4;

/** Where the orbitals fit several, the first is taken. */
export const CONVENTIONS: readonly Convention[] = [
  { name: "standard", writers: "Gaussian, Molpro, Q-Chem, PySCF, Molcas, Psi4 and most others" },
  { name: "molden-order", writers: "Psi4 1.3, in fchk files with Cartesian g", moldenOrder: true },
  {
    name: "axis",
    writers: "Psi4 1.3 and MRCC, with Cartesian functions",
    cartesian: (powers) => 1 / cartesianNorm(powers),
  },
  { name: "turbomole", writers: "Turbomole", cartesian: (_, l) => Math.sqrt(oddFactorial(l)) },
  {
    name: "cfour",
    writers: "CFOUR, ACES II, and Molcas with Cartesian functions",
    cartesian: (powers, l) => Math.sqrt(oddFactorial(l)) / cartesianNorm(powers),
  },
  { name: "orca-signs", writers: "converters that keep ORCA's signs", negated: orcaSigns },
  { name: "raw", writers: "xtb, and Psi4 before 1.0", raw: true },
  { name: "orca", writers: "ORCA", raw: true, negated: orcaSigns },
  { name: "crystal", writers: "CRYSTAL", raw: true, negated: (l) => l === 3 },
  { name: "nbo", writers: "NBO 6", raw: true, exchanged: true },
];

export function conventionNamed(text: string): Convention {
  const found = CONVENTIONS.find(({ name }) => name === text.toLowerCase());
  if (found) return found;
  const names = CONVENTIONS.map(({ name }) => name);
  throw new InputError(
    `there is no convention ${JSON.stringify(text)}${suggestion(text, names)}: choose ${listed(names, "or")}`,
  );
}

/** The weights of the bare Gaussians, before the contraction is normalised. */
export function withPrimitiveNorms(shell: Shell): Shell {
  const { l, exponents, weights } = shell;
  return { ...shell, weights: weights.map((weight, i) => weight * primitiveNorm(exponents[i], l)) };
}

/** A shell as written becomes one of norm 1, without the primitives that have no weight. */
export function canonicalShell(written: Shell, { raw }: Convention): Shell {
  const shell = raw ? written : withPrimitiveNorms(written);
  const norm = Math.sqrt(squaredNorm(shell));
  return {
    ...shell,
    exponents: shell.exponents.filter((_, i) => shell.weights[i] !== 0),
    weights: shell.weights.filter((weight) => weight !== 0).map((weight) => weight / norm),
  };
}

const MOLDEN_ORDER = [
  "",
  "x y z",
  "xx yy zz xy xz yz",
  "xxx yyy zzz xyy xxy xxz xzz yzz yyz xyz",
  "xxxx yyyy zzzz xxxy xxxz xyyy yyyz xzzz yzzz xxyy xxzz yyzz xxyz xyyz xyzz",
].map((line) =>
  line.split(" ").map((word): Powers => {
    const count = (letter: string): number => word.split(letter).length - 1;
    return [count("x"), count("y"), count("z")];
  }),
);

/** For each function of a shell as written: its canonical place, and its coefficient's factor. */
function shellMapping(
  { l, pure }: ShellShape,
  { cartesian, negated, exchanged, moldenOrder }: Convention,
  format: WavefunctionFormat,
): [place: number, factor: number][] {
  if (pure)
    return Array.from({ length: 2 * l + 1 }, (_, i) => [
      exchanged && l === 2 && Math.abs(magneticNumber(i)) === 1 ? 3 - i : i,
      negated?.(l, magneticNumber(i)) ? -1 : 1,
    ]);
  const asMolden = l < 4 || (l === 4 && (format === "molden" || moldenOrder));
  return (asMolden ? MOLDEN_ORDER[l] : MONOMIALS[l].toReversed()).map((powers) => [
    monomialIndex(powers),
    l > 1 && cartesian ? cartesian(powers, l) : 1,
  ]);
}

export interface Conversion {
  /** The same for conventions that treat the coefficients of this basis alike. */
  readonly key: string;
  /** Makes coefficients canonical, in place. */
  convert(coefficients: Float64Array): Float64Array;
}

export function conversion(
  shells: readonly ShellShape[],
  convention: Convention,
  format: WavefunctionFormat,
): Conversion {
  const size = basisSize(shells);
  const places = new Int32Array(size);
  const factors = new Float64Array(size);
  const written = new Float64Array(size);
  const mappings: ReturnType<typeof shellMapping>[] = [];
  let start = 0;
  for (const shell of shells) {
    const shape = 2 * shell.l + Number(shell.pure);
    mappings[shape] ??= shellMapping(shell, convention, format);
    for (let i = 0; i < mappings[shape].length; i++) {
      places[start + i] = start + mappings[shape][i][0];
      factors[start + i] = mappings[shape][i][1];
    }
    start += mappings[shape].length;
  }
  return {
    key: mappings.join(";"),
    convert(coefficients) {
      written.set(coefficients);
      for (let i = 0; i < size; i++) coefficients[places[i]] = written[i] * factors[i];
      return coefficients;
    },
  };
}
