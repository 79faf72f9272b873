import {
  isCompact,
  type Mark,
  type Page,
  type Point,
  wholePage,
} from "../../../renderers/figure/figure.js";
import { joined, numberText, rich, type Text } from "../../../renderers/figure/rich-text.js";
import { roomsOf, wrapped } from "../../../renderers/figure/text-room.js";
import { TYPE } from "../../../renderers/figure/theme.js";
import type { Frame } from "../../../renderers/volume/framing.js";
import { axisArrows, scaleBar } from "../../../renderers/volume/guides.js";
import { BOHRS_PER } from "../../base/units.js";
import { prepare } from "../../sources/source.js";
import { backgroundOf, type Drawing, figureOf, pageOf, smallPrint, themeOf } from "../look.js";
import { blankness } from "../page/blank.js";
import {
  bandFor,
  bannerOf,
  type Column,
  type Heading,
  headingMarks,
  noteStyle,
  textLines,
} from "../page/heading.js";
import { subjectHeading } from "../page/subject-heading.js";
import { BOHR_NOTE, UNIT_SYMBOLS } from "../page/unit-text.js";
import { axisColours, showsAxes } from "./axes.js";
import { axisLabels } from "./axis-labels.js";
import { compactFrames, compactWords } from "./compact.js";
import { missingSurfaces, sharesText } from "./isosurface.js";
import { colourKey, densityKey, KEY_WIDTH, keyRoom } from "./keys.js";
import { drawMolecule } from "./molecule/page.js";
import { shotNuclei } from "./nuclei.js";
import { hasPanels, type VolumePicture } from "./options.js";
import { panelFrames, panelLabels } from "./panels.js";
import { burial, type Shot, shoot } from "./shots.js";

/** What a cloud or a surface says about itself. */
export interface Captions {
  /** Under the title. */
  readonly notes: readonly Text[];
  /** At the top right, given the probability inside the surface: "75 %", or a range. */
  summary(share: string): readonly Text[];
}

const MARGIN = 58;
const COLUMN: Column = { left: MARGIN, width: 320, stacked: false };
/** The shares of the width and the height that a surface may fill: on a wide page with text, on any other, and with its axes. */
const FILL = { page: [0.72, 0.87], bare: [0.87, 0.87], axes: [0.92, 0.94] } as const;
/** The corners that text takes up, clockwise from the top left, but for that of the colour key. */
const CORNERS = [
  [335, 300],
  [345, 215],
  [345, 150],
] as const;
/** The last note is short, and a round surface stays well below it. */
const NOTE_SLACK = 10;
/** The footer's last baseline lies this far above the page's edge. */
const FOOT = 52;
/** Above the colour key of a lone picture: a gap, or the axis arrows. */
const [KEY_GAP, ARROWS_ROOM] = [20, 214];
/** Under panels: the axis arrows from any camera, and the scale bar with its note. */
const [ARROWS, SCALE] = [
  { width: 210, height: 175 },
  { width: 345, height: 135 },
];
/** A banner leaves this much for the summary. */
const BANNER_RESERVE = KEY_WIDTH + 24;

