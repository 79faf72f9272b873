import { normalise, type Vector } from "../math/vector.js";
import { type Orbital, orbital } from "./orbital.js";

/** One hybrid: the way its big lobe points, and its shares of s, p and d character. */
interface Lobe {
  readonly towards: Vector;
  readonly shares: readonly [s: number, p: number, d: number];
}

const lobes = (shares: Lobe["shares"], ...directions: Vector[]): Lobe[] =>
  directions.map((direction) => ({ towards: normalise(direction), shares }));

const ROOT3 = Math.sqrt(3);
const TRIGONAL = lobes([1 / 3, 2 / 3, 0], [1, 0, 0], [-1, ROOT3, 0], [-1, -ROOT3, 0]);

export const HYBRID_SETS = {
  sp: { n: 2, lobes: lobes([1 / 2, 1 / 2, 0], [0, 0, 1], [0, 0, -1]) },
  sp2: { n: 2, lobes: TRIGONAL },
  sp3: { n: 2, lobes: lobes([1 / 4, 3 / 4, 0], [1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]) },
  sp3d: { n: 3, lobes: [...TRIGONAL, ...lobes([0, 1 / 2, 1 / 2], [0, 0, 1], [0, 0, -1])] },
  sp3d2: {
    n: 3,
    lobes: lobes(
      [1 / 6, 1 / 2, 1 / 3],
      [1, 0, 0],
      [-1, 0, 0],
      [0, 1, 0],
      [0, -1, 0],
      [0, 0, 1],
      [0, 0, -1],
    ),
  },
} as const;

export interface Hybrid {
  readonly set: keyof typeof HYBRID_SETS;
  /** From 1. Absent if none was named, which means the first. */
  readonly lobe?: number;
  /** The n of its s, p and d orbitals, where they are not all the set's own. */
  readonly shells?: readonly number[];
}

export const isHybrid = (ket: Orbital | Hybrid): ket is Hybrid => "set" in ket;

/** The real orbitals that a hybrid is made of, with weights whose squares add up to 1. */
export function hybridParts({
  set,
  lobe = 1,
  shells,
}: Hybrid): { orbital: Orbital; weight: number }[] {
  const { lobes } = HYBRID_SETS[set];
  const { towards, shares } = lobes[lobe - 1];
  const [x, y, z] = towards;
  // An s, a pz and a dz² orbital turned towards the lobe, in the real orbitals from m = −l up.
  const turned = [
    [1],
    [y, z, x],
    [
      ROOT3 * x * y,
      ROOT3 * y * z,
      (3 * z * z - 1) / 2,
      ROOT3 * x * z,
      (ROOT3 * (x * x - y * y)) / 2,
    ],
  ];
  return turned.flatMap((weights, l) =>
    weights.flatMap((part, i) => {
      const n = shells?.[l] ?? HYBRID_SETS[set].n;
      // R is positive at the nucleus, but the big lobe is made by its outermost shell.
      const weight = (-1) ** (n - l - 1) * Math.sqrt(shares[l]) * part;
      return weight === 0 ? [] : [{ orbital: orbital(n, l, i - l, "real"), weight }];
    }),
  );
}
