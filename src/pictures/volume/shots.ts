import { type ImageMark, type Point, pixelBox } from "../../../renderers/figure/figure.js";
import { memoize } from "../../../renderers/memoize.js";
import { freshWords, reusedWords } from "../../../renderers/memory.js";
import { inView } from "../../../renderers/volume/camera.js";
import { castRays, visibilityOf } from "../../../renderers/volume/cast.js";
import { drawDots } from "../../../renderers/volume/dots.js";
import {
  type Fit,
  type Frame,
  fitPoints,
  fitSilhouette,
  haloFloorFor,
} from "../../../renderers/volume/framing.js";
import { loadScene } from "../../../renderers/volume/load-scene.js";
import {
  fillsSquare,
  outlineOf,
  peakWithin,
  type Silhouette,
} from "../../../renderers/volume/silhouette.js";
import { outlineOfSolids } from "../../../renderers/volume/solids.js";
import type { Drawable } from "../../field/drawable.js";
import { drawPlaces } from "../../field/rejection-sampling.js";
import { length, scale, subtract } from "../../math/vector.js";
import { prepare } from "../../sources/source.js";
import { pageOf } from "../look.js";
import { pictureKey } from "../view.js";
import {
  axesFor,
  axisColours,
  axisSolids,
  finenessOf,
  type SpaceAxis,
  STEADY_REACH,
  showsAxes,
} from "./axes.js";
import { axisType, CAPTION_GAP, type DrawnAxes } from "./axis-labels.js";
import { moleculeFit } from "./molecule/fit.js";
import { colouredBy, hasPanels, type VolumePicture } from "./options.js";
import type { Stage } from "./stage.js";
import { stagesOf } from "./staging.js";

/** One state as it was drawn. Points are on the page. */
export interface Shot extends Pick<Stage, "drawable" | "surface" | "cut" | "scene"> {
  readonly image: ImageMark;
  readonly unitsPerBohr: number;
  readonly outline: readonly Point[];
  readonly nuclei: readonly Point[];
  readonly axes?: DrawnAxes;
  /** The box that was asked for shows nothing but a patch of one opaque surface. */
  readonly buried: boolean;
}

/** Of a cloud that is cut open, only a thin section is bright. */
const DOT_COUNTS = { whole: 80_000, cut: 200_000 };
/** Fog and dots have no edge: they get this much more room than a surface would. */
const MARGINS = { solid: 1, fog: 1.04, points: 1.32 };
/** Axes in a box of the user's choosing are those of a body that fills at least this share of it. */
const LEAST_IN_BOX = 0.65;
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
  const axes = showsAxes(picture) ? axesOfPanels(picture, stages, silhouettes, frames[0]) : [];
  const fits = stages.map((stage, i) =>
    fitFor(picture, stage, silhouettes[i], frames[i], axes[i]?.outline),
  );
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
      axes[i]?.axes,
    );
  });
}

/** The radius of a ball that holds the surface however it turns or moves. */
const ballRadius = ({ scene, surface }: Stage): number =>
  scene.nodalSurfaces?.radius ?? surface.radiusHolding(surface.isovalue);

/** Panels share their axes if they share a camera, which those of different molecules do not. */
function axesOfPanels(
  picture: VolumePicture,
  stages: readonly Stage[],
  silhouettes: readonly Silhouette[],
  frame: Frame,
): ReturnType<typeof sharedAxes>[] {
  if (new Set(stages.map(({ scene }) => JSON.stringify(scene.camera))).size > 1)
    return stages.map((stage, i) => sharedAxes(picture, [stage], [silhouettes[i]], frame));
  return Array(stages.length).fill(sharedAxes(picture, stages, silhouettes, frame));
}

/** The axes of some panels, and points that every frame must hold: with them, the nuclei of a row are level. */
function sharedAxes(
  picture: VolumePicture,
  stages: readonly Stage[],
  silhouettes: readonly Silhouette[],
  { box }: Frame,
): { axes: SpaceAxis[]; outline: Point[] } {
  const { camera } = stages[0].scene;
  const body = stages.flatMap((stage, i) => [
    ...outlineOf(silhouettes[i], 1),
    ...othersInView(stage),
  ]);
  const seen = body.reduce((most, point) => Math.max(most, Math.hypot(...point)), 0);
  const radius = Math.max(
    (picture.series ? 0 : seen) || Math.max(...stages.map(ballRadius)),
    LEAST_IN_BOX * (picture.extent ?? 0),
  );
  const axes = axesFor(picture, camera, radius, picture.series ? undefined : body);
  // The scale is not known yet, but the axes roughly span the frame.
  const letter = picture.look.bare
    ? 0
    : (3 * radius * axisType(picture, box).letter) / Math.min(box.width, box.height);
  if (picture.series) return { axes, outline: circle(STEADY_REACH[1] * radius + letter) };
  const gap = hasPanels(picture) ? CAPTION_GAP * letter : 0;
  const ends = axes.flatMap(({ along: [x, y], shown, ends: [back, tip] }) =>
    [-back * shown - Math.max(0, -y) * gap, tip * shown + letter].map(
      (reach): Point => [x * reach, y * reach],
    ),
  );
  return { axes, outline: [...body, ...ends] };
}

