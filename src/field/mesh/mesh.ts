import { type Field, samplePoints } from "../../../kernels/field.js";
import { LIMITS } from "../../base/limits.js";
import type { RealForm } from "../../math/harmonics.js";
import { subtract, type Vector } from "../../math/vector.js";
import { histogramOf } from "../density-histogram.js";
import type { Drawable } from "../drawable.js";
import { crowdedStops, type Scalar, type Stops, sampleGrid } from "./grid.js";
import { joinedSolid } from "./join.js";
import { type Crossings, march } from "./marching-cubes.js";
import { evenStops, frameOf } from "./molecule.js";
import { placeVertices } from "./vertices.js";

/** A closed surface: every edge belongs to exactly two triangles. */
export interface Mesh {
  /** Where the positions are measured from, in Bohr radii: the middle of the nuclei. */
  readonly origin: Vector;
  /** x, y and z of each vertex, in Bohr radii. */
  readonly positions: Float32Array;
  /** x, y and z of each vertex's outward unit normal. */
  readonly normals: Float32Array;
  /** The phase of ψ at each vertex, as a share of a turn: 0 is positive and 0.5 negative. */
  readonly phases: Float32Array;
  /** Three vertices for each triangle, anticlockwise as seen from outside. */
  readonly indices: Uint32Array;
}

export interface MeshOptions {
  /** About how many points along each side of the grid. */
  readonly grid?: number;
  /** Ties the pieces into one solid, for printing. */
  readonly join?: boolean;
  /** Is told, a few times, about what share of the work is done. */
  readonly progress?: (share: number) => void;
}

/** The triangles number about 5 · n · grid²: this keeps them within memory. */
export const finestMeshGrid = (drawable: Drawable): number =>
  Math.min(LIMITS.grid.volume, Math.floor(Math.sqrt(2e6 / drawable.resolution.highestShell)));

function defaultGrid(drawable: Drawable, join: boolean): number {
  const centres = drawable.gridded
    ? 2 * Math.sqrt(drawable.nuclei.length + 1)
    : drawable.nuclei.length;
  const wanted = (join ? 113 : 65) + 8 * (drawable.resolution.highestShell + Math.floor(centres));
  return Math.min(wanted, 257, finestMeshGrid(drawable));
}

/** The surface of equal density that holds the share `enclose` of a state's probability. */
export function meshOf(drawable: Drawable, enclose: number, options: MeshOptions = {}): Mesh {
  return meshAtDensity(drawable, histogramOf(drawable).densityEnclosing(enclose), options);
}

/** The surface where |ψ|² = `density`, in a₀⁻³. */
export function meshAtDensity(
  drawable: Drawable,
  density: number,
  options: MeshOptions = {},
): Mesh {
  const { join = false, grid = defaultGrid(drawable, join) } = options;
  const origin = drawable.centre;
  const field = drawable.field(origin, Math.sqrt(density));
  const balls = drawable.support(origin);
  const nuclei = balls.map(({ centre }) => centre);
  // Cores and the round ends of struts may stand out of the surface.
  const reach = drawable.radiusAbove(Math.sqrt(density)) * (join ? 1.15 : 1.03);
  const along = (axis: number): Float32Array =>
    crowdedStops(
      nuclei.map((nucleus) => nucleus[axis]),
      reach,
      join
        ? reach / 4
        : 0.5 / (drawable.resolution.radialScale * (drawable.resolution.coreScale ?? 1)),
      grid,
      // Struts run through empty space.
      join ? Infinity : Math.max(...balls.map(({ radius }) => radius)),
    );
  const stops: Stops = drawable.gridded
    ? evenStops(drawable, Math.sqrt(density), grid)
    : [along(0), along(1), along(2)];
  const frame =
    join && drawable.gridded && drawable.nuclei.length > 0 ? frameOf(drawable) : undefined;

  // The gap at a node can be far thinner than a cell. Meshing each sign on its own keeps it open.
  const form = join ? undefined : drawable.realForm();
  const amplitude = form ? signedAmplitude(field, form, origin, density) : size(field, density);
  const { scalar, values } = join
    ? joinedSolid(amplitude, stops, frame?.places ?? nuclei, frame?.rods)
    : { scalar: amplitude, values: sampleGrid(amplitude, stops) };
  options.progress?.(0.35);
  const crossings: Crossings = { ends: [], triangles: [] };
  for (const sign of form ? [1, -1] : [1]) march(values, stops, sign, crossings);

  options.progress?.(0.55);
  const { points, normals } = placeVertices(scalar, stops, values, crossings.ends);
  options.progress?.(0.9);
  const positions = new Float32Array(normals.length);
  [points.x, points.y, points.z].forEach((places, axis) => {
    for (let v = 0; v < places.length; v++) positions[3 * v + axis] = places[v];
  });
  const { re, im } = samplePoints(field, points);
  const phases = re.map((value, v) => (Math.atan2(im[v], value) / (2 * Math.PI) + 1) % 1);
  return { origin, positions, normals, phases, indices: new Uint32Array(crossings.triangles) };
}

/** |ψ|, scaled to be 1 on the surface. */
function size(field: Field, density: number): Scalar {
  return (points) => {
    const { re, im } = samplePoints(field, points);
    for (let i = 0; i < re.length; i++)
      re[i] = Math.sqrt((re[i] * re[i] + im[i] * im[i]) / density);
    return re;
  };
}

/** ψ without its phase, scaled to be ±1 on the surface. */
function signedAmplitude(
  field: Field,
  { phase, winding, pivot }: RealForm,
  origin: Vector,
  density: number,
): Scalar {
  const [pivotX, pivotY] = subtract(pivot, origin);
  const [start, gain] = [Math.atan2(phase.im, phase.re), 1 / Math.sqrt(density)];
  return (points) => {
    const { x, y } = points;
    const { re, im } = samplePoints(field, points);
    let [cosine, sine] = [gain * phase.re, gain * phase.im];
    for (let i = 0; i < re.length; i++) {
      // A grid's columns run along z, where the angle stays the same.
      if (winding !== 0 && (x[i] !== x[i - 1] || y[i] !== y[i - 1])) {
        const angle = start + winding * Math.atan2(y[i] - pivotY, x[i] - pivotX);
        cosine = gain * Math.cos(angle);
        sine = gain * Math.sin(angle);
      }
      re[i] = re[i] * cosine + im[i] * sine;
    }
    return re;
  };
}
