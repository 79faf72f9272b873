import { IMAGE_FORMATS, type ImageFormat } from "../formats/image/formats.js";
import { type InputOf, readOptions } from "../options/option.js";
import { LOOK_OPTIONS } from "../pictures/look.js";
import type { RADIAL_OPTIONS } from "../pictures/radial/options.js";
import type { SLICE_OPTIONS } from "../pictures/slice/options.js";
import { checkView, describeView, VIEW_OPTIONS, type ViewName } from "../pictures/views.js";
import type { CLOUD_OPTIONS, SURFACE_OPTIONS } from "../pictures/volume/options.js";
import { STATE_OPTIONS } from "../sources/hydrogen/options.js";
import { outputOptions } from "../work/output.js";
import { checkTransparency } from "../work/picture-work.js";
import { callable, object, optional } from "./arguments.js";
import { isMolecular, type MolecularState } from "./molecule-inputs.js";
import { inOptionWords, optionWords } from "./options.js";
import {
  type Drawn,
  molecularSources,
  readStates,
  type StateInput,
  type StateOptions,
  sourcesOf,
} from "./states.js";

/** Several states, or a subshell such as "3d", share one picture. */
type Subjects = Drawn | readonly Drawn[];

/** Uint8Array<ArrayBuffer>, which Response and Blob ask for, spelt so that TypeScript before 5.7 reads it too. */
export type FileBytes = ReturnType<Uint8Array["slice"]>;

/** Each option has the meaning, the default and the limits of the flag with its name. */
interface PictureOptions extends StateOptions, InputOf<typeof LOOK_OPTIONS> {
  /** Default: "png". */
  readonly format?: ImageFormat;
  /** Told of what the command would warn of, such as a slice that lies in a nodal plane. */
  readonly onWarning?: (message: string) => void;
}

export interface SliceOptions extends PictureOptions, InputOf<typeof SLICE_OPTIONS> {}
export interface CloudOptions extends PictureOptions, InputOf<typeof CLOUD_OPTIONS> {}
export interface SurfaceOptions extends PictureOptions, InputOf<typeof SURFACE_OPTIONS> {
  /** The values of a cube, from `readMolecule`, that colour the surface of a molecule. */
  readonly colorBy?: MolecularState;
}
export interface RadialOptions extends PictureOptions, InputOf<typeof RADIAL_OPTIONS> {}

async function render(
  view: ViewName,
  subjects: Subjects,
  given: PictureOptions & Pick<SurfaceOptions, "colorBy">,
): Promise<FileBytes> {
  object(given, "set of options");
  const { onWarning, colorBy, ...options } = given;
  optional(callable)(onWarning ?? undefined, "onWarning");
  const common = { ...STATE_OPTIONS, ...LOOK_OPTIONS, format: outputOptions(IMAGE_FORMATS).format };
  const values = readOptions({ ...VIEW_OPTIONS[view], ...common }, options);
  const { format = "png" } = values;
  const inputs: readonly Drawn[] = [subjects].flat();
  const sources =
    inputs.some(isMolecular) || colorBy !== undefined
      ? molecularSources(inputs, options, colorBy)
      : sourcesOf(readStates(inputs as StateInput[], values, options));
  const picture = inOptionWords(() => describeView(view, values, sources));
  inOptionWords(() => checkView(picture));
  checkTransparency(picture.look, format);
  const { renderPicture } = await import("../pictures/picture.js");
  const { bytes, warnings = [] } = await renderPicture(picture, { format });
  for (const warning of warnings) onWarning?.(optionWords(warning));
  return bytes as FileBytes;
}

/** The bytes of the image file that `orbitals slice` writes: a cross-section. */
export async function renderSlice(
  states: Subjects,
  options: SliceOptions = {},
): Promise<FileBytes> {
  return render("slice", states, options);
}

/** The bytes of the image file that `orbitals cloud` writes: a body in a halo, fog or dots. */
export async function renderCloud(
  states: Subjects,
  options: CloudOptions = {},
): Promise<FileBytes> {
  return render("cloud", states, options);
}

/** The bytes of the image file that `orbitals surface` writes: lit isosurfaces. */
export async function renderSurface(
  states: Subjects,
  options: SurfaceOptions = {},
): Promise<FileBytes> {
  return render("surface", states, options);
}

/** The bytes of the image file that `orbitals radial` writes: curves over r. */
export async function renderRadial(
  states: Subjects,
  options: RadialOptions = {},
): Promise<FileBytes> {
  return render("radial", states, options);
}
