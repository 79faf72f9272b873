import { InputError } from "../../base/errors.js";
import { IMAGE_FORMATS } from "../../formats/image/formats.js";
import { SURFACE_OPTIONS, type SurfacePicture } from "../../pictures/volume/options.js";
import { COLOUR_BY_OPTIONS } from "../../sources/molecule/options.js";
import { SUBJECT_HELP } from "../../sources/subject.js";
import { deliver, type Output, outputOptions } from "../../work/output.js";
import { pictureWork } from "../../work/picture-work.js";
import { type Work, withRemarks } from "../../work/work.js";
import { defineCommand } from "../command.js";
import { planView, VIEW_COMMAND_OPTIONS } from "../view-command.js";

const FORMATS = [...IMAGE_FORMATS, "html"] as const;

function checkPage({ sources, overlay, columns, fit, look }: SurfacePicture): void {
  if (sources.length > 1 && !overlay)
    throw new InputError(
      `a page shows one state, not ${sources.length}: name one, or add --overlay`,
    );
  if (columns) throw new InputError("a page has no panels: leave out --columns");
  if (fit === "molecule")
    throw new InputError("a page fits its own orbital: leave out --fit, or set --extent");
  if (look.print || look.dpi || look.fontSize)
    throw new InputError(
      "a page is for a screen, and has its own type: leave out --theme print, --font-size, --dpi and sizes on paper",
    );
}

/** The work of writing the interactive viewer as one page. */
async function pageWork(picture: SurfacePicture, output: Output<string>): Promise<Work> {
  checkPage(picture);
  const { exhibitOf, viewerPage } = await import("../../site/viewer-page.js");
  const exhibit = exhibitOf(picture);
  return async (context) => {
    // The page has a heading of its own, so the picture that stands in for the viewer is bare.
    const still = {
      ...picture,
      look: { ...picture.look, bare: true, transparent: !picture.look.background },
    };
    const { bytes, warnings = [] } = await context.render(still, { format: "webp" });
    for (const warning of warnings) context.warn(warning);
    await deliver(context, output, viewerPage(picture, exhibit, bytes));
  };
}

export const surface = defineCommand({
  name: "surface",
  summary: "draw a state as lit isosurfaces",
  description: `Draws surfaces of equal probability density, coloured by sign or phase. Several states, or a subshell such as 3d, are drawn as panels on one scale. An .html file is one self-contained page, on which a state can be turned and zoomed.\n\n${SUBJECT_HELP}`,
  operands: "<state...>",
  flags: {
    ...SURFACE_OPTIONS,
    ...VIEW_COMMAND_OPTIONS,
    ...COLOUR_BY_OPTIONS,
    ...outputOptions(FORMATS),
  },
  common: ["output", "size", "theme", "colors", "camera", "overlay", "element", "mo"],
  examples: [
    "orbitals surface 3d --theme light",
    "orbitals surface 4s --cutaway octant",
    'orbitals surface "2px@(0,0,3) + 3dxz@(0,0,-3)" --levels 0.25,0.5,0.75',
    "orbitals surface sp3 -o sp3.html",
    "orbitals surface job.molden --mo homo,lumo --theme light",
  ],
  async plan(operands, values) {
    const { picture, output, subject } = await planView("surface", operands, values, FORMATS);
    const { format } = output;
    return withRemarks(
      subject,
      format === "html"
        ? await pageWork(picture, output)
        : pictureWork(picture, { ...output, format }),
    );
  },
});
