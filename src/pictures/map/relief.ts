import { type Box, isCompact, pixelBox, wholePage } from "../../../renderers/figure/figure.js";
import { checkRoom } from "../../../renderers/figure/legibility.js";
import { stageAxes } from "../../../renderers/relief/axes.js";
import { shaderOf } from "../../../renderers/relief/shade.js";
import { type Stage, stageIn } from "../../../renderers/relief/stage.js";
import { drawRelief, heightsOf } from "../../../renderers/relief/sweep.js";
import type { CameraAngles } from "../../../renderers/volume/camera.js";
import { peakOf } from "../../math/numbers.js";
import { backgroundOf, type Drawing, figureOf, type Look, pageOf, themeOf } from "../look.js";
import { bannerOf } from "../page/heading.js";
import type { HeatmapPicture } from "./heatmap.js";

/** What a heat map shows, as a lit surface over its plane. */
export interface ReliefPicture extends Omit<HeatmapPicture, "view" | "contours"> {
  readonly view: "relief";
  readonly camera: CameraAngles;
}

const AROUND = { left: 160, top: 20, right: 110, bottom: 100 };
const COMPACT_AROUND = { left: 130, top: 0, right: 70, bottom: 80 };
const BARE_MARGIN = 40;
const HEADING_LEFT = 48;

function boxOf(look: Look, banner: number): Box {
  const { width, height } = pageOf(look);
  const around = isCompact(pageOf(look)) ? COMPACT_AROUND : AROUND;
  const { left, top, right, bottom } = look.bare
    ? { left: BARE_MARGIN, top: BARE_MARGIN, right: BARE_MARGIN, bottom: BARE_MARGIN }
    : { ...around, top: banner + around.top };
  return { x: left, y: top, width: width - left - right, height: height - top - bottom };
}

export function drawReliefPicture(picture: ReliefPicture): Drawing {
  const { look, heading, x, y, grid, signed, camera } = picture;
  const page = pageOf(look);
  const top = peakOf(grid.re) || 1;
  const heights = heightsOf(grid, top);
  const step = 2 / (Math.max(grid.columns, grid.rows) - 1);
  const banner = bannerOf(heading, look, HEADING_LEFT, 0);
  const room = boxOf(look, banner.height);
  checkRoom(room, page);
  const stage = stageIn(room, camera, signed, heights);
  const inPixels: Stage = {
    ...stage,
    origin: [stage.origin[0] * page.pixelsPerUnit, stage.origin[1] * page.pixelsPerUnit],
    scale: stage.scale * page.pixelsPerUnit,
  };
  const box = wholePage(page);
  const { width, height } = pixelBox(box, page);
  const relief = {
    heights,
    step,
    stage: inPixels,
    shade: shaderOf(heights, step, stage, look.print ? "print" : look.theme, picture.exponent ?? 1),
  };
  const raster = drawRelief(relief, width, height, backgroundOf(look));
  const z = { title: picture.quantity, from: signed ? -top : 0, to: top };
  const words = look.bare ? [] : [...stageAxes(stage, { x, y, z }, themeOf(look)), ...banner.marks];
  return { figure: figureOf(look, [{ type: "image", box, raster }, ...words]) };
}
