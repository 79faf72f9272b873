import type { CameraAngles } from "../../../renderers/volume/camera.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { checkGridLimits } from "../../field/grid-limits.js";
import {
  defaulted,
  grouped,
  mode,
  negatable,
  type OptionType,
  optional,
  type ValuesOf,
} from "../../options/option.js";
import { decimal, integer, listOf, numbersLike, oneOf } from "../../options/types.js";
import { prepare } from "../../sources/source.js";
import { ATOM_OPTIONS, checkAtoms } from "../page/atom-options.js";
import { checkLabels, checkPalette, checkSignColours, PANEL_OPTIONS } from "../page/options.js";
import { BOX_OPTIONS, checkPanelCount, NODES_OPTION, type ViewBase } from "../view.js";

const CUTAWAYS = ["auto", "none", "wedge", "octant", "half"] as const;
export type Cutaway = (typeof CUTAWAYS)[number];

const CLOUD_COLOURS = ["position", "phase", "density"] as const;
const CLOUD_STYLES = ["solid", "fog", "points"] as const;
const AXIS_COLOURS = ["rbg", "rgb", "grb", "gbr", "brg", "bgr"] as const;

/** The share of the probability inside a surface, unless another is asked for. */
export const DEFAULT_ENCLOSE = 0.9;
/** Overlaid surfaces that held more would merge into one ball. */
export const OVERLAY_ENCLOSE = 0.4;

const cameraAngles: OptionType<CameraAngles, readonly [azimuth: number, elevation: number]> = (
  given,
) => {
  // A manifest holds the angles by name.
  const named: Partial<CameraAngles> = Object(given);
  const [azimuth, elevation] = numbersLike(
    "60,20",
    decimal(-360, 360),
  )("azimuth" in named ? [named.azimuth, named.elevation] : given);
  if (Math.abs(elevation) > 90) throw new InputError("use an elevation from -90 to 90 degrees");
  return { azimuth, elevation };
};

const fraction = decimal(LIMITS.share.low, LIMITS.share.high);

const fractions: OptionType<readonly number[]> = (given) => {
  const values = listOf(fraction)(given);
  if (values.length > LIMITS.surfaces)
    throw new InputError(`give at most ${LIMITS.surfaces} fractions`);
  return values;
};

const VOLUME_OPTIONS = {
  ...grouped("3D view", {
    cutaway: defaulted("--cutaway <shape>", CUTAWAYS.join(", "), oneOf(CUTAWAYS), "auto"),
    /** In degrees: from +x towards +y, and above the xy plane. Default: it suits the state. */
    camera: optional(
      "--camera <az,el>",
      "azimuth and elevation in degrees (default: suits the state)",
      cameraAngles,
    ),
    /** In unit^(−3/2). */
    isovalue: optional(
      "--isovalue <value>",
      "draw the surface on which |ψ| has this value, in unit^(−3/2); or a density, in unit^(−3)",
      decimal(1e-20, 1e20),
    ),
    opacity: optional("--opacity <share>", "below 1, lobes can be seen through", decimal(0, 1)),
    axes: negatable(
      "axes",
      "draw x, y and z through the nucleus (default: on for the surface of a state on one centre)",
    ),
    overlay: mode("--overlay", "draw all the states in one picture, each in its own colour"),
  }),
  ...ATOM_OPTIONS,
  ...grouped("Molecule", {
    fit: optional(
      "--fit <what>",
      "orbital fills the frame; molecule gives all of a file's pictures one scale, as an atlas does",
      oneOf(["orbital", "molecule"]),
    ),
  }),
  ...BOX_OPTIONS,
  ...PANEL_OPTIONS,
};

export const CLOUD_OPTIONS = {
  ...grouped("Cloud", {
    color: defaulted("--color <by>", CLOUD_COLOURS.join(", "), oneOf(CLOUD_COLOURS), "position"),
    /** The colours that x, y and z add, by their initials. */
    axisColors: defaulted(
      "--axis-colors <order>",
      "the colours that x, y and z add",
      oneOf(AXIS_COLOURS),
      "rbg",
    ),
    style: defaulted("--style <name>", CLOUD_STYLES.join(", "), oneOf(CLOUD_STYLES), "solid"),
    seed: defaulted(
      "--seed <number>",
      "picks the dots of --style points",
      integer(0, 2 ** 32 - 1),
      1,
    ),
  }),
  ...VOLUME_OPTIONS,
};

