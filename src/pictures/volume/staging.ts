import { COLOUR_MAPS } from "../../../renderers/colour/maps.js";
import { ONE_INK_SIGNS } from "../../../renderers/colour/phase.js";
import {
  type Camera,
  type CameraAngles,
  cameraAround,
  cameraAt,
  cameraTurned,
} from "../../../renderers/volume/camera.js";
import { HALO_FLOOR } from "../../../renderers/volume/lighting.js";
import type { Colouring, Scene } from "../../../renderers/volume/scene.js";
import type { Drawable } from "../../field/drawable.js";
import { hiddenShare } from "../../field/hidden-share.js";
import { prepare } from "../../sources/source.js";
import { backgroundOf, phaseMapOf } from "../look.js";
import type { Series } from "../view.js";
import { type CutShape, cutPlanes } from "./cutaway.js";
import { type Isosurface, isosurfaceOf } from "./isosurface.js";
import { moleculeStages } from "./molecule/staging.js";
import { colouredBy, type VolumePicture } from "./options.js";
import { overlaid, overlayColours } from "./overlay.js";
import { showsSigns } from "./signs.js";
import { skeletonOf } from "./skeleton.js";
import type { Stage } from "./stage.js";
import { sharedViewpoint, viewpointFor } from "./viewpoint.js";

const ATLAS_GRID = 100;
const ATLAS_SHELLS = 7;
/** The grid's step for the atlas's largest orbitals, in units of n/Z, to which the width of lobes is proportional. */
const ATLAS_STEP = 0.33;

/** A surface is cut open when more than this share of its inner shells is hidden. */
const TOO_HIDDEN = 0.5;
/** Nodal cones and planes reach this far past the surface. */
const NODAL_REACH = 1.08;
/** Without a halo, the grid only has to hold the surface and the skirt that soft light is made from. */
const SKIRT = 0.5;
/** In bounding radii. A surface at the very tip of a cusp would be lost in a grid that held all its skirt. */
const WIDEST_GRID = 4;

export function stagesOf(
  picture: VolumePicture,
  drawables: readonly Drawable[] = picture.sources.map(prepare),
): Stage[] {
  if (drawables[0].gridded) return moleculeStages(picture, drawables, colouringOf(picture));
  const shared = picture.camera ?? (drawables.length > 1 ? sharedViewpoint(drawables) : undefined);
  if (picture.overlay) {
    const { drawable, surface, layers, buried } = overlaid(picture, drawables);
    const cut = picture.cutaway === "auto" ? overlayOpening(drawables, buried) : picture.cutaway;
    const view = shared ?? viewpointFor(drawables);
    const scene = {
      ...sceneOf(picture, drawable, surface, cut, view),
      // A wedge's faces run through the lobes of the state that it is to show.
      cut: cutPlanes(cut, view, drawables[buried[0] ?? 0].hints.orbital),
      overlays: layers,
      buried,
    };
    return [{ drawable, surface, cut, scene }];
  }
  return drawables.map((drawable) => {
    const moments = picture.series?.sources.map(prepare) ?? [drawable];
    const surface = isosurfaceOf(picture, moments);
    const view = shared ?? viewpointFor(moments);
    const { cutaway } = picture;
    const cut =
      cutaway !== "auto"
        ? cutaway
        : hidesShells(picture, moments[0], surface, view)
          ? openingFor(moments[0])
          : "none";
    return { drawable, surface, cut, scene: sceneOf(picture, drawable, surface, cut, view) };
  });
}

/** A ball with a whole wedge gone no longer looks round. */
const openingFor = ({ hints }: Drawable): CutShape => (hints.orbital?.l === 0 ? "octant" : "wedge");

function overlayOpening(drawables: readonly Drawable[], buried: readonly number[]): CutShape {
  if (buried.length === 0) return "none";
  return drawables.map(openingFor).includes("octant") ? "octant" : "wedge";
}

