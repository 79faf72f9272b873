import { type ColourMap, cssOf } from "../../../renderers/colour/colour-map.js";
import { colourStrip } from "../../../renderers/figure/colour-strip.js";
import type { Box, Mark, Point } from "../../../renderers/figure/figure.js";
import { atLeast } from "../../../renderers/figure/legibility.js";
import { numberText, rich, type Text } from "../../../renderers/figure/rich-text.js";
import { roomsOf } from "../../../renderers/figure/text-room.js";
import { LEADING, TYPE } from "../../../renderers/figure/theme.js";
import { densityTone, faceMaps } from "../../../renderers/volume/face-maps.js";
import { BOHRS_PER } from "../../base/units.js";
import { prepare } from "../../sources/source.js";
import { type Look, pageOf, phaseMapOf, smallPrint, themeOf } from "../look.js";
import { noteStyle, textLines } from "../page/heading.js";
import { panelTitleOf } from "../page/subject-heading.js";
import { DENSITY_SYMBOL, UNIT_SYMBOLS } from "../page/unit-text.js";
import { colourNames } from "./axes.js";
import { colouredBy, type VolumePicture } from "./options.js";
import { overlayColours } from "./overlay.js";
import type { Shot } from "./shots.js";
import { showsSigns } from "./signs.js";

export const KEY_WIDTH = 300;
const BAR = { width: 240, height: 18 };
const LINE = LEADING * TYPE.note;

/** A dot of each colour with its meaning, in lines that end on the baseline of `at`. */
function dotKey(
  entries: readonly (readonly [colour: string | undefined, meaning: Text])[],
  [x, bottom]: Point,
  look: Look,
  large = false,
): Mark[] {
  const theme = themeOf(look);
  const size = large && !pageOf(look).leastType ? TYPE.label : TYPE.note;
  return entries.flatMap(([fill, text], i): Mark[] => {
    const y = bottom - (entries.length - 1 - i) * LEADING * size;
    if (!fill) return textLines([text], [x, y], KEY_WIDTH, noteStyle(theme));
    return [
      { type: "circle", at: [x + size / 2, y - 0.35 * size], radius: size / 2, fill },
      ...textLines([text], [x + 1.5 * size, y], KEY_WIDTH - 1.5 * size, {
        size,
        colour: large ? theme.text : theme.note,
      }),
    ];
  });
}

function overlayKey(picture: VolumePicture, at: Point): Mark[] {
  const { look, sources, labels } = picture;
  const colours = overlayColours(picture);
  const names = sources
    .map(prepare)
    .map(
      (drawable, i, all) => [colours[i][0], labels?.[i] ?? panelTitleOf(drawable, all)] as const,
    );
  const hasPale = colours.some(([positive, negative]) => positive !== negative);
  const signs = hasPale ? smallPrint(look, [[undefined, rich`Pale where *ψ* < 0`] as const]) : [];
  return dotKey([...names, ...signs], at, look, true);
}

/** What the colours mean, in lines that end on the baseline of `at`. */
export function colourKey(picture: VolumePicture, [x, bottom]: Point): Mark[] {
  const { look } = picture;
  if (picture.overlay) return overlayKey(picture, [x, bottom]);
  if (look.annotations === "names") return [];
  const style = noteStyle(themeOf(look));
  const top: Point = [x, bottom - LINE];
  if (picture.view === "cloud" && colouredBy(picture) === "position") {
    const [first, second, third] = colourNames(picture.axisColors);
    return textLines(
      ["Colour shows position:", rich`*x* adds ${first}, *y* ${second}, *z* ${third}`],
      top,
      KEY_WIDTH,
      style,
    );
  }
  if (colouredBy(picture) === "density")
    return textLines(["Colour shows density:", "brighter is denser"], top, KEY_WIDTH, style);
  if (!showsSigns(picture)) {
    return labelledBar(
      rich`Phase of *ψ*`,
      ["0", rich`*π*`, rich`2*π*`],
      phaseMapOf(look, picture.colors),
      [x, bottom - LINE - 24],
      "left",
      look,
    );
  }
  const colourOf = (phase: number): string => cssOf(phaseMapOf(look, picture.colors)(phase));
  return dotKey(
    [
      [colourOf(0), rich`*ψ* > 0`],
      [colourOf(0.5), rich`*ψ* < 0`],
    ],
    [x, bottom],
    look,
  );
}

/** The bottom left corner of the page, as far as a colour key that ends at `at` takes it. */
export function keyRoom(picture: VolumePicture, at: Point): Box {
  const rooms = roomsOf(atLeast(pageOf(picture.look).leastType ?? 0, colourKey(picture, at)));
  const y = Math.min(at[1], ...rooms.map((room) => room.y));
  const width = Math.max(0, ...rooms.map((room) => room.x + room.width));
  return { x: 0, y, width, height: pageOf(picture.look).height - y };
}

/** The scale of density that cut faces, or a see-through cloud coloured by density, are read with. */
export function densityKey(
  picture: VolumePicture,
  { surface, cut, scene }: Shot,
  at: Point,
): Mark[] {
  const { colouring, medium } = scene;
  // Each overlaid state has a scale of its own.
  if (picture.overlay) return [];
  const hasFaces = cut !== "none" && medium !== "fog";
  if (!hasFaces && medium !== "fog") return [];
  const maps = hasFaces
    ? faceMaps(scene)
    : colouring.by === "density"
      ? [(rise: number) => colouring.map(densityTone(rise))]
      : [];
  if (maps.length === 0) return [];
  const [low, high] = [surface.isovalue, surface.top].map((value) =>
    numberText(value ** 2 * BOHRS_PER[picture.unit] ** 3, 2),
  );
  const title = rich`${hasFaces ? "Cut faces: " : ""}${DENSITY_SYMBOL} (${UNIT_SYMBOLS[picture.unit]}^{−3}), log`;
  return labelledBar(title, [low, rich`≥ ${high}`], maps, at, "right", picture.look);
}

function labelledBar(
  title: Text,
  labels: readonly Text[],
  map: ColourMap | readonly ColourMap[],
  [x, y]: Point,
  align: "left" | "right",
  look: Look,
): Mark[] {
  const theme = themeOf(look);
  const box = { x: align === "left" ? x : x - BAR.width, y: y + 13, ...BAR };
  return [
    ...textLines([title], [x, y], KEY_WIDTH, { ...noteStyle(theme), align }),
    ...colourStrip(box, map, pageOf(look), theme.line),
    ...labels.map(
      (text, i): Mark => ({
        type: "text",
        text,
        at: [box.x + (BAR.width * i) / (labels.length - 1), y + 52],
        size: 0.9 * TYPE.note,
        colour: theme.note,
        align: i === 0 ? "left" : i === labels.length - 1 ? "right" : "centre",
      }),
    ),
  ];
}