/** What must show beside the surface: nuclei, solids, and nodal planes and cones. */
function othersInView(stage: Stage): Point[] {
  const { nodalSurfaces } = stage.scene;
  const reachOut = nodalSurfaces?.quadrics.some(({ c }) => c === 0);
  return [
    ...nucleiInView(stage),
    ...outlineOfSolids(stage.scene),
    ...(nodalSurfaces && reachOut ? circle(nodalSurfaces.radius) : []),
  ];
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

function fitFor(
  picture: VolumePicture,
  stage: Stage,
  silhouette: Silhouette,
  frame: Frame,
  axes: readonly Point[] = [],
): Fit {
  const { extent, series } = picture;
  const { scene, surface } = stage;
  const half = Math.min(frame.box.width, frame.box.height) / 2;
  if (extent !== undefined) return { centre: [0, 0], unitsPerLength: half / extent };
  const margin = picture.view === "cloud" ? MARGINS[picture.style] : 1;
  if (series) {
    const body = margin * ballRadius(stage);
    const balls = (scene.solids ?? []).map((solid) =>
      solid.shape === "ball"
        ? length(solid.centre) + solid.radius
        : Math.max(length(solid.from), length(solid.to)),
    );
    const ball = [...circle(Math.max(body, ...balls)), ...axes];
    const glow =
      scene.medium === "solid" ? 0 : surface.radiusHolding(surface.isovalue * STEADY_HALO_FLOOR);
    return {
      centre: [0, 0],
      unitsPerLength: Math.min(fitPoints(ball, frame, [0, 0]), half / glow),
    };
  }
  const others = [...othersInView(stage), ...axes];
  const own = (centre?: Point): Fit => {
    const fit = fitSilhouette(silhouette, others, frame, scene.medium !== "solid", centre);
    return { ...fit, unitsPerLength: fit.unitsPerLength / margin };
  };
  return stage.drawable.gridded && axes.length === 0
    ? moleculeFit(picture, stage, silhouette, frame, own)
    : own();
}

function shotOf(
  picture: VolumePicture,
  stage: Stage,
  silhouette: Silhouette,
  fit: Fit,
  { box, corners }: Frame,
  axes?: readonly SpaceAxis[],
): Shot {
  const { drawable, surface, cut } = stage;
  const { centre, unitsPerLength } = fit;
  const { camera, solids = [] } = stage.scene;
  const rods =
    axes && axisSolids(axes, camera, finenessOf(box) / unitsPerLength, axisColours(picture));
  const scene = rods ? { ...stage.scene, solids: [...solids, ...rods] } : stage.scene;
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
      ? drawDots(
          scene,
          drawPlaces(stage.drawable, DOT_COUNTS[cut === "none" ? "whole" : "cut"], picture.seed),
          viewport,
          keptClear,
        )
      : castRays(scene, silhouette, viewport, hasPanels(picture) ? freshWords : lonePixels);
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
  const origin = onPage([0, 0]);
  const inViewOf = (x: number, y: number): Point => [
    (x - origin[0]) / unitsPerLength,
    (y - origin[1]) / unitsPerLength,
  ];
  const tips =
    axes?.map(({ direction, ends }) => ({ point: scale(direction, 1.02 * ends[1]) })) ?? [];
  return {
    axes: axes && {
      axes,
      origin,
      unitsPerBohr: unitsPerLength,
      hiddenTips:
        scene.medium === "fog"
          ? []
          : visibilityOf(scene, silhouette, tips).map((seen) => seen === "hidden"),
      isCovered: ({ x, y, width, height }) =>
        peakWithin(silhouette, inViewOf(x, y), inViewOf(x + width, y + height)) >= 1,
    },
    drawable,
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