export const SURFACE_OPTIONS = {
  ...grouped("Surface", {
    /** The share of the probability inside the surface. */
    enclose: optional(
      "--enclose <share>",
      `the probability inside the surface (default: ${DEFAULT_ENCLOSE}; 0.75 for a molecule, else ${OVERLAY_ENCLOSE} with --overlay)`,
      fraction,
    ),
    /** Nested surfaces at these fractions of the largest |ψ|, in place of `enclose`. */
    levels: optional(
      "--levels <list>",
      "nested surfaces at these fractions of the largest |ψ|, such as 0.25,0.5,0.75",
      fractions,
    ),
    nodes: NODES_OPTION,
  }),
  ...VOLUME_OPTIONS,
};

export interface CloudPicture extends ViewBase, ValuesOf<typeof CLOUD_OPTIONS> {
  readonly view: "cloud";
}

export interface SurfacePicture extends ViewBase, ValuesOf<typeof SURFACE_OPTIONS> {
  readonly view: "surface";
}

export type VolumePicture = CloudPicture | SurfacePicture;

/** A state's description always holds `enclose`, as the manifest's format 1 has it. A molecule has a default of its own. */
export function settledSurface(picture: SurfacePicture): SurfacePicture {
  const [first, second] = (["enclose", "levels", "isovalue"] as const).filter(
    (key) => picture[key],
  );
  if (second)
    throw new InputError(`--${first} and --${second} both choose the surface: use one of them`);
  if (picture.sources.some((source) => prepare(source).gridded)) return picture;
  return {
    ...picture,
    enclose: picture.enclose ?? (picture.overlay ? OVERLAY_ENCLOSE : DEFAULT_ENCLOSE),
  };
}

function checkCloud({ color, colors, style, isovalue, opacity }: CloudPicture): void {
  if (colors && color === "density")
    throw new InputError("--colors and --color density both choose the colours: use one of them");
  if ((isovalue ?? opacity) !== undefined && style !== "solid")
    throw new InputError(
      `--style ${style} has no surface: leave out ${isovalue ? "--isovalue" : "--opacity"}`,
    );
}

function checkOverlay(picture: VolumePicture): void {
  const { sources, colors, columns } = picture;
  if (sources.length > LIMITS.overlays)
    throw new InputError(
      `${sources.length} overlaid states are past the limit of ${LIMITS.overlays}: leave out --overlay for panels`,
    );
  checkPalette(colors, sources.length, "state");
  const drawables = sources.map(prepare);
  if (drawables[0]?.gridded && new Set(drawables.map(({ centre }) => `${centre}`)).size > 1)
    throw new InputError(
      "--overlay takes the orbitals of one molecule in one place: leave it out for panels",
    );
  const flags =
    picture.view === "surface"
      ? [picture.levels && "--levels", picture.nodes && "--nodes"]
      : [
          picture.style !== "solid" && `--style ${picture.style}`,
          picture.color !== "position" && `--color ${picture.color}`,
        ];
  const clash = [
    columns && "--columns",
    drawables[0]?.gridded?.colouredBy && "--color-by",
    ...flags,
  ].find(Boolean);
  if (clash)
    throw new InputError(
      `--overlay draws one surface of one colour for each state: leave out ${clash}`,
    );
}

export const hasPanels = ({ sources, overlay }: VolumePicture): boolean =>
  sources.length > 1 && !overlay;

/** What a picture's colours show. Those of the user, and of an overlay, differ by sign. */
export const colouredBy = (picture: VolumePicture): CloudPicture["color"] =>
  picture.view === "surface" || picture.colors || picture.overlay ? "phase" : picture.color;

export function checkVolume(picture: VolumePicture): void {
  const drawables = picture.sources.map(prepare);
  checkGridLimits(drawables, "volume", picture.grid);
  checkPanelCount(picture.sources.length);
  checkLabels(picture.labels, drawables.length, "state");
  if (picture.overlay) checkOverlay(picture);
  else checkSignColours(picture.colors);
  if (picture.view === "cloud") checkCloud(picture);
  checkAtoms(picture, drawables);
  if (picture.colors && drawables[0].gridded?.colouredBy)
    throw new InputError("--colors and --color-by both choose the colours: use one of them");
  if (picture.fit && !drawables[0].gridded)
    throw new InputError("--fit is for molecules: leave it out, or set the box with --extent");
  if (picture.fit && picture.extent)
    throw new InputError("--fit and --extent both choose the scale: use one of them");
  if (picture.view === "surface" && picture.nodes && !drawables.every(({ hints }) => hints.orbital))
    throw new InputError(
      "only single orbitals have nodal spheres, cones and planes: use slice --nodes for a sum or a molecule",
    );
}
