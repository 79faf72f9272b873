import type { FlagSet, ValuesOf } from "../cli/flag.js";
import {
  checkTransparency,
  IMAGE_OUTPUT_FLAGS,
  LOOK_FLAGS,
  lookFrom,
  outputFlags,
} from "../cli/picture-flags.js";
import { PLOT_FLAGS, PLOT_FORMATS, RADIAL_FLAGS } from "../cli/plot-flags.js";
import { STATE_FLAGS } from "../cli/state-flags.js";
import {
  BOX_FLAGS,
  boxFrom,
  CLOUD_FLAGS,
  cloudOptionsFrom,
  SLICE_FLAGS,
  SURFACE_FLAGS,
  sliceOptionsFrom,
  surfaceOptionsFrom,
} from "../cli/view-flags.js";
import type { State } from "../hydrogen/state.js";
import { checkView } from "../pictures/check-view.js";
import type { Look } from "../pictures/look.js";
import type { Picture, PictureFormat } from "../pictures/picture.js";
import { checkRadial } from "../pictures/radial-curves.js";
import type { ViewPicture } from "../pictures/views.js";
import { callable, object, optional } from "./arguments.js";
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

/** Uint8Array<ArrayBuffer>, which Response and Blob ask for, spelt so that TypeScript before 5.7 reads it too. */
type FileBytes = ReturnType<Uint8Array["slice"]>;

const COMMON_FLAGS = { ...STATE_FLAGS, ...LOOK_FLAGS };
const VIEW_FLAGS = { ...BOX_FLAGS, format: IMAGE_OUTPUT_FLAGS.format };

type Values<Flags extends FlagSet> = ValuesOf<Flags> &
  ValuesOf<typeof COMMON_FLAGS> & { readonly format?: PictureFormat };

async function render<Flags extends FlagSet>(
  subjects: Subjects,
  given: Pick<RadialOptions, "onWarning" | "unit">,
  flags: Flags,
  describe: (values: Values<Flags>, common: { states: State[]; look: Look }) => Picture,
): Promise<FileBytes> {
  object(given, "set of options");
  const { onWarning, ...options } = given;
  optional(callable)(onWarning ?? undefined, "onWarning");
  const values = readOptions({ ...flags, ...COMMON_FLAGS }, options) as Values<Flags>;
  const { format = "png" } = values;
  const common = { states: readStates(subjects, values, options), look: lookFrom(values) };
  const picture = inOptionWords(() => describe(values, common));
  checkTransparency(picture.look, format);
  const { renderPicture } = await import("../pictures/picture.js");
  const { bytes, warnings = [] } = await renderPicture(picture, { format });
  for (const warning of warnings) onWarning?.(optionWords(warning));
  return bytes as FileBytes;
}

function checked<View extends ViewPicture>(picture: View): View {
  checkView(picture);
  return picture;
}

/** The bytes of the image file that `orbitals slice` writes: a cross-section. */
export async function renderSlice(
  states: Subjects,
  options: SliceOptions = {},
): Promise<FileBytes> {
  return render(states, options, { ...SLICE_FLAGS, ...VIEW_FLAGS }, (values, common) =>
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
): Promise<FileBytes> {
  return render(states, options, { ...CLOUD_FLAGS, ...VIEW_FLAGS }, (values, common) =>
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
): Promise<FileBytes> {
  return render(states, options, { ...SURFACE_FLAGS, ...VIEW_FLAGS }, (values, common) =>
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
): Promise<FileBytes> {
  const flags = { ...RADIAL_FLAGS, ...PLOT_FLAGS, format: outputFlags(PLOT_FORMATS).format };
  return render(states, options, flags, ({ unit, quantity, log, from, to, ylim }, common) => {
    const picture = { view: "radial", ...common, unit, quantity, log, from, to, ylim } as const;
    checkRadial(picture);
    return picture;
  });
}
