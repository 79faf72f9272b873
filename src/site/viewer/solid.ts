import { type Field, newPoints, samplePoints } from "../../../kernels/field.js";
import { PHASE_MAP } from "../../../renderers/colour/phase.js";
import { meshAtDensity } from "../../field/mesh/mesh.js";
import { cross, normalise, scale, subtract, type Vector } from "../../math/vector.js";
import { readOptions } from "../../options/option.js";
import { DEFAULT_LOOK } from "../../pictures/look.js";
import type { CutShape } from "../../pictures/volume/cutaway.js";
import type { Isosurface } from "../../pictures/volume/isosurface.js";
import { SURFACE_OPTIONS, type SurfacePicture } from "../../pictures/volume/options.js";
import { stagesOf } from "../../pictures/volume/staging.js";
import type { Source } from "../../sources/source.js";
import { type PackedSource, unpackSource } from "./unpack.js";

export interface SolidRequest
  extends Pick<SurfacePicture, "enclose" | "cutaway" | "camera" | "grid"> {
  readonly source: Source | PackedSource;
}

/** Triangles for WebGL. Colours are in linear light, with a fourth number: |ψ| over the surface's. */
export interface Patch {
  readonly positions: Float32Array;
  /** A cut face is unlit, and has none. */
  readonly normals?: Float32Array;
  readonly colours: Float32Array;
  readonly indices: Uint32Array;
}

/** Lengths are in Bohr radii, from the middle of the nuclei. */
export interface Solid {
  readonly surface: Patch;
  /** The direction of the camera that the cut opens to. */
  readonly towards: Vector;
  readonly cutShape: CutShape;
  /** The unit normals of the planes that bound the cut, pointing into the part that is removed. */
  readonly cut: readonly Vector[];
  /** A square in each plane of the cut. The part where |ψ| is above the surface's is the cut face. */
  readonly faces: readonly Patch[];
  readonly nuclei: readonly Vector[];
  /** The radius of a ball that holds the surface. */
  readonly radius: number;
}

const FACE_POINTS = 201;

/** A surface can have millions of vertices, so their colours come from tables. */
const PHASE_STEPS = 1024;
const PHASE_COLOURS = Array.from({ length: PHASE_STEPS }, (_, i) => PHASE_MAP(i / PHASE_STEPS));
const LINEAR = Float32Array.from({ length: 256 }, (_, shown) => (shown / 255) ** 2.2);

/** Gives a vertex the colour of its phase, in turns, mixed with a share of white. */
function paint(colours: Float32Array, vertex: number, phase: number, white: number): void {
  const colour = PHASE_COLOURS[Math.round(phase * PHASE_STEPS) & (PHASE_STEPS - 1)];
  for (let k = 0; k < 3; k++)
    colours[4 * vertex + k] = LINEAR[Math.round(colour[k] + white * (255 - colour[k]))];
}

function squareIndices(side: number): Uint32Array {
  const indices = new Uint32Array(6 * (side - 1) ** 2);
  for (let cell = 0; cell < (side - 1) ** 2; cell++) {
    const at = cell + Math.floor(cell / (side - 1));
    indices.set([at, at + 1, at + side, at + 1, at + side + 1, at + side], 6 * cell);
  }
  return indices;
}

const FACE_INDICES = squareIndices(FACE_POINTS);

/** A cut face pales with the logarithm of the density, to white at the surface's top. */
function faceOf(
  field: Field,
  normal: Vector,
  radius: number,
  { isovalue, top }: Isosurface,
): Patch {
  const across = normalise(cross(Math.abs(normal[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0], normal));
  const along = cross(normal, across);
  // The points crowd towards the middle, as the shells do.
  const stops = Array.from({ length: FACE_POINTS }, (_, i) => (2 * i) / (FACE_POINTS - 1) - 1).map(
    (place) => radius * place * Math.abs(place) ** 0.4,
  );
  const count = FACE_POINTS ** 2;
  const points = newPoints(count);
  const places = [points.x, points.y, points.z];
  const [positions, colours] = [3, 4].map((size) => new Float32Array(size * count));
  for (let vertex = 0; vertex < count; vertex++) {
    const u = stops[vertex % FACE_POINTS];
    const v = stops[Math.floor(vertex / FACE_POINTS)];
    for (let axis = 0; axis < 3; axis++) {
      places[axis][vertex] = u * across[axis] + v * along[axis];
      positions[3 * vertex + axis] = places[axis][vertex];
    }
  }
  const { re, im } = samplePoints(field, points);
  for (let vertex = 0; vertex < count; vertex++) {
    const phase = Math.atan2(im[vertex], re[vertex]) / (2 * Math.PI);
    const excess = (re[vertex] ** 2 + im[vertex] ** 2) / isovalue ** 2;
    const white = Math.min(1, Math.log(Math.max(1, excess)) / (2 * Math.log(top / isovalue)));
    paint(colours, vertex, phase, white);
    colours[4 * vertex + 3] = Math.sqrt(excess);
  }
  return { positions, colours, indices: FACE_INDICES };
}

/** The mesh that `orbitals export` writes, seen and cut open as `orbitals surface` would. */
export async function solidOf({ source: packed, grid, ...options }: SolidRequest): Promise<Solid> {
  const source = await unpackSource(packed);
  const [{ drawable, surface, scene, cut: cutShape }] = stagesOf({
    ...{ view: "surface", sources: [source], look: DEFAULT_LOOK, unit: "bohr" },
    ...{ ...readOptions(SURFACE_OPTIONS), ...options },
  });
  const { field, camera, cut } = scene;
  const { positions, normals, phases, indices } = meshAtDensity(drawable, surface.isovalue ** 2, {
    grid,
  });
  const colours = new Float32Array(4 * phases.length).fill(1);
  let radius = 0;
  for (let vertex = 0, at = 0; vertex < phases.length; vertex++, at += 3) {
    paint(colours, vertex, phases[vertex], 0);
    radius = Math.max(radius, Math.hypot(positions[at], positions[at + 1], positions[at + 2]));
  }
  return {
    surface: { positions, normals, colours, indices },
    // Straight above or below, a direction alone would not tell the azimuth.
    towards: subtract(camera.towards, scale(camera.up, 1e-4 * Math.sign(camera.towards[2]))),
    cutShape,
    cut,
    faces: cut.map((normal) => faceOf(field, normal, 1.02 * scene.boundingRadius, surface)),
    nuclei: drawable.nuclei.map(({ place }) => subtract(place, drawable.centre)),
    // A coarse grid can miss a small surface altogether.
    radius: radius || scene.boundingRadius,
  };
}
