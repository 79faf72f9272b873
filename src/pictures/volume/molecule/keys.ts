// What a molecule's colours and surfaces mean.
import { colourStrip } from "../../../../renderers/figure/colour-strip.js";
import type { Mark, Point, TextMark } from "../../../../renderers/figure/figure.js";
import { textWidth } from "../../../../renderers/figure/fonts.js";
import {
  joined,
  numberText,
  type RichText,
  rich,
  type Text,
} from "../../../../renderers/figure/rich-text.js";
import { LEADING, TYPE } from "../../../../renderers/figure/theme.js";
import type { Colouring } from "../../../../renderers/volume/scene.js";
import { BOHRS_PER, type LengthUnit } from "../../../base/units.js";
import { type Drawable, lengthPower } from "../../../field/drawable.js";
import { type Legend, pageOf, themeOf } from "../../look.js";
import { noteStyle } from "../../page/heading.js";
import { valueUnit } from "../../page/unit-text.js";
import { sharesText } from "../isosurface.js";
import { colourKey } from "../keys.js";
import type { VolumePicture } from "../options.js";
import type { Shot } from "../shots.js";

const BAR = { width: 260, height: 14 };
const LINE = LEADING * TYPE.note;

const symbolOf = ({ quantity }: Drawable): RichText => quantity?.symbol ?? rich`*ψ*`;
const isSigned = ({ quantity }: Drawable): boolean => !quantity || quantity.signed === true;

const valueText = (value: number, drawable: Drawable, unit: LengthUnit): RichText =>
  numberText(value * BOHRS_PER[unit] ** lengthPower(drawable), 3);

/** "±0.043", or one such for each nested surface. */
export function isovalueText({ surface }: Shot, drawable: Drawable, unit: LengthUnit): RichText {
  const values = [1, ...surface.innerIsovalues].map((factor) => factor * surface.isovalue);
  const sign = isSigned(drawable) ? "±" : "";
  return joined(
    values.map((value) => rich`${sign}${valueText(value, drawable, unit)}`),
    ", ",
  );
}

/** "Surface at ψ = ±0.043 a₀^(−3/2)" and "encloses 75 %". Panels give their own values. */
export function surfaceNotes(
  picture: VolumePicture,
  drawables: readonly Drawable[],
  shots: readonly Shot[],
): Text[] {
  const [first] = drawables;
  if (picture.view === "cloud" && picture.style !== "solid") {
    const size = first.quantity ? rich`|${symbolOf(first)}|` : rich`|*ψ*|^{2}`;
    return [rich`${picture.style === "fog" ? "The fog follows" : "The dots follow"} ${size}`];
  }
  // Each overlaid orbital has an isovalue of its own.
  if (picture.overlay && !picture.isovalue) return [`Surfaces enclose ${sharesText(shots)}`];
  const unit = valueUnit(first, picture.unit);
  const alike = new Set(drawables.map(lengthPower)).size === 1;
  const level =
    shots.length === 1
      ? rich`${symbolOf(first)} = ${isovalueText(shots[0], first, picture.unit)} ${unit}`
      : rich`Isovalues in ${alike ? unit : "their own units"}`;
  // A share of the sum of a potential would tell only of the cube's size.
  const counted = drawables.every((drawable) => lengthPower(drawable) > 0);
  return [
    level,
    ...(counted ? [`${shots.length > 1 ? "enclosing" : "encloses"} ${sharesText(shots)}`] : []),
  ];
}

export function legendOf(picture: VolumePicture, shot: Shot): Legend {
  const { drawable, scene } = shot;
  const key = moleculeKey(picture, [drawable], scene.colouring, [0, 0]);
  if (picture.view === "cloud" && picture.style !== "solid")
    return { key, note: surfaceNotes(picture, [drawable], [shot])[0] };
  const [symbol, unit] = [symbolOf(drawable), valueUnit(drawable, picture.unit)];
  const value = isovalueText(shot, drawable, picture.unit);
  return {
    key,
    isovalue: { value, whole: rich`${symbol} = ${value} ${unit}` },
    note: rich`Each caption ends with the value of ${symbol} on the surface, in ${unit}.`,
  };
}

/** The key to the colours, with its lowest line on the baseline of `at`. */
export function moleculeKey(
  picture: VolumePicture,
  drawables: readonly Drawable[],
  colouring: Colouring,
  [x, y]: Point,
): Mark[] {
  const { look, unit } = picture;
  const style = noteStyle(themeOf(look));
  const paint = drawables[0].gridded?.colouredBy;
  const text = (words: Text, at: Point, align?: TextMark["align"]): TextMark => ({
    type: "text",
    text: words,
    at,
    align,
    ...style,
  });
  if (colouring.by === "field" && paint) {
    const [low, high] = colouring.range;
    const name = paint.quantity?.name ?? symbolOf(paint);
    const box = { x, y: y - LINE - 4, ...BAR };
    return [
      text(rich`${name} (${valueUnit(paint, unit)})`, [x, box.y - 12]),
      ...colourStrip(box, colouring.map, pageOf(look), themeOf(look).line),
      text(valueText(low, paint, unit), [x, y + 4]),
      ...(low === -high ? [text("0", [x + BAR.width / 2, y + 4], "centre")] : []),
      text(valueText(high, paint, unit), [x + BAR.width, y + 4], "right"),
    ];
  }
  if (colouring.by !== "sign") return colourKey(picture, [x, y]);
  if (!drawables.some(isSigned)) return [];
  const symbol = symbolOf(drawables[0]);
  const alike = drawables.every(({ quantity }) => quantity === drawables[0].quantity);
  const words = alike ? [rich`${symbol} > 0`, rich`${symbol} < 0`] : ["Positive", "Negative"];
  const step = textWidth(words[0], style.size) + 56;
  return colouring.colours[0].flatMap((fill, i): Mark[] => [
    { type: "circle", at: [x + i * step + 10, y - 7], radius: 10, fill },
    text(words[i], [x + i * step + 28, y]),
  ]);
}
