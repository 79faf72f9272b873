import { type Box, type Mark, wholePage } from "../../../renderers/figure/figure.js";
import type { Text } from "../../../renderers/figure/rich-text.js";
import { joined } from "../../../renderers/figure/rich-text.js";
import { THEMES, TYPE } from "../../../renderers/figure/theme.js";
import type { Frame } from "../../../renderers/volume/framing.js";
import { axisArrows, scaleBar } from "../../../renderers/volume/guides.js";
import { BOHRS_PER } from "../../base/units.js";
import { backgroundOf, type Drawing, figureOf, pageOf } from "../look.js";
import { blankness } from "../page/blank.js";
import {
  BANNER_HEIGHT,
  bandFor,
  bannerMarks,
  type Column,
  headingMarks,
  noteStyle,
  textLines,
} from "../page/heading.js";
import { nucleusMarks, turningNucleusMarks } from "../page/nuclei.js";
import { cellsOf, panelGrid } from "../page/panels.js";
import { panelTitle, stateHeading } from "../page/state-heading.js";
import { BOHR_NOTE, UNIT_SYMBOLS } from "../page/unit-text.js";
import { axisColours, colourKey, densityKey, KEY_WIDTH } from "./keys.js";
import type { VolumePicture } from "./options.js";
import { type Shot, shoot } from "./shots.js";

/** What a cloud or a surface says about itself. */
export interface Captions {
  /** Under the title. */
  readonly notes: readonly Text[];
  /** At the top right, given the probability inside the body: "75 %", or a range. */
  summary(share: string): readonly Text[];
}

const MARGIN = 58;
const COLUMN: Column = { left: MARGIN, width: 320, stacked: false };
/** The shares of the width and the height that a body may fill: with text around it, and in a panel. */
const FILL = { page: [0.72, 0.87], bare: [0.87, 0.87], panel: [0.9, 0.9] } as const;
/** The corners that text takes up, clockwise from the top left. */
const CORNERS = [
  [335, 300],
  [345, 215],
  [345, 150],
  [345, 310],
] as const;
const FOOTER_HEIGHT = 150;

export function drawVolume(picture: VolumePicture, captions: Captions): Drawing {
  const { look, states, series } = picture;
  const several = states.length > 1;
  const band = several ? 0 : bandFor(stateHeading(states, [], series), look, COLUMN);
  const frames = several ? panelFrames(picture) : [pageFrame(picture, band)];
  const shots = shoot(picture, frames);
  const turning = series?.turn !== undefined;
  const marks = shots.flatMap(({ image, nuclei, outline }, i) => [
    image,
    ...(turning
      ? turningNucleusMarks(states[i], nuclei, look)
      : nucleusMarks(states[i], nuclei, outline, look, several ? 0.7 : 1)),
  ]);
  const extent = Math.min(frames[0].box.width, frames[0].box.height) / 2 / shots[0].unitsPerBohr;
  const warnings = blankness(marks, picture.extent);
  if (look.bare) return { figure: figureOf(look, marks), extent, warnings };

  const cuts = new Set(
    shots.flatMap(({ cut }) =>
      cut === "none" ? [] : [turning ? `One ${cut} cut away` : `Front ${cut} cut away`],
    ),
  );
  const heading = stateHeading(states, [...captions.notes, ...cuts], series);
  const { width } = pageOf(look);
  const summary = textLines(
    captions.summary(sharesText(shots)),
    [width - MARGIN, band + 78],
    KEY_WIDTH,
    { ...noteStyle(THEMES[look.theme]), align: "right" },
  );
  const text = several
    ? [
        ...bannerMarks(heading, look, MARGIN, KEY_WIDTH),
        ...frames.flatMap(({ box }, i) => panelLabel(picture, i, box)),
      ]
    : [
        ...headingMarks(heading, look, COLUMN),
        ...densityKey(picture, shots[0], [width - MARGIN, band + 156]),
      ];
  // In a box of the user's choosing, the body may reach under the text.
  const casing = picture.extent ? backgroundOf(look) : undefined;
  const words = [...text, ...summary, ...footer(picture, shots)].map((mark) =>
    mark.type === "text" ? { ...mark, casing } : mark,
  );
  return {
    figure: figureOf(look, [...marks, ...words]),
    extent,
    warnings,
  };
}

