import { base64 } from "./build/gaussians.js";
import { instantiate } from "./instantiate.js";

/** A polynomial of up to `degree`, at most 5, times exp(−exponent · r²), about a centre. */
export interface Primitive {
  readonly centre: readonly number[];
  readonly exponent: number;
  readonly degree: number;
}

/** A sum of primitives, or the weighted squares of several sums of the same primitives. */
export interface GaussianField {
  readonly primitives: readonly Primitive[];
  /** A primitive is left out where it is smaller than this. */
  readonly cutoff: number;
  /** The weight of each sum's square. Without them there is one sum, which is not squared. */
  readonly squares?: readonly number[];
  /** Adds a sum's polynomials to zeros. Primitive p's is 1, x, y, z, xx, xy, xz, … from starts[p]. */
  addPolynomials(sum: number, into: Float32Array, starts: Int32Array): void;
}

/** Where the monomials of a degree begin in a polynomial. */
export const polynomialStart = (degree: number): number =>
  (degree * (degree + 1) * (degree + 2)) / 6;

/** Each is described where it is declared, in assembly/gaussians. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  release(): void;
  allocate(bytes: number): number;
  usePrimitives(records: number, count: number, polynomials: number, cutoff: number): void;
  useBox(first: number, nx: number, ny: number, nz: number, ...spacings: number[]): void;
  sumOnBox(values: number): void;
  sumOnPoints(values: number, points: number, count: number): void;
  addSquares(total: number, values: number, count: number, weight: number): void;
}

/** Values in the kernel at a time: its memory never shrinks. */
const BATCH = 1 << 21;
/** Doubles for a primitive: its centre, exponent, degree and polynomial's start. */
const RECORD = 6;

let instance: Kernel | undefined;

/** Loads a field. `run` gives `count` of its values, which `sum` adds up at the address it is given. */
function load({ primitives, cutoff, squares, addPolynomials }: GaussianField, capacity: number) {
  instance ??= instantiate<Kernel>(base64);
  const kernel = instance;
  const starts = new Int32Array(primitives.length + 1);
  primitives.forEach(({ degree }, p) => {
    starts[p + 1] = starts[p] + polynomialStart(degree + 1);
  });
  const size = starts[primitives.length];
  kernel.release();
  const records = kernel.allocate(8 * RECORD * primitives.length);
  const polynomials = kernel.allocate(4 * size);
  const values = kernel.allocate(4 * capacity);
  const total = squares ? kernel.allocate(4 * capacity) : values;
  const doubles = new Float64Array(kernel.memory.buffer, records);
  primitives.forEach(({ centre, exponent, degree }, p) => {
    doubles.set([centre[0], centre[1], centre[2], exponent, degree, starts[p]], RECORD * p);
  });
  kernel.usePrimitives(records, primitives.length, polynomials, cutoff);
  const floats = (address: number, count: number): Float32Array =>
    new Float32Array(kernel.memory.buffer, address, count);
  const run = (count: number, sum: (values: number) => void): Float32Array => {
    floats(values, count).fill(0);
    if (squares) floats(total, count).fill(0);
    (squares ?? [1]).forEach((weight, index) => {
      addPolynomials(index, floats(polynomials, size).fill(0), starts);
      sum(values);
      if (squares) kernel.addSquares(total, values, count, weight);
    });
    return floats(total, count);
  };
  return { kernel, floats, run };
}

/** The field at (i, j, k) times the spacings, with k running fastest. */
export function sampleOnBox(
  field: GaussianField,
  [nx, ny, nz]: readonly number[],
  spacings: readonly number[],
): Float32Array {
  const result = new Float32Array(nx * ny * nz);
  const slab = Math.min(nx, Math.ceil(BATCH / (ny * nz)));
  const { kernel, run } = load(field, slab * ny * nz);
  for (let first = 0; first < nx; first += slab) {
    const planes = Math.min(slab, nx - first);
    kernel.useBox(first, planes, ny, nz, ...spacings);
    result.set(run(planes * ny * nz, kernel.sumOnBox), first * ny * nz);
  }
  return result;
}

/** The field at each x, y, z of `points`, less `origin`. */
export function sampleOnPoints(
  field: GaussianField,
  points: ArrayLike<number>,
  origin: readonly number[],
): Float32Array {
  const result = new Float32Array(points.length / 3);
  const capacity = 4 * Math.ceil(Math.min(result.length, BATCH / 4) / 4);
  const { kernel, floats, run } = load(field, capacity);
  const address = kernel.allocate(12 * capacity);
  for (let first = 0; first < result.length; first += capacity) {
    const count = Math.min(capacity, result.length - first);
    // In fours: xxxx yyyy zzzz. The last point fills the last four.
    const fours = floats(address, 12 * Math.ceil(count / 4));
    for (let i = 0; 3 * i < fours.length; i++)
      for (let axis = 0; axis < 3; axis++)
        fours[12 * (i >> 2) + 4 * axis + (i & 3)] =
          points[3 * (first + Math.min(i, count - 1)) + axis] - origin[axis];
    result.set(
      run(count, (values) => kernel.sumOnPoints(values, address, count)),
      first,
    );
  }
  return result;
}