export function drawVolume(picture: VolumePicture, captions: Captions): Drawing {
  if (prepare(picture.sources[0]).gridded) return drawMolecule(picture);
  const { look, sources } = picture;
  const several = hasPanels(picture);
  // The cut is known only once the frames are, so they leave room for a note on it.
  const planned = subjectHeading(
    sources.map(prepare),
    [...captions.notes, "Front octant cut away"],
    picture,
  );
  const frames = isCompact(pageOf(look))
    ? compactFrames(picture, withSummary(picture, planned, captions, "10.0–99.9 %"))
    : several
      ? pagePanels(picture, planned)
      : [pageFrame(picture, planned)];
  const shots = shoot(picture, frames);
  const images = shots.map(({ image }) => image);
  const words = look.bare ? [] : wordsOf(picture, captions, frames, shots);
  const taken = roomsOf(words);
  const labels = shots.flatMap((shot, i) => {
    const { box } = frames[i];
    const ofAxes = axisLabels(picture, shot.axes, box, taken);
    return [...shotNuclei(picture, shot, box, [...words, ...ofAxes]), ...ofAxes];
  });
  const missing = missingSurfaces(picture, sources.map(prepare));
  const covered =
    showsAxes(picture) && picture.extent
      ? Math.max(...shots.map((shot) => pixelsOfBall(shot, pageOf(look))))
      : undefined;
  return {
    figure: figureOf(look, [...images, ...labels, ...words]),
    extent: Math.min(frames[0].box.width, frames[0].box.height) / 2 / shots[0].unitsPerBohr,
    warnings:
      missing.length > 0 ? missing : (burial(shots) ?? blankness(images, picture.extent, covered)),
  };
}

/** The area of a disc that holds a shot's surface, in pixels. */
const pixelsOfBall = ({ scene, unitsPerBohr }: Shot, { pixelsPerUnit }: Page): number =>
  Math.PI * (scene.boundingRadius * unitsPerBohr * pixelsPerUnit) ** 2;

function wordsOf(
  picture: VolumePicture,
  captions: Captions,
  frames: readonly Frame[],
  shots: readonly Shot[],
): Mark[] {
  const { look, sources, series } = picture;
  const several = hasPanels(picture);
  const turning = series?.turn !== undefined;
  const cuts = new Set(
    shots.flatMap(({ cut }) =>
      cut === "none" ? [] : [turning ? `One ${cut} cut away` : `Front ${cut} cut away`],
    ),
  );
  const heading = subjectHeading(sources.map(prepare), [...captions.notes, ...cuts], picture);
  if (isCompact(pageOf(look)))
    return cased(
      picture,
      compactWords(
        picture,
        withSummary(picture, heading, captions, sharesText(shots)),
        frames,
        shots,
      ),
    );
  const band = several ? 0 : frames[0].box.y;
  const { width } = pageOf(look);
  const summary = textLines(
    summaryOf(picture, captions, sharesText(shots)).flatMap((line) =>
      wrapped(line, 0.8 * TYPE.note, KEY_WIDTH),
    ),
    [width - MARGIN, band + 78],
    KEY_WIDTH,
    { ...noteStyle(themeOf(look)), align: "right" },
  );
  const text = several
    ? [
        ...bannerOf(heading, look, MARGIN, BANNER_RESERVE).marks,
        ...panelLabels(picture, frames, shots),
      ]
    : [
        ...headingMarks(heading, look, COLUMN),
        ...smallPrint(
          look,
          densityKey(picture, shots[0], [width - MARGIN, summary[summary.length - 1].at[1] + 50]),
        ),
      ];
  return cased(picture, [...text, ...smallPrint(look, summary), ...footer(picture, shots)]);
}

/** In a box of the user's choosing, the surface may reach under the text. */
function cased({ extent, look }: VolumePicture, marks: readonly Mark[]): Mark[] {
  const casing = extent ? backgroundOf(look) : undefined;
  return marks.map((mark) => (mark.type === "text" ? { ...mark, casing } : mark));
}

/** For a page with no corner to spare: the summary takes the place of the view's own notes. */
const withSummary = (
  picture: VolumePicture,
  heading: Heading,
  captions: Captions,
  share: string,
): Heading => ({
  ...heading,
  notes: [
    ...heading.notes.filter((note) => !captions.notes.includes(note)),
    joined(summaryOf(picture, captions, share), " "),
  ],
});

