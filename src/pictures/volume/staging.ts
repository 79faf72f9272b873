import { COLOUR_MAPS } from "../../../renderers/colour/maps.js";
import { PHASE_MAP } from "../../../renderers/colour/phase.js";
import { type CameraAngles, cameraAt, cameraTurned } from "../../../renderers/volume/camera.js";
import { HALO_FLOOR } from "../../../renderers/volume/lighting.js";
import type { Colouring, Scene } from "../../../renderers/volume/scene.js";
import { boundingRadius } from "../../field/envelope.js";
import { centreOf, fieldOf } from "../../field/field.js";
import { hiddenShare } from "../../field/hidden-share.js";
import {
  centresOf,
  highestShell,
  radialScaleOf,
  type State,
  soleOrbital,
} from "../../hydrogen/state.js";
import { backgroundOf } from "../look.js";
import { type CutShape, cutPlanes } from "./cutaway.js";
import { type Body, bodyOf } from "./isosurface.js";
import { nodalSheets } from "./nodal-sheets.js";
import type { VolumePicture } from "./options.js";
import { SHARED_VIEW, viewpointFor } from "./viewpoint.js";

/** One state made ready for the ray caster. */
export interface Stage {
  readonly state: State;
  readonly body: Body;
  readonly cut: CutShape;
  readonly scene: Scene;
}

const ATLAS_GRID = 100;
const ATLAS_SHELLS = 7;
/** The grid's step for the atlas's largest orbitals, in units of n/Z, to which the width of lobes is proportional. */
const ATLAS_STEP = 0.33;

/** A body is cut open when more than this share of its inner shells is hidden. */
const TOO_HIDDEN = 0.5;
/** Nodal cones and planes reach this far past the body. */
const SHEET_REACH = 1.08;
/** Without a halo, the grid only has to hold the body and the skirt that soft light is made from. */
const SKIRT = 0.5;
/** In body radii. A body at the very tip of a cusp would be lost in a grid that held all its skirt. */
const WIDEST_GRID = 4;

export function stagesOf(picture: VolumePicture): Stage[] {
  return picture.states.map((state) => {
    const moments = picture.series?.states ?? [state];
    const body = bodyOf(picture, moments);
    const viewFor = (cut: boolean): CameraAngles =>
      picture.camera ?? (picture.states.length > 1 ? SHARED_VIEW : viewpointFor(moments, cut));
    const { cutaway } = picture;
    const cut =
      cutaway !== "auto"
        ? cutaway
        : hidesShells(picture, moments[0], body, viewFor(false))
          ? "wedge"
          : "none";
    return { state, body, cut, scene: sceneOf(picture, state, body, cut, viewFor(cut !== "none")) };
  });
}

function hidesShells(
  picture: VolumePicture,
  state: State,
  { level, innerLevels }: Body,
  view: CameraAngles,
): boolean {
  const seeThrough = picture.view === "cloud" ? picture.style !== "solid" : innerLevels.length > 0;
  // Where l is mixed, as in a hybrid, what lies inside is the root of a lobe and not a shell.
  const { l } = state.terms[0].orbital;
  const hasShells =
    highestShell(state) > l + 1 && state.terms.every(({ orbital }) => orbital.l === l);
  if (seeThrough || !hasShells || centresOf(state).length > 1) return false;
  const samples = 24 + 6 * highestShell(state);
  const share = hiddenShare(
    fieldOf(state, centreOf(state)),
    level,
    boundingRadius(state, level),
    cameraAt(view).towards,
    samples,
  );
  return share > TOO_HIDDEN;
}

function sceneOf(
  picture: VolumePicture,
  state: State,
  body: Body,
  cut: CutShape,
  view: CameraAngles,
): Scene {
  const orbital = soleOrbital(state);
  const medium =
    picture.view === "surface" ? "solid" : picture.style === "solid" ? "glowing" : "fog";
  const surfaceRadius = boundingRadius(state, body.level);
  const glow = boundingRadius(state, body.level * (medium === "solid" ? SKIRT : HALO_FLOOR) ** 2);
  const radius = Math.max(1.1 * surfaceRadius, Math.min(glow, WIDEST_GRID * surfaceRadius));
  const nodes = picture.view === "surface" && picture.nodes && orbital;
  return {
    field: fieldOf(state, centreOf(state)),
    isovalue: Math.sqrt(body.level),
    innerIsovalues: body.innerLevels,
    top: Math.sqrt(body.top),
    medium,
    boundingRadius: surfaceRadius,
    grid: gridFor(state, radius, picture.grid),
    camera: cameraTurned(view, picture.series?.turn ?? 0, picture.series?.lean),
    cut: cutPlanes(cut, view, orbital),
    nodalSurfaces: nodes
      ? {
          quadrics: nodalSheets(orbital, radialScaleOf(state)),
          radius: SHEET_REACH * surfaceRadius,
        }
      : undefined,
    colouring: colouringOf(picture),
    theme: picture.look.theme,
    background: backgroundOf(picture.look),
  };
}

function gridFor(state: State, radius: number, asked: number | undefined): Scene["grid"] {
  const points =
    asked ?? Math.round(ATLAS_GRID * Math.sqrt(Math.max(1, highestShell(state) / ATLAS_SHELLS)));
  const lowestShell = Math.min(...state.terms.map(({ orbital }) => orbital.n));
  const coarseness = ((2 * radius) / points) * (radialScaleOf(state) / (ATLAS_STEP * lowestShell));
  // The coarser the grid, the more |ψ| can rise between the corners of a cell.
  const threshold = Math.min(0.96, 1 / (1 + 0.16 * coarseness ** 2));
  return { points, radius, threshold, symmetric: soleOrbital(state) !== undefined };
}

function colouringOf(picture: VolumePicture): Colouring {
  if (picture.view === "surface" || picture.color === "phase")
    return { by: "phase", map: PHASE_MAP };
  if (picture.color === "density") return { by: "density", map: COLOUR_MAPS.inferno };
  const axisOf = (initial: string): number => picture.axisColors.indexOf(initial);
  return { by: "position", axes: [axisOf("r"), axisOf("g"), axisOf("b")] };
}