function hidesShells(
  picture: VolumePicture,
  drawable: Drawable,
  { isovalue, innerIsovalues }: Isosurface,
  view: CameraAngles,
): boolean {
  if (innerIsovalues.length > 0 || !drawable.hints.nested) return false;
  // In a fog or among dots, shells blur into each other even where they are not hidden.
  if (picture.view === "cloud" && picture.style !== "solid") return true;
  const samples = 24 + 6 * drawable.resolution.highestShell;
  const share = hiddenShare(
    drawable.field(drawable.centre),
    isovalue ** 2,
    drawable.radiusAbove(isovalue),
    cameraAt(view).towards,
    samples,
  );
  return share > TOO_HIDDEN;
}

function sceneOf(
  picture: VolumePicture,
  drawable: Drawable,
  surface: Isosurface,
  cut: CutShape,
  view: CameraAngles,
): Scene {
  const orbital = drawable.hints.orbital;
  const medium =
    picture.view === "surface" ? "solid" : picture.style === "solid" ? "glowing" : "fog";
  const boundingRadius = drawable.radiusAbove(surface.isovalue);
  const glow = drawable.radiusAbove(surface.isovalue * (medium === "solid" ? SKIRT : HALO_FLOOR));
  const radius = Math.max(1.1 * boundingRadius, Math.min(glow, WIDEST_GRID * boundingRadius));
  const nodes = picture.view === "surface" && picture.nodes && orbital;
  return {
    field: drawable.field(drawable.centre),
    isovalue: surface.isovalue,
    innerIsovalues: surface.innerIsovalues,
    top: surface.top,
    medium,
    boundingRadius,
    grid: gridFor(drawable, radius, picture.grid),
    camera: cameraOf(view, picture.series),
    cut: cutPlanes(cut, view, orbital),
    nodalSurfaces: nodes
      ? { quadrics: orbital.nodalSurfaces(), radius: NODAL_REACH * boundingRadius }
      : undefined,
    solids: showsAtoms(picture)
      ? skeletonOf(drawable, picture.atoms ?? "ball-and-stick", picture.look)
      : undefined,
    finish: medium === "solid" && showsAtoms(picture) ? "glass" : undefined,
    opacity: picture.opacity,
    colouring: colouringOf(picture),
    theme: picture.look.theme,
    background: backgroundOf(picture.look),
  };
}

/** Then every panel is of glass, so that they match. Overlaid states need not share their nuclei. */
const showsAtoms = ({ atoms, sources, overlay }: VolumePicture): boolean =>
  atoms !== "none" && !overlay && sources.some((source) => prepare(source).nuclei.length > 1);

function cameraOf(view: CameraAngles, { turn = 0, lean, around }: Partial<Series> = {}): Camera {
  return around === undefined
    ? cameraTurned(view, turn, lean)
    : cameraAround(cameraAt(view), around, turn);
}

function gridFor(drawable: Drawable, radius: number, asked: number | undefined): Scene["grid"] {
  const { highestShell, lowestShell, radialScale } = drawable.resolution;
  const points =
    asked ?? Math.round(ATLAS_GRID * Math.sqrt(Math.max(1, highestShell / ATLAS_SHELLS)));
  const coarseness = ((2 * radius) / points) * (radialScale / (ATLAS_STEP * lowestShell));
  // The coarser the grid, the more |ψ| can rise between the corners of a cell.
  const threshold = Math.min(0.96, 1 / (1 + 0.16 * coarseness ** 2));
  return { points, radius, threshold, symmetric: drawable.hints.orbital !== undefined };
}

function colouringOf(picture: VolumePicture): Colouring {
  if (picture.overlay) return { by: "sign", colours: overlayColours(picture) };
  if (picture.view === "surface" || colouredBy(picture) === "phase") {
    const [positive, negative] = picture.colors ?? (picture.look.print ? ONE_INK_SIGNS : []);
    if (positive && showsSigns(picture)) return { by: "sign", colours: [[positive, negative]] };
    return {
      by: "phase",
      map: phaseMapOf(picture.look, picture.colors),
      exact: positive !== undefined,
    };
  }
  if (picture.color === "density") {
    const exact = picture.look.print;
    return { by: "density", map: exact ? COLOUR_MAPS.gray : COLOUR_MAPS.inferno, exact };
  }
  const axisOf = (initial: string): number => picture.axisColors.indexOf(initial);
  return { by: "position", axes: [axisOf("r"), axisOf("g"), axisOf("b")] };
}