function pageFrame(picture: VolumePicture, heading: Heading): Frame {
  const { look } = picture;
  const { width, height } = pageOf(look);
  const band = bandFor(heading, look, COLUMN);
  const box = { x: 0, y: band, width, height: height - band };
  if (look.bare) return { box, fill: FILL.bare, corners: [] };
  const lastNote = Math.max(...headingMarks(heading, look, COLUMN).map(({ at }) => at[1]));
  const key =
    keyRoom(picture, [MARGIN, height - FOOT]).height + (showsAxes(picture) ? KEY_GAP : ARROWS_ROOM);
  const corners = [...CORNERS, [KEY_WIDTH + 45, key]].map(([across, down], i) => ({
    x: i === 1 || i === 2 ? width - across : 0,
    y: i < 2 ? band : height - down,
    width: across,
    height: i === 0 ? Math.max(down, lastNote - NOTE_SLACK) - band : down,
  }));
  return {
    box,
    fill: showsAxes(picture) ? FILL.axes : width > 1.3 * height ? FILL.page : FILL.bare,
    corners,
  };
}

/** Panels between the banner and the footer, or down to the foot if a short last row fits between its corners. */
function pagePanels(picture: VolumePicture, heading: Heading): Frame[] {
  const { look } = picture;
  const page = wholePage(pageOf(look));
  if (look.bare) return panelFrames(picture, page);
  const y = bannerOf(heading, look, MARGIN, BANNER_RESERVE).height;
  const above = (footer: number): Frame[] =>
    panelFrames(picture, {
      x: MARGIN / 2,
      y,
      width: page.width - MARGIN,
      height: page.height - y - footer,
    });
  const tall = above(MARGIN / 2);
  const corner = Math.max(SCALE.width, keyRoom(picture, panelKeyAt(picture)).width);
  const last = tall[tall.length - 1].box;
  const isClear = tall.every(({ box }) =>
    box.y === last.y ? box.x > corner : box.y + box.height < page.height - 2 * ARROWS.height,
  );
  if (isClear || look.annotations === "names") return tall;
  return above((showsAxes(picture) ? SCALE : ARROWS).height);
}

const panelKeyAt = (picture: VolumePicture): Point => [
  MARGIN + (showsAxes(picture) ? 0 : ARROWS.width),
  pageOf(picture.look).height - FOOT,
];

const summaryOf = (
  { isovalue, unit }: VolumePicture,
  captions: Captions,
  share: string,
): readonly Text[] =>
  isovalue
    ? [rich`|*ψ*| = ${numberText(isovalue)} ${UNIT_SYMBOLS[unit]}^{−3/2}`, `encloses ${share}`]
    : captions.summary(share);

function footer(picture: VolumePicture, shots: readonly Shot[]): Mark[] {
  const { look, unit } = picture;
  const theme = themeOf(look);
  const { width, height } = pageOf(look);
  const [right, baseline] = [width - MARGIN, height - FOOT];
  const [{ scene, unitsPerBohr }] = shots;
  const several = shots.length > 1;
  const arrow = several ? 54 : 88;
  // Seen from higher up, x and y reach farther down; as the camera goes round x or y, so does z.
  const downmost = picture.series?.around === undefined ? Math.abs(scene.camera.towards[2]) : 1;
  const lift = Math.max(0, arrow * (downmost - 0.5));
  const keyAt: Point = several ? panelKeyAt(picture) : [MARGIN, baseline];
  const arrowsAt: Point = several
    ? [MARGIN + 80, baseline - 14 - lift]
    : [168, keyRoom(picture, keyAt).y - ARROWS_ROOM / 2 - lift];
  const note = unit === "bohr" ? [joined(BOHR_NOTE, " ")] : [];
  return [
    ...colourKey(picture, keyAt),
    ...smallPrint(look, [
      ...(showsAxes(picture)
        ? []
        : axisArrows(scene.camera, arrowsAt, arrow, axisColours(picture))),
      ...scaleBar(
        [right, baseline - (unit === "bohr" ? 36 : 8)],
        unitsPerBohr * BOHRS_PER[unit],
        UNIT_SYMBOLS[unit],
        theme,
      ),
      ...textLines(note, [right, baseline], KEY_WIDTH, { ...noteStyle(theme), align: "right" }),
    ]),
  ];
}
