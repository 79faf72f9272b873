import type { Box, Mark } from "../../../renderers/figure/figure.js";
import { checkRoom } from "../../../renderers/figure/legibility.js";
import { roomsOf } from "../../../renderers/figure/text-room.js";
import type { Frame } from "../../../renderers/volume/framing.js";
import { axisArrows, scaleBar } from "../../../renderers/volume/guides.js";
import { BOHRS_PER } from "../../base/units.js";
import { pageOf, themeOf } from "../look.js";
import { bannerOf, type Heading, COMPACT_MARGIN as MARGIN } from "../page/heading.js";
import { UNIT_SYMBOLS } from "../page/unit-text.js";
import { axisColours, colourKey } from "./keys.js";
import type { VolumePicture } from "./options.js";
import { panelFrames, panelLabels } from "./panels.js";
import type { Shot } from "./shots.js";

const FILL = 0.94;
const ARROW = 38;
/** The side of a square that holds the axis arrows and their letters, from any camera. */
const ARROWS_ROOM = 136;
const LONGEST_BAR = 130;
/** The room of the scale bar with its label. */
const BAR_ROOM = { width: LONGEST_BAR + 3 * MARGIN, height: 64 };

const keyOf = (picture: VolumePicture): Mark[] =>
  colourKey(picture, [MARGIN, pageOf(picture.look).height - MARGIN - 4]);

/** The bottom left corner, as far as the colour key takes it. */
function keyRoom(picture: VolumePicture): Box {
  const rooms = roomsOf(keyOf(picture));
  const y = Math.min(...rooms.map((room) => room.y));
  const width = Math.max(...rooms.map((room) => room.x + room.width));
  return { x: 0, y, width, height: pageOf(picture.look).height - y };
}

/** The frames on a page with little room: under a banner, and clear of the keys along the foot. */
export function compactFrames(picture: VolumePicture, heading: Heading): Frame[] {
  const page = pageOf(picture.look);
  const { width, height } = page;
  const [y, key] = [bannerOf(heading, picture.look, 0, 0).height - MARGIN, keyRoom(picture)];
  const corners = [
    key,
    { x: 0, y: key.y - ARROWS_ROOM, width: ARROWS_ROOM, height: ARROWS_ROOM },
    { x: width - BAR_ROOM.width, y: height - BAR_ROOM.height, ...BAR_ROOM },
  ];
  const foot = Math.min(key.y, height - ARROWS_ROOM + 2 * MARGIN);
  const frames: Frame[] =
    picture.sources.length > 1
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
  const [several, key, half] = [shots.length > 1, keyRoom(picture), ARROWS_ROOM / 2];
  const arrowsAt = several
    ? ([(key.width + width - BAR_ROOM.width) / 2, height - half + MARGIN] as const)
    : ([half + MARGIN / 2, key.y - half] as const);
  // Seen from higher up, x and y reach farther down.
  const lift = several ? Math.max(0, ARROW * (Math.abs(scene.camera.towards[2]) - 0.5)) : 0;
  return [
    ...bannerOf(heading, look, 0, 0).marks,
    ...(several ? panelLabels(picture, frames, shots) : []),
    ...keyOf(picture),
    ...axisArrows(scene.camera, [arrowsAt[0], arrowsAt[1] - lift], ARROW, axisColours(picture)),
    ...scaleBar(
      [width - 2 * MARGIN, height - 2 * MARGIN],
      unitsPerBohr * BOHRS_PER[unit],
      UNIT_SYMBOLS[unit],
      themeOf(look),
      LONGEST_BAR,
    ),
  ];
}
