import { isGrid } from "../../../../kernels/field.js";
import type { Text } from "../../../../renderers/figure/rich-text.js";
import type { ThemeName } from "../../../../renderers/figure/theme.js";
import { type Camera, inView } from "../../../../renderers/volume/camera.js";
import { isCapped } from "../../../../renderers/volume/grid-bounds.js";
import { hasTintedLight, type Scene } from "../../../../renderers/volume/scene.js";
import type { Drawable } from "../../../field/drawable.js";
import { checkGridLimits } from "../../../field/grid-limits.js";
import { meshAtDensity } from "../../../field/mesh/mesh.js";
import { length, subtract, type Vector } from "../../../math/vector.js";
import { readOptions } from "../../../options/option.js";
import { DEFAULT_LOOK } from "../../../pictures/look.js";
import { showsAxes } from "../../../pictures/volume/axes.js";
import type { CutShape } from "../../../pictures/volume/cutaway.js";
import {
  SURFACE_OPTIONS,
  type SurfacePicture,
  settledSurface,
} from "../../../pictures/volume/options.js";
import { skeletonOf } from "../../../pictures/volume/skeleton.js";
import { stagesOf } from "../../../pictures/volume/staging.js";
import { prepare, type Source } from "../../../sources/source.js";
import type { ViewerOptions } from "../input.js";
import { cappedMesh } from "./capped.js";
import { faceOf } from "./faces.js";
import { type KeyEntry, keyOf, valueIn } from "./key.js";
import { type Occupancy, occupancyOf } from "./occupancy.js";
import { coloursOf } from "./paint.js";
import type { Patch } from "./patch.js";
import { nodalPatch, skeletonPatch } from "./shapes.js";

export interface SolidOptions extends ViewerOptions {
  readonly theme: ThemeName;
}

/** All that the viewer draws. Lengths are in Bohr radii, from the middle of the nuclei. */
export interface Solid extends Pick<Scene, "camera" | "cut" | "finish" | "opacity" | "theme"> {
  /** One for each state of an overlay. With nested levels, it is the innermost. */
  readonly surfaces: readonly Patch[];
  /** The levels around it, the outermost last. */
  readonly shells: readonly Patch[];
  readonly cutShape: CutShape;
  readonly faces: readonly Patch[];
  /** log₂ of the height at which a face is palest. */
  readonly octaves: number;
  readonly skeleton: Patch;
  readonly atoms: readonly { name: Text; place: Vector; radius: number }[];
  readonly nodes?: { readonly patch: Patch; readonly radius: number };
  readonly occupancy: Occupancy;
  /** The radius of a ball that holds the surfaces and the atoms. */
  readonly radius: number;
  /** How far they reach sideways and up or down, as `camera` sees them. */
  readonly halves: readonly [width: number, height: number];
  readonly key: readonly KeyEntry[];
  /** The outermost surface's value, in the viewer's unit. */
  readonly isovalue: number;
  /** The probability inside it. A density or a potential has none. */
  readonly share?: number;
  /** Phases are lit in tinted light; colours that were chosen keep their hue. */
  readonly tintedLight: boolean;
  readonly isMolecule: boolean;
  /** Whether a picture would have axes. */
  readonly axes: boolean;
}

function surfaceOf(
  drawable: Drawable,
  isovalue: number,
  { colouring, centre, layer }: { colouring: Scene["colouring"]; centre: Vector; layer: number },
  options: { grid?: number; progress(share: number): void },
): Patch {
  const field = drawable.field(drawable.centre, isovalue);
  const { positions, normals, phases, indices } =
    isGrid(field) && isCapped(field, isovalue)
      ? cappedMesh(field, isovalue, options.grid)
      : meshAtDensity(drawable, isovalue ** 2, options);
  const shift = subtract(drawable.centre, centre);
  for (let at = 0; at < positions.length; at++) positions[at] += shift[at % 3];
  const colours = coloursOf(colouring, positions, phases, () => layer);
  return { positions, normals, colours, indices };
}

function sizeOf(patches: readonly Patch[], camera: Camera): Pick<Solid, "radius" | "halves"> {
  let [radius, width, height] = [0, 0, 0];
  for (const { positions } of patches) {
    for (let at = 0; at < positions.length; at += 3) {
      const place: Vector = [positions[at], positions[at + 1], positions[at + 2]];
      const seen = inView(camera, place);
      radius = Math.max(radius, length(place));
      width = Math.max(width, Math.abs(seen[0]));
      height = Math.max(height, Math.abs(seen[1]));
    }
  }
  return { radius, halves: [width, height] };
}

/** The meshes that `orbitals export` writes, posed, coloured and cut open as `orbitals surface` would. */
export function solidOf(
  sources: readonly Source[],
  { theme, grid, ...options }: SolidOptions,
  progress: (share: number) => void,
): Solid {
  const drawables = sources.map(prepare);
  checkGridLimits(drawables, "volume");
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const picture = settledSurface({
    ...{ view: "surface", sources, look: { ...DEFAULT_LOOK, theme }, unit: "bohr" },
    ...{ ...readOptions(SURFACE_OPTIONS), ...Object.fromEntries(given) },
    // They cost little, and the reader may ask for them at any time.
    nodes: true,
  } satisfies SurfacePicture);
  const [stage] = stagesOf(picture);
  const { drawable, surface } = stage;
  const { centre, gridded, nuclei, quantity } = drawable;
  const { camera, colouring, cut, opacity, innerIsovalues } = stage.scene;
  const solids =
    stage.scene.solids ?? skeletonOf(drawable, picture.atoms ?? "ball-and-stick", picture.look);
  // Nested walls are see-through already.
  const finish = innerIsovalues.length > 0 ? undefined : stage.scene.finish;
  const scene = { ...stage.scene, solids, finish };

  const factors = [...innerIsovalues.toReversed(), 1];
  const levels = [scene, ...(scene.overlays ?? [])].flatMap(({ isovalue }, layer) =>
    factors.map((factor) => ({ isovalue: factor * isovalue, layer })),
  );
  const patches = levels.map(({ isovalue, layer }, i) =>
    surfaceOf(
      drawables[layer],
      isovalue,
      { colouring, centre, layer },
      { grid, progress: (share) => progress((i + share) / levels.length) },
    ),
  );
  const skeleton = skeletonPatch(solids);
  const { radius: found, halves } = sizeOf([...patches, skeleton], camera);
  // A coarse grid can miss a small surface altogether, and a high value has none.
  const radius = found || scene.boundingRadius || 1;
  const isEmpty = patches.every(({ indices }) => indices.length === 0);
  return {
    ...{ camera, cut, finish, opacity, theme, skeleton, radius, halves },
    surfaces: patches.slice(0, drawables.length),
    shells: patches.slice(drawables.length),
    cutShape: stage.cut,
    faces: cut.map((normal) => faceOf(scene, normal)),
    octaves: Math.max(0.5, Math.log2(scene.top / scene.isovalue / factors[0])),
    atoms: nuclei.map(({ name, place }, i) => ({
      name,
      place: subtract(place, centre),
      radius: solids[i]?.radius ?? 0,
    })),
    nodes: nodalPatch(scene),
    occupancy: occupancyOf(scene, radius),
    key: [...keyOf(picture, stage), ...(isEmpty ? [["No surface at this value"]] : [])],
    isovalue: valueIn(picture.unit, drawable, surface.isovalue),
    share: quantity ? undefined : (options.enclose ?? surface.shares[0]),
    tintedLight: hasTintedLight(colouring),
    isMolecule: gridded !== undefined,
    axes: showsAxes(picture),
  };
}
