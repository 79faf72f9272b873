import { type ImageMark, type Point, pixelBox } from "../../../renderers/figure/figure.js";
import { memoize } from "../../../renderers/memoize.js";
import { freshWords, reusedWords } from "../../../renderers/memory.js";
import { inView } from "../../../renderers/volume/camera.js";
import { castRays } from "../../../renderers/volume/cast.js";
import { drawDots } from "../../../renderers/volume/dots.js";
import {
  type Fit,
  type Frame,
  fitPoints,
  fitSilhouette,
  haloFloorFor,
} from "../../../renderers/volume/framing.js";
import { loadScene } from "../../../renderers/volume/load-scene.js";
import { fillsSquare, outlineOf, type Silhouette } from "../../../renderers/volume/silhouette.js";
import { outlineOfSolids } from "../../../renderers/volume/solids.js";
import type { Drawable } from "../../field/drawable.js";
import { drawPlaces } from "../../field/rejection-sampling.js";
import { length, subtract } from "../../math/vector.js";
import { prepare } from "../../sources/source.js";
import { pageOf } from "../look.js";
import { pictureKey } from "../view.js";
import { moleculeFit } from "./molecule/fit.js";
import { colouredBy, type VolumePicture } from "./options.js";
import type { Stage } from "./stage.js";
import { stagesOf } from "./staging.js";

/** One state as it was drawn. Points are on the page. */
export interface Shot extends Pick<Stage, "surface" | "cut" | "scene"> {
  readonly image: ImageMark;
  readonly unitsPerBohr: number;
  readonly outline: readonly Point[];
  readonly nuclei: readonly Point[];
  /** The box that was asked for shows nothing but a patch of one opaque surface. */
  readonly buried: boolean;
}

const DOT_COUNT = 60_000;
/** Fog and dots have no edge: they get this much more room than a surface would. */
const MARGINS = { solid: 1, fog: 1.1, points: 1.32 };
/** In an animation the halo starts here, and the frame holds all of it at every moment. */
const STEADY_HALO_FLOOR = 0.42;

/** Draws each state in its frame, all on one scale. The last result is kept, since ±m look the same. */
export function shoot(picture: VolumePicture, frames: readonly Frame[]): Shot[] {
  const blindToPhase = colouredBy(picture) !== "phase";
  const drawables = picture.sources
    .map(prepare)
    .map((drawable) => (blindToPhase && drawable.hints.withoutPhase?.()) || drawable);
  return shootOnce(picture, drawables, frames);
}

/** For a picture of one state; they belong to the result that `shootOnce` holds. */
const lonePixels = reusedWords();

const shootOnce = memoize(1, shootAll, (picture, drawables, frames) =>
  JSON.stringify([pictureKey(picture), drawables.map(({ key }) => key), frames]),
);

function shootAll(
  picture: VolumePicture,
  drawables: readonly Drawable[],
  frames: readonly Frame[],
): Shot[] {
  const stages = stagesOf(picture, drawables);
  const silhouettes = stages.map(({ scene }) => loadScene(scene));
  const fits = stages.map((stage, i) => fitFor(picture, stage, silhouettes[i], frames[i]));
  const unitsPerLength = Math.min(...fits.map((fit) => fit.unitsPerLength));
  return stages.map((stage, i) => {
    // The kernel holds one scene at a time.
    if (stages.length > 1) loadScene(stage.scene);
    return shotOf(
      picture,
      stage,
      silhouettes[i],
      { centre: fits[i].centre, unitsPerLength },
      frames[i],
    );
  });
}

function nucleiInView({ drawable, scene }: Stage): Point[] {
  return drawable.nuclei.map(({ place }) => {
    const [x, y] = inView(scene.camera, subtract(place, drawable.centre));
    return [x, y];
  });
}

const circle = (radius: number): Point[] =>
  Array.from({ length: 48 }, (_, i) => [
    radius * Math.cos((i * Math.PI) / 24),
    radius * Math.sin((i * Math.PI) / 24),
  ]);