function pageFrame({ look }: VolumePicture, band: number): Frame {
  const { width, height } = pageOf(look);
  const box = { x: 0, y: band, width, height: height - band };
  if (look.bare) return { box, fill: FILL.bare, corners: [] };
  const corners = CORNERS.map(([across, down], i) => ({
    x: i === 1 || i === 2 ? width - across : 0,
    y: i < 2 ? band : height - down,
    width: across,
    height: i === 0 ? down - band : down,
  }));
  return { box, fill: FILL.page, corners };
}

const labelHeight = (side: number): number => Math.min(52, side / 7);

function panelFrames({ look, states }: VolumePicture): Frame[] {
  const page = wholePage(pageOf(look));
  const area = look.bare
    ? page
    : {
        x: MARGIN / 2,
        y: BANNER_HEIGHT,
        width: page.width - MARGIN,
        height: page.height - BANNER_HEIGHT - FOOTER_HEIGHT,
      };
  const grid = panelGrid(states.length, area, { across: 0, down: 0 });
  const width = Math.min(area.width / grid.columns, 1.3 * grid.side);
  const height = Math.min(area.height / grid.rows, 1.5 * grid.side);
  const label = look.bare ? 0 : labelHeight(height);
  return cellsOf(states.length, area, grid, width, height).map((cell) => ({
    box: { ...cell, height: height - label },
    fill: FILL.panel,
    corners: [],
  }));
}

function panelLabel(
  { look, states }: VolumePicture,
  index: number,
  { x, y, width, height }: Box,
): Mark[] {
  const size = Math.min(TYPE.heading, 0.8 * labelHeight(height));
  return textLines(
    [panelTitle(states[index])],
    [x + width / 2, y + height + 0.6 * size],
    0.9 * width,
    { size, colour: THEMES[look.theme].text, align: "centre" },
  );
}

function sharesText(shots: readonly Shot[]): string {
  const shares = shots.flatMap(({ body }) => body.shares);
  // Near the ends a decimal is needed, since no surface holds all or nothing.
  const percent = (share: number): string => {
    const rounded = Number((100 * share).toFixed(share > 0.99 || share < 0.01 ? 1 : 0));
    return rounded === 0 ? "< 0.1" : rounded === 100 ? "> 99.9" : `${rounded}`;
  };
  return `${[...new Set([Math.min(...shares), Math.max(...shares)].map(percent))].join("–")} %`;
}

function footer(picture: VolumePicture, shots: readonly Shot[]): Mark[] {
  const { look, unit } = picture;
  const theme = THEMES[look.theme];
  const { width, height } = pageOf(look);
  const [right, baseline] = [width - MARGIN, height - 52];
  const [{ scene, unitsPerBohr }] = shots;
  const several = shots.length > 1;
  const arrow = several ? 60 : 88;
  // Seen from higher up, x and y reach farther down.
  const lift = Math.max(0, arrow * (Math.abs(scene.camera.towards[2]) - 0.5));
  return [
    ...axisArrows(
      scene.camera,
      several ? [MARGIN + 80, baseline - 14 - lift] : [168, height - 204 - lift],
      arrow,
      axisColours(picture),
    ),
    ...colourKey(picture, shots, [several ? MARGIN + 210 : MARGIN, baseline]),
    ...scaleBar(
      [right, baseline - (unit === "bohr" ? 36 : 8)],
      unitsPerBohr * BOHRS_PER[unit],
      UNIT_SYMBOLS[unit],
      theme,
    ),
    ...textLines(unit === "bohr" ? [joined(BOHR_NOTE, " ")] : [], [right, baseline], KEY_WIDTH, {
      ...noteStyle(theme),
      align: "right",
    }),
  ];
}
