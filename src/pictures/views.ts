import { InputError } from "../base/errors.js";
import { BOHRS_PER, type LengthUnit } from "../base/units.js";
import { pickOptions, type Schema, type ValuesOf } from "../options/option.js";
import { prepare, type Source } from "../sources/source.js";
import { type LookValues, lookFrom, lookOptionsOf } from "./look.js";
import { checkRadial, RADIAL_OPTIONS, type RadialPicture } from "./radial/options.js";
import { checkSlice, SLICE_OPTIONS, type SlicePicture } from "./slice/options.js";
import {
  CLOUD_OPTIONS,
  type CloudPicture,
  checkVolume,
  SURFACE_OPTIONS,
  type SurfacePicture,
  settledSurface,
} from "./volume/options.js";

/** Each view's one schema. */
export const VIEW_OPTIONS = {
  slice: SLICE_OPTIONS,
  cloud: CLOUD_OPTIONS,
  surface: SURFACE_OPTIONS,
  radial: RADIAL_OPTIONS,
};

export type ViewName = keyof typeof VIEW_OPTIONS;

export type ViewPicture = SlicePicture | CloudPicture | SurfacePicture | RadialPicture;

/** A view that samples space in a box. */
export type BoxedPicture = Exclude<ViewPicture, RadialPicture>;

export type PictureOf<View extends ViewName> = Extract<ViewPicture, { view: View }>;

export type ViewValues<View extends ViewName> = ValuesOf<(typeof VIEW_OPTIONS)[View]> &
  LookValues & { readonly unit: LengthUnit };

/** The description of a view of `sources`, from the values of its options. */
export function describeView<View extends ViewName>(
  view: View,
  values: ViewValues<View>,
  sources: readonly Source[],
): PictureOf<View> {
  const { unit } = values;
  const own = pickOptions<Schema>(VIEW_OPTIONS[view], values, BOHRS_PER[unit]);
  const picture = { view, sources, look: lookFrom(values), unit, ...own } as ViewPicture;
  return (picture.view === "surface" ? settledSurface(picture) : picture) as PictureOf<View>;
}

/** The options that a description was made from, as a user would give them. */
export function optionsOf(picture: Omit<ViewPicture, "sources">): Record<string, unknown> {
  const { view, look, unit } = picture;
  const own = pickOptions<Schema>(VIEW_OPTIONS[view], picture, 1 / BOHRS_PER[unit]);
  return { ...own, unit, ...lookOptionsOf(look) };
}

/** Refuses a view that is past the limits or asks for what cannot be drawn. Quick: it samples nothing. */
export function checkView(picture: ViewPicture): void {
  if (
    picture.view !== "surface" &&
    picture.sources.some((source) => prepare(source).gridded?.colouredBy)
  )
    throw new InputError("--color-by colours a surface: leave it out, or draw one");
  if (picture.view === "slice") checkSlice(picture);
  else if (picture.view === "radial") checkRadial(picture);
  else checkVolume(picture);
}