function fitFor(picture: VolumePicture, stage: Stage, silhouette: Silhouette, frame: Frame): Fit {
  const { extent, series } = picture;
  const { scene, surface } = stage;
  const half = Math.min(frame.box.width, frame.box.height) / 2;
  if (extent !== undefined) return { centre: [0, 0], unitsPerLength: half / extent };
  const margin = picture.view === "cloud" ? MARGINS[picture.style] : 1;
  if (series) {
    // A ball holds the surface however it turns or moves.
    const body = margin * (scene.nodalSurfaces?.radius ?? surface.radiusHolding(surface.isovalue));
    const balls = (scene.solids ?? []).map((solid) =>
      solid.shape === "ball" ? length(solid.centre) + solid.radius : 0,
    );
    const ball = circle(Math.max(body, ...balls));
    const glow =
      scene.medium === "solid" ? 0 : surface.radiusHolding(surface.isovalue * STEADY_HALO_FLOOR);
    return {
      centre: [0, 0],
      unitsPerLength: Math.min(fitPoints(ball, frame, [0, 0]), half / glow),
    };
  }
  const others = [
    ...nucleiInView(stage),
    ...outlineOfSolids(scene),
    ...(scene.nodalSurfaces?.quadrics.some(({ c }) => c === 0)
      ? circle(scene.nodalSurfaces.radius)
      : []),
  ];
  const own = (centre?: Point): Fit => {
    const fit = fitSilhouette(silhouette, others, frame, scene.medium !== "solid", centre);
    return { ...fit, unitsPerLength: fit.unitsPerLength / margin };
  };
  return stage.drawable.gridded ? moleculeFit(picture, stage, silhouette, frame, own) : own();
}

function shotOf(
  picture: VolumePicture,
  stage: Stage,
  silhouette: Silhouette,
  fit: Fit,
  { box, corners }: Frame,
): Shot {
  const { scene, surface, cut } = stage;
  const { centre, unitsPerLength } = fit;
  const { pixelsPerUnit } = pageOf(picture.look);
  const { x, y, width, height } = pixelBox(box, pageOf(picture.look));
  const haloFloor = picture.series ? STEADY_HALO_FLOOR : haloFloorFor(silhouette, fit, box);
  const viewport = {
    width,
    height,
    centre,
    pixelsPerLength: unitsPerLength * pixelsPerUnit,
    haloFloor,
  };
  const keptClear = corners.map((corner) =>
    pixelBox({ ...corner, x: corner.x - box.x, y: corner.y - box.y }, pageOf(picture.look)),
  );
  const { at, raster } =
    picture.view === "cloud" && picture.style === "points"
      ? drawDots(scene, drawPlaces(stage.drawable, DOT_COUNT, picture.seed), viewport, keptClear)
      : castRays(scene, silhouette, viewport, picture.sources.length > 1 ? freshWords : lonePixels);
  const onPage = (point: Point): Point => [
    box.x + box.width / 2 + (point[0] - centre[0]) * unitsPerLength,
    box.y + box.height / 2 + (point[1] - centre[1]) * unitsPerLength,
  ];
  const place = {
    x: (x + at[0]) / pixelsPerUnit,
    y: (y + at[1]) / pixelsPerUnit,
    width: raster.width / pixelsPerUnit,
    height: raster.height / pixelsPerUnit,
  };
  return {
    surface,
    cut,
    scene,
    image: { type: "image", box: place, raster },
    unitsPerBohr: unitsPerLength,
    outline: outlineOf(silhouette, 1).map(onPage),
    nuclei: nucleiInView(stage).map(onPage),
    buried:
      picture.extent !== undefined && isOpaque(stage) && fillsSquare(silhouette, picture.extent),
  };
}

const isOpaque = ({ cut, scene }: Stage): boolean =>
  cut === "none" &&
  scene.medium !== "fog" &&
  scene.innerIsovalues.length === 0 &&
  (scene.opacity ?? 1) === 1;

/** A warning if the box lies within the outline of a surface that cannot be seen into. */
export function burial(shots: readonly Shot[]): string[] | undefined {
  if (!shots.some(({ buried }) => buried)) return undefined;
  return [
    "the box is inside the surface, so only a patch of its outside shows: use a larger --extent, or look in with --cutaway wedge",
  ];
}
