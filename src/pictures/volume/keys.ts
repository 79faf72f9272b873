import { type ColourMap, cssOf, rgbOf } from "../../../renderers/colour/colour-map.js";
import { colourStrip } from "../../../renderers/figure/colour-strip.js";
import type { Mark, Point } from "../../../renderers/figure/figure.js";
import { numberText, rich, type Text } from "../../../renderers/figure/rich-text.js";
import { LEADING, TYPE } from "../../../renderers/figure/theme.js";
import { densityTone, faceMap } from "../../../renderers/volume/face-map.js";
import { BOHRS_PER } from "../../base/units.js";
import { type Look, pageOf, phaseMapOf, themeOf } from "../look.js";
import { noteStyle, textLines } from "../page/heading.js";
import { DENSITY_SYMBOL, UNIT_SYMBOLS } from "../page/unit-text.js";
import { colouredBy, type VolumePicture } from "./options.js";
import type { Shot } from "./shots.js";
import { showsSigns } from "./signs.js";

export const KEY_WIDTH = 300;
const BAR = { width: 240, height: 14 };
const LINE = LEADING * TYPE.note;
const COLOUR_NAMES = { r: "red", g: "green", b: "blue" } as const;
/** Faces take the colour of where they are; the bar shows one of those colours. */
const SAMPLE_TINT = rgbOf("#f0508f");

const colourNames = (order: string): ("red" | "green" | "blue")[] =>
  [...order].map((initial) => COLOUR_NAMES[initial as keyof typeof COLOUR_NAMES]);

/** The colours of the x, y and z arrows: those that they add, if they add any. */
export function axisColours(picture: VolumePicture): string[] {
  const theme = themeOf(picture.look);
  if (picture.view === "surface" || colouredBy(picture) !== "position")
    return [theme.note, theme.note, theme.note];
  return colourNames(picture.axisColors).map((name) => theme[name]);
}

/** What the colours mean, in two lines that end on the baseline of `at`. */
export function colourKey(picture: VolumePicture, [x, bottom]: Point): Mark[] {
  const { look } = picture;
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
  return [0, 0.5].flatMap((phase, i): Mark[] => [
    {
      type: "circle",
      at: [x + 10, top[1] + i * LINE - 7],
      radius: 10,
      fill: cssOf(phaseMapOf(look, picture.colors)(phase)),
    },
    {
      type: "text",
      text: rich`*ψ* ${i === 0 ? ">" : "<"} 0`,
      at: [x + 30, top[1] + i * LINE],
      ...style,
    },
  ]);
}

/** The scale of density that cut faces, or a see-through cloud coloured by density, are read with. */
export function densityKey(
  picture: VolumePicture,
  { surface, cut, scene }: Shot,
  at: Point,
): Mark[] {
  const { colouring, medium, theme } = scene;
  const hasFaces = cut !== "none" && medium !== "fog";
  if (!hasFaces && (colouring.by !== "density" || medium !== "fog")) return [];
  const tintAt: ColourMap = (rise) =>
    colouring.by === "position"
      ? SAMPLE_TINT
      : colouring.by === "sign"
        ? rgbOf(colouring.colours[0][0])
        : colouring.map(colouring.by === "phase" ? 0 : densityTone(rise));
  const [low, high] = [surface.isovalue, surface.top].map((value) =>
    numberText(value ** 2 * BOHRS_PER[picture.unit] ** 3, 2),
  );
  const title = rich`${hasFaces ? "Cut faces: " : ""}${DENSITY_SYMBOL} (${UNIT_SYMBOLS[picture.unit]}^{−3}), log`;
  return labelledBar(
    title,
    [low, rich`≥ ${high}`],
    hasFaces ? faceMap(theme, tintAt) : tintAt,
    at,
    "right",
    picture.look,
  );
}

function labelledBar(
  title: Text,
  labels: readonly Text[],
  map: ColourMap,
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
