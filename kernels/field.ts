import { floatsAt, graphics, setFloats, upload } from "./graphics.js";
import { type GridField, keepSplines, type Lattice, type Triple, voxelsOf } from "./voxels.js";

export type { GridField, Lattice, Triple };

/** A function of the radius, as cubics about knots that are evenly spaced in √r. */
export interface RadialTable {
  readonly cubics: Float32Array;
  /** The last knot's radius, from which on the function is zero. */
  readonly radius: number;
}

/** radial(r) · Q(z/r) · (cosine · Re w + sine · Im w), with w = ((x + iy)/r)^order, about `centre`. */
interface FieldTerm {
  readonly centre: Triple;
  readonly radial: RadialTable;
  /** Q starts at 1, and each pair (rise, fall) makes it rise·z·Q − fall·(the Q before). */
  readonly recurrence: readonly number[];
  readonly order: number;
  /** The real and imaginary parts of `cosine`, then of `sine`. */
  readonly weights: readonly number[];
}

export type TermField = readonly FieldTerm[];

/** A complex function of space in the form that the kernel evaluates, in single precision. */
export type Field = TermField | GridField;

export const isGrid = (field: Field): field is GridField => "counts" in field;

/** `gain` times a field. */
export interface Layer {
  readonly field: Field;
  readonly gain: number;
  /** Its isosurface is where this product has size 1, and is closed where a grid ends. */
  readonly capped?: boolean;
  /** Inside its isosurface it is taken over all layers of a lower rank, however large. Default: 0. */
  readonly rank?: number;
}

export interface Points {
  readonly x: Float32Array;
  readonly y: Float32Array;
  readonly z: Float32Array;
}

export interface Values {
  readonly re: Float32Array;
  readonly im: Float32Array;
}

export function tabulateRadial(
  radial: (r: number) => number,
  radius: number,
  knots: number,
): RadialTable {
  // Knot k's cubic passes through the function at k − ½, k, k + ¼ and k + ½.
  const at = (place: number): number => radial(radius * (place / knots) ** 2);
  const cubics = new Float32Array(4 * (knots + 1));
  let before = at(-0.5);
  for (let k = 0; k < knots; k++) {
    const [middle, quarter, after] = [at(k), at(k + 0.25), at(k + 0.5)];
    const bend = 2 * (after + before - 2 * middle);
    const chord = after - before;
    const twist = (16 * chord - 64 * (quarter - middle) + 4 * bend) / 3;
    cubics[4 * k] = middle;
    cubics[4 * k + 1] = chord - twist / 4;
    cubics[4 * k + 2] = bend;
    cubics[4 * k + 3] = twist;
    before = after;
  }
  return { cubics, radius };
}

/** Starts a new job in the kernel, with the largest of the layers as its field. `paint` only gives colours. */
export function loadLayers(layers: readonly Layer[], paint?: Layer): void {
  const kernel = graphics();
  const all = paint ? [...layers, paint] : layers;
  keepSplines(all.map(({ field }) => field).filter(isGrid));
  kernel.release();
  kernel.clearLayers();
  const ranked = [...all.entries()].sort(([, a], [, b]) => (b.rank ?? 0) - (a.rank ?? 0));
  for (const [i, { field, gain, capped = false, rank = 0 }] of ranked) {
    if (!isGrid(field)) addTerms(field, gain);
    const voxels = isGrid(field) ? voxelsOf(field, gain, capped) : 0;
    kernel.addLayer(i < layers.length ? i : -1, voxels, rank > 0);
  }
}

function addTerms(field: TermField, gain: number): void {
  const kernel = graphics();
  for (const { centre, radial, recurrence, order, weights } of field) {
    const lastKnot = radial.cubics.length / 4 - 1;
    kernel.addTerm(...centre);
    kernel.setRadial(upload(radial.cubics), lastKnot, (lastKnot * lastKnot) / radial.radius);
    kernel.setAngular(
      upload(recurrence),
      recurrence.length / 2,
      order,
      ...weights.map((weight) => weight * gain),
    );
  }
}

export const newPoints = (count: number): Points => ({
  x: new Float32Array(count),
  y: new Float32Array(count),
  z: new Float32Array(count),
});

const newValues = (count: number): Values => ({
  re: new Float32Array(count),
  im: new Float32Array(count),
});

function collect({ re, im }: Values, start: number, count: number): void {
  re.set(floatsAt("RE", count), start);
  im.set(floatsAt("IM", count), start);
}

/** Evaluates the loaded field at the points, and calls `use` while each batch is in the kernel's arrays. */
export function inBatches({ x, y, z }: Points, use: (start: number, count: number) => void): void {
  const kernel = graphics();
  for (let start = 0; start < x.length; start += kernel.BATCH.value) {
    const end = Math.min(x.length, start + kernel.BATCH.value);
    setFloats("X", x.subarray(start, end));
    setFloats("Y", y.subarray(start, end));
    setFloats("Z", z.subarray(start, end));
    kernel.evaluate(end - start);
    use(start, end - start);
  }
}

export function samplePoints(field: Field, points: Points): Values {
  const values = newValues(points.x.length);
  loadLayers([{ field, gain: 1 }]);
  inBatches(points, (start, count) => collect(values, start, count));
  return values;
}

export function sampleLattice(field: Field, { origin, steps, counts }: Lattice): Values {
  const kernel = graphics();
  const values = newValues(counts[0] * counts[1] * counts[2]);
  loadLayers([{ field, gain: 1 }]);
  setFloats("LATTICE", [origin, ...steps].flat());
  for (let i = 0, start = 0; i < counts[0]; i++) {
    for (let j = 0; j < counts[1]; j++, start += counts[2]) {
      for (let k = 0; k < counts[2]; k += kernel.BATCH.value) {
        const count = Math.min(counts[2] - k, kernel.BATCH.value);
        kernel.evaluateColumn(i, j, k, count);
        collect(values, start + k, count);
      }
    }
  }
  return values;
}
