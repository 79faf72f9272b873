import {
  checkTransparency,
  IMAGE_OUTPUT_OPTIONS,
  LOOK_OPTIONS,
  lookFrom,
  outputOptions,
} from "../cli/picture-flags.js";
import { PLOT_FORMATS, PLOT_OPTIONS, RADIAL_OPTIONS } from "../cli/plot-flags.js";
import { STATE_OPTIONS } from "../cli/state-flags.js";
import {
  BOX_OPTIONS,
  boxFrom,
  CLOUD_OPTIONS,
  cloudOptionsFrom,
  SLICE_OPTIONS,
  SURFACE_OPTIONS,
  sliceOptionsFrom,
  surfaceOptionsFrom,
} from "../cli/view-flags.js";
import type { State } from "../hydrogen/state.js";
import type { Schema, ValuesOf } from "../options/option.js";
import { checkView } from "../pictures/check-view.js";
import type { Look } from "../pictures/look.js";
import type { Picture, PictureFormat } from "../pictures/picture.js";
import { checkRadial } from "../pictures/radial/curves.js";
import type { ViewPicture } from "../pictures/views.js";
import { inOptionWords, optionWords, readOptions } from "./options.js";
import type {
  CloudOptions,
  RadialOptions,
  SliceOptions,
  SurfaceOptions,
} from "./picture-options.js";
import { readStates, type StateInput } from "./states.js";

/** Several states, or a subshell such as "3d", share one picture. */
type Subjects = StateInput | readonly StateInput[];

const COMMON_OPTIONS = { ...STATE_OPTIONS, ...LOOK_OPTIONS };
const VIEW_OPTIONS = { ...BOX_OPTIONS, format: IMAGE_OUTPUT_OPTIONS.format };

type Values<Flags extends Schema> = ValuesOf<Flags> &
  ValuesOf<typeof COMMON_OPTIONS> & { readonly format?: PictureFormat };

async function render<Flags extends Schema>(
  subjects: Subjects,
  { onWarning, ...options }: Pick<RadialOptions, "onWarning" | "unit">,
  flags: Flags,
  describe: (values: Values<Flags>, common: { states: State[]; look: Look }) => Picture,
): Promise<Uint8Array> {
  const values = readOptions({ ...flags, ...COMMON_OPTIONS }, options) as Values<Flags>;
  const { format = "png" } = values;
  const common = { states: readStates(subjects, values, options), look: lookFrom(values) };
  const picture = inOptionWords(() => describe(values, common));
  checkTransparency(picture.look, format);
  const { renderPicture } = await import("../pictures/picture.js");
  const { bytes, warnings = [] } = await renderPicture(picture, { format });
  for (const warning of warnings) onWarning?.(optionWords(warning));
  return bytes;
}

function checked<View extends ViewPicture>(picture: View): View {
  checkView(picture);
  return picture;
}

/** The bytes of the image file that `orbitals slice` writes: a cross-section. */
export async function renderSlice(
  states: Subjects,
  options: SliceOptions = {},
): Promise<Uint8Array> {
  return render(states, options, { ...SLICE_OPTIONS, ...VIEW_OPTIONS }, (values, common) =>
    checked({
      view: "slice",
      ...common,
      ...boxFrom(values, values.unit),
      ...sliceOptionsFrom(values, values.unit),
    }),
  );
}

/** The bytes of the image file that `orbitals cloud` writes: a body in a halo, fog or dots. */
export async function renderCloud(
  states: Subjects,
  options: CloudOptions = {},
): Promise<Uint8Array> {
  return render(states, options, { ...CLOUD_OPTIONS, ...VIEW_OPTIONS }, (values, common) =>
    checked({
      view: "cloud",
      ...common,
      ...boxFrom(values, values.unit),
      ...cloudOptionsFrom(values),
    }),
  );
}

/** The bytes of the image file that `orbitals surface` writes: lit isosurfaces. */
export async function renderSurface(
  states: Subjects,
  options: SurfaceOptions = {},
): Promise<Uint8Array> {
  return render(states, options, { ...SURFACE_OPTIONS, ...VIEW_OPTIONS }, (values, common) =>
    checked({
      view: "surface",
      ...common,
      ...boxFrom(values, values.unit),
      ...surfaceOptionsFrom(values),
    }),
  );
}

/** The bytes of the image file that `orbitals radial` writes: curves over r. */
export async function renderRadial(
  states: Subjects,
  options: RadialOptions = {},
): Promise<Uint8Array> {
  const flags = { ...RADIAL_OPTIONS, ...PLOT_OPTIONS, format: outputOptions(PLOT_FORMATS).format };
  return render(states, options, flags, ({ unit, quantity, log, from, to, ylim }, common) => {
    const picture = { view: "radial", ...common, unit, quantity, log, from, to, ylim } as const;
    checkRadial(picture);
    return picture;
  });
}
