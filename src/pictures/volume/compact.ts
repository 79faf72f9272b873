import type { Mark, Point } from "../../../renderers/figure/figure.js";
import { checkRoom } from "../../../renderers/figure/legibility.js";
import type { Frame } from "../../../renderers/volume/framing.js";
import { axisArrows, scaleBar } from "../../../renderers/volume/guides.js";
import { BOHRS_PER } from "../../base/units.js";
import { pageOf, smallPrint, themeOf } from "../look.js";
import { bannerOf, type Heading, COMPACT_MARGIN as MARGIN } from "../page/heading.js";
import { UNIT_SYMBOLS } from "../page/unit-text.js";
import { axisColours, showsAxes } from "./axes.js";
import { colourKey, keyRoom } from "./keys.js";
import { hasPanels, type VolumePicture } from "./options.js";
import { panelFrames, panelLabels } from "./panels.js";
import type { Shot } from "./shots.js";

const FILL = 0.94;
const ARROW = 38;
/** The side of a square that holds the axis arrows and their letters, from any camera. */
const ARROWS_ROOM = 136;
const LONGEST_BAR = 130;
/** The room of the scale bar with its label. */
const BAR_ROOM = { width: LONGEST_BAR + 3 * MARGIN, height: 64 };

const keyAt = ({ look }: VolumePicture): Point => [MARGIN, pageOf(look).height - MARGIN - 4];

/** The frames on a page with little room: under a banner, and clear of the keys along the foot. */
export function compactFrames(picture: VolumePicture, heading: Heading): Frame[] {
  const page = pageOf(picture.look);
  const { width, height } = page;
  const [y, key] = [
    bannerOf(heading, picture.look, 0, 0).height - MARGIN,
    keyRoom(picture, keyAt(picture)),
  ];
  const arrows = showsAxes(picture) ? 0 : ARROWS_ROOM;
  const corners = [
    key,
    { x: 0, y: key.y - arrows, width: arrows, height: arrows },
    { x: width - BAR_ROOM.width, y: height - BAR_ROOM.height, ...BAR_ROOM },
  ];
  const foot = Math.min(key.y, height - BAR_ROOM.height, height - arrows + 2 * MARGIN);
  const frames: Frame[] = hasPanels(picture)
    ? panelFrames(picture, { x: 0, y, width, height: foot - y })
    : [{ box: { x: 0, y, width, height: height - y }, fill: [FILL, FILL], corners }];
  checkRoom(frames[0].box, page);
  return frames;
}

export function compactWords(
  picture: VolumePicture,
  heading: Heading,
  frames: readonly Frame[],
  shots: readonly Shot[],
): Mark[] {
  const { look, unit } = picture;
  const { width, height } = pageOf(look);
  const [{ scene, unitsPerBohr }] = shots;
  const [several, key, half] = [
    shots.length > 1,
    keyRoom(picture, keyAt(picture)),
    ARROWS_ROOM / 2,
  ];
  const arrowsAt = several
    ? ([(key.width + width - BAR_ROOM.width) / 2, height - half + MARGIN] as const)
    : ([half + MARGIN / 2, key.y - half] as const);
  // Seen from higher up, x and y reach farther down.
  const lift = several ? Math.max(0, ARROW * (Math.abs(scene.camera.towards[2]) - 0.5)) : 0;
  return [
    ...bannerOf(heading, look, 0, 0).marks,
    ...(several ? panelLabels(picture, frames, shots) : []),
    ...colourKey(picture, keyAt(picture)),
    ...smallPrint(
      look,
      showsAxes(picture)
        ? []
        : axisArrows(scene.camera, [arrowsAt[0], arrowsAt[1] - lift], ARROW, axisColours(picture)),
    ),
    ...smallPrint(
      look,
      scaleBar(
        [width - 2 * MARGIN, height - 2 * MARGIN],
        unitsPerBohr * BOHRS_PER[unit],
        UNIT_SYMBOLS[unit],
        themeOf(look),
        LONGEST_BAR,
      ),
    ),
  ];
}
