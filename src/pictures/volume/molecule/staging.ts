// A molecule or a cube made ready for the ray caster: lobes of glass over balls and sticks.
import { type GridField, isGrid } from "../../../../kernels/field.js";
import { type Camera, cameraAt, inView } from "../../../../renderers/volume/camera.js";
import { gridBounds, isCapped } from "../../../../renderers/volume/grid-bounds.js";
import type { Colouring, Scene } from "../../../../renderers/volume/scene.js";
import type { Drawable } from "../../../field/drawable.js";
import { AXES, add, scale, type Vector } from "../../../math/vector.js";
import { backgroundOf } from "../../look.js";
import { type CutShape, cutPlanes } from "../cutaway.js";
import { type Isosurface, isosurfaceOf } from "../isosurface.js";
import type { VolumePicture } from "../options.js";
import { skeletonOf } from "../skeleton.js";
import type { Stage } from "../stage.js";
import { paintOf } from "./paint.js";
import { cameraAbout, moleculePose } from "./pose.js";

/** A cut looks, in a molecule's own view, as it would from here. */
const CUT_VIEW = { azimuth: 60, elevation: 24 };
const LOBES = ["#2f86ff", "#ff7a24"] as const;
/** The colours of a second field are lost in clearer glass. */
const PAINTED_OPACITY = 0.8;
/** The grid of a cloud holds its halo down to half of this share of the isovalue. */
const HALO = 0.5;

/** `plain` is how a state would be coloured. */
export function moleculeStages(
  picture: VolumePicture,
  drawables: readonly Drawable[],
  plain: Colouring,
): Stage[] {
  const surfaces = drawables.map((drawable) => isosurfaceOf(picture, [drawable]));
  const paint = drawables[0].gridded?.colouredBy;
  const shown = drawables.map((drawable, i) => ({ drawable, isovalue: surfaces[i].isovalue }));
  const painted = paint && paintOf(shown, paint, picture.look);
  const unpainted: Colouring = plain.by === "phase" ? { by: "sign", colours: [LOBES] } : plain;
  const cut = picture.cutaway === "auto" ? "none" : picture.cutaway;
  const stages = drawables.map((drawable, i) => ({
    drawable,
    surface: surfaces[i],
    cut,
    scene: sceneOf(picture, drawable, surfaces[i], cut, painted?.(drawable) ?? unpainted),
  }));
  return picture.overlay ? [overlaidStage(stages)] : stages;
}

/** The orbitals of one molecule, which share its centre and its camera, as the layers of one scene. */
function overlaidStage(stages: readonly Stage[]): Stage {
  const [first, ...others] = stages;
  const scenes = stages.map(({ scene }) => scene);
  const most = (size: (scene: Scene) => number): number => Math.max(...scenes.map(size));
  const radius = most(({ grid }) => grid.radius);
  return {
    ...first,
    surface: {
      ...first.surface,
      shares: stages.flatMap(({ surface }) => surface.shares),
      radiusHolding: (value) =>
        Math.max(
          ...stages.map(({ surface }) =>
            surface.radiusHolding((value * surface.isovalue) / first.surface.isovalue),
          ),
        ),
    },
    scene: {
      ...first.scene,
      boundingRadius: most((scene) => scene.boundingRadius),
      grid: { ...first.scene.grid, radius, points: most(({ grid }) => grid.points) },
      overlays: others.map(({ scene: { field, isovalue } }) => ({ field, isovalue })),
    },
  };
}

function gridOf(drawable: Drawable, least: number): GridField {
  const field = drawable.field(drawable.centre, least);
  if (isGrid(field)) return field;
  throw new RangeError("a molecule is drawn from a grid");
}

function sceneOf(
  picture: VolumePicture,
  drawable: Drawable,
  { isovalue, innerIsovalues, top }: Isosurface,
  cut: CutShape,
  colouring: Colouring,
): Scene {
  const { look, atoms = "ball-and-stick" } = picture;
  const medium =
    picture.view === "surface" ? "solid" : picture.style === "solid" ? "glowing" : "fog";
  const least = isovalue * (medium === "solid" ? 1 : HALO);
  const field = gridOf(drawable, least);
  const { boundingRadius, grid } = gridBounds(field, isovalue);
  // The cell explains why a crystal's surface is cut off. Round a molecule it would only take room.
  const cell = isCapped(field, isovalue) ? drawable.gridded?.cell?.() : undefined;
  const holding = medium === "solid" ? grid : gridBounds(field, least).grid;
  return {
    field,
    isovalue,
    innerIsovalues,
    top,
    medium,
    boundingRadius,
    grid: { ...holding, points: picture.grid ?? holding.points },
    ...viewOf(picture, drawable, cut),
    solids: skeletonOf(drawable, atoms, look, cell),
    finish: medium === "solid" && innerIsovalues.length === 0 ? "glass" : undefined,
    opacity: picture.opacity ?? (colouring.by === "field" ? PAINTED_OPACITY : undefined),
    colouring,
    theme: look.theme,
    background: backgroundOf(look),
  };
}

/** --camera is in the file's axes. Without it, a cut is made in the frame of the molecule's own view. */
function viewOf(
  { camera: angles, series }: VolumePicture,
  drawable: Drawable,
  cut: CutShape,
): Pick<Scene, "camera" | "cut"> {
  const turn = series?.turn ?? 0;
  const { camera, axis } = angles
    ? { camera: cameraAt(angles), axis: AXES[2] }
    : moleculePose(drawable);
  return {
    camera: cameraAbout(camera, series?.around === undefined ? axis : AXES[series.around], turn),
    cut: angles
      ? cutPlanes(cut, angles, undefined)
      : cutPlanes(cut, CUT_VIEW, undefined).map((normal) =>
          outOfView(camera, inView(cameraAt(CUT_VIEW), normal)),
        ),
  };
}

const outOfView = ({ right, up, towards }: Camera, [x, y, z]: Vector): Vector =>
  add(scale(right, x), add(scale(up, -y), scale(towards, -z)));
