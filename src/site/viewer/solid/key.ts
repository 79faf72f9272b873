// What a viewer's colours and surfaces mean.
import { type ColourMap, cssOf } from "../../../../renderers/colour/colour-map.js";
import { joined, numberText, rich, type Text } from "../../../../renderers/figure/rich-text.js";
import { BOHRS_PER, type LengthUnit } from "../../../base/units.js";
import { type Drawable, lengthPower } from "../../../field/drawable.js";
import { valueUnit } from "../../../pictures/page/unit-text.js";
import { sharesText } from "../../../pictures/volume/isosurface.js";
import type { SurfacePicture } from "../../../pictures/volume/options.js";
import { showsSigns } from "../../../pictures/volume/signs.js";
import type { Stage } from "../../../pictures/volume/stage.js";
import { prepare } from "../../../sources/source.js";

/** Words, and swatches: a dot of one colour, or a strip of several. */
export type KeyEntry = readonly (Text | { readonly swatch: readonly string[] })[];

export const valueIn = (unit: LengthUnit, drawable: Drawable, value: number): number =>
  value * BOHRS_PER[unit] ** lengthPower(drawable);

const symbolOf = ({ quantity }: Drawable): Text => quantity?.symbol ?? rich`*ψ*`;
const isSigned = ({ quantity }: Drawable): boolean => !quantity || quantity.signed === true;
const strip = (map: ColourMap) => ({
  swatch: Array.from({ length: 17 }, (_, i) => cssOf(map(i / 16))),
});

function colourEntries(picture: SurfacePicture, { drawable, scene }: Stage): KeyEntry[] {
  const [{ colouring }, { unit, labels, sources }] = [scene, picture];
  const paint = drawable.gridded?.colouredBy;
  if (colouring.by === "field" && paint) {
    const [low, high] = colouring.range.map((end) => numberText(valueIn(unit, paint, end), 3));
    const name = paint.quantity?.name ?? symbolOf(paint);
    return [[name], [low, strip(colouring.map), rich`${high} ${valueUnit(paint, unit)}`]];
  }
  if (colouring.by === "sign" && picture.overlay) {
    const hasPale = colouring.colours.some(([positive, negative]) => positive !== negative);
    return [
      ...sources.map((source, i) => [
        { swatch: [colouring.colours[i][0]] },
        labels?.[i] ?? prepare(source).label.panelTitle,
      ]),
      ...(hasPale ? [[rich`Pale where *ψ* < 0`]] : []),
    ];
  }
  if (colouring.by === "position" || !isSigned(drawable)) return [];
  if (colouring.by !== "sign" && !showsSigns(picture))
    return [["Phase 0", strip(colouring.map), rich`2*π*`]];
  const colours =
    colouring.by === "sign" ? colouring.colours[0] : [0, 0.5].map(colouring.map).map(cssOf);
  return colours.map((colour, i) => [
    { swatch: [colour] },
    rich`${symbolOf(drawable)} ${"><"[i]} 0`,
  ]);
}

function surfaceEntry({ overlay, isovalue, unit }: SurfacePicture, stage: Stage): KeyEntry {
  // Each overlaid state has an isovalue of its own.
  if (overlay && !isovalue) return [`Each encloses ${sharesText([stage])}`];
  const { drawable, surface } = stage;
  const values = [1, ...surface.innerIsovalues].map((factor) =>
    numberText(valueIn(unit, drawable, factor * surface.isovalue), 3),
  );
  const size = isSigned(drawable) ? rich`|${symbolOf(drawable)}|` : symbolOf(drawable);
  return [rich`${size} = ${joined(values, ", ")} ${valueUnit(drawable, unit)}`];
}

export const keyOf = (picture: SurfacePicture, stage: Stage): KeyEntry[] => [
  ...colourEntries(picture, stage),
  surfaceEntry(picture, stage),
];
