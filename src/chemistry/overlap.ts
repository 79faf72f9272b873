import { squaredDistance } from "./bonds.js";
import { type Atom, type Basis, MOLECULE_LIMITS, type Shell } from "./model.js";
import { MONOMIALS, shellPolynomials } from "./shells.js";

/** Two s primitives are left out where their product has fallen by e to this power. */
const NEGLIGIBLE = 23;

const SIDE = MOLECULE_LIMITS.l + 1;
const TABLE = SIDE * SIDE;
/** For each axis, ∫ (x − A)ⁱ (x − B)ʲ over the product of two primitives, relative to i = j = 0. */
const moments = new Float64Array(3 * TABLE);
const block = new Float64Array(MONOMIALS[MOLECULE_LIMITS.l].length ** 2);
const POWERS = MONOMIALS.map((monomials) => Uint8Array.from(monomials.flat()));

/**
 * ⟨ψᵢ|ψⱼ⟩ within each group of orbitals, as rows. The overlap matrix is screened and never stored:
 * each block is applied to all the orbitals as it is made.
 */
export function orbitalOverlaps(
  basis: Basis,
  groups: readonly (readonly Float64Array[])[],
): number[][][] {
  const orbitals = groups.flat();
  const width = orbitals.length;
  const starts = [0];
  for (const { l } of basis.shells) starts.push(starts[starts.length - 1] + MONOMIALS[l].length);
  const weights = monomialWeights(basis.shells, starts, orbitals);
  const lower = lowerProduct(basis, starts, weights, width);
  const overlap = (i: number, j: number): number => {
    let sum = 0;
    for (let row = 0; row < weights.length; row += width)
      sum += weights[row + i] * lower[row + j] + weights[row + j] * lower[row + i];
    return sum;
  };
  let next = 0;
  return groups.map((group) => {
    const first = next;
    next += group.length;
    return group.map((_, i) => group.map((_, j) => overlap(first + i, first + j)));
  });
}

/** A row for each monomial of each shell, and a column for each orbital. */
function monomialWeights(
  shells: readonly Shell[],
  starts: readonly number[],
  orbitals: readonly Float64Array[],
): Float64Array {
  const width = orbitals.length;
  const weights = new Float64Array(starts[shells.length] * width);
  let index = 0;
  shells.forEach((shell, s) => {
    for (const polynomial of shellPolynomials(shell)) {
      for (let m = 0; m < polynomial.length; m++)
        for (let o = 0; polynomial[m] !== 0 && o < width; o++)
          weights[(starts[s] + m) * width + o] += polynomial[m] * orbitals[o][index];
      index++;
    }
  });
  return weights;
}

/** L · weights, where the overlap matrix of the monomials is L + Lᵀ. */
function lowerProduct(
  { atoms, shells }: Basis,
  starts: readonly number[],
  weights: Float64Array,
  width: number,
): Float64Array {
  const product = new Float64Array(weights.length);
  const shellsOn = atoms.map((): number[] => []);
  const widest = atoms.map(() => Infinity);
  shells.forEach(({ atom, exponents }, s) => {
    shellsOn[atom].push(s);
    widest[atom] = Math.min(widest[atom], ...exponents);
  });
  for (let a = 0; a < atoms.length; a++)
    for (let b = 0; b <= a; b++) {
      const decay = squaredDistance(atoms[a], atoms[b]) / (1 / widest[a] + 1 / widest[b]);
      if (decay > NEGLIGIBLE + 2 * MOLECULE_LIMITS.l) continue;
      for (const s of shellsOn[a])
        for (const t of shellsOn[b])
          if ((a > b || t <= s) && fillBlock(shells[s], atoms[a], shells[t], atoms[b]))
            applyBlock(product, weights, width, starts, s, t);
    }
  return product;
}

function applyBlock(
  product: Float64Array,
  weights: Float64Array,
  width: number,
  starts: readonly number[],
  s: number,
  t: number,
): void {
  let entry = 0;
  for (let row = starts[s] * width; row < starts[s + 1] * width; row += width)
    for (let column = starts[t] * width; column < starts[t + 1] * width; column += width) {
      const overlap = block[entry++] * (s === t ? 0.5 : 1);
      for (let o = 0; o < width; o++) product[row + o] += overlap * weights[column + o];
    }
}

/** The overlaps of two shells' monomials. False if they are all negligible. */
function fillBlock(left: Shell, leftAtom: Atom, right: Shell, rightAtom: Atom): boolean {
  const rows = POWERS[left.l];
  const columns = POWERS[right.l];
  const separation = squaredDistance(leftAtom, rightAtom);
  let filled = false;
  for (let i = 0; i < left.exponents.length; i++)
    for (let j = 0; j < right.exponents.length; j++) {
      const alpha = left.exponents[i];
      const beta = right.exponents[j];
      const inverse = 1 / (alpha + beta);
      const decay = alpha * beta * inverse * separation;
      if (decay > NEGLIGIBLE + left.l + right.l) continue;
      if (!filled) block.fill(0, 0, (rows.length * columns.length) / 9);
      filled = true;
      const volume = Math.PI * inverse * Math.sqrt(Math.PI * inverse);
      const weight = left.weights[i] * right.weights[j] * volume * Math.exp(-decay);
      for (let axis = 0; axis < 3; axis++) {
        const step = (rightAtom.position[axis] - leftAtom.position[axis]) * inverse;
        fillMoments(axis * TABLE, left.l, right.l, beta * step, -alpha * step, inverse / 2);
      }
      let entry = 0;
      for (let r = 0; r < rows.length; r += 3)
        for (let c = 0; c < columns.length; c += 3)
          block[entry++] +=
            weight *
            moments[rows[r] * SIDE + columns[c]] *
            moments[TABLE + rows[r + 1] * SIDE + columns[c + 1]] *
            moments[2 * TABLE + rows[r + 2] * SIDE + columns[c + 2]];
    }
  return filled;
}

/** The Obara–Saika recurrence. The product's centre lies `fromLeft` and `fromRight` past the atoms. */
function fillMoments(
  start: number,
  leftL: number,
  rightL: number,
  fromLeft: number,
  fromRight: number,
  variance: number,
): void {
  moments[start] = 1;
  for (let i = 0; i <= leftL; i++) {
    const row = start + i * SIDE;
    if (i > 0) moments[row] = fromLeft * moments[row - SIDE];
    if (i > 1) moments[row] += variance * (i - 1) * moments[row - 2 * SIDE];
    for (let j = 1; j <= rightL; j++) {
      let moment = fromRight * moments[row + j - 1];
      if (i > 0) moment += variance * i * moments[row - SIDE + j - 1];
      if (j > 1) moment += variance * (j - 1) * moments[row + j - 2];
      moments[row + j] = moment;
    }
  }
}
