import { join } from "node:path";
import { ATLAS_FORMATS, KIND_NAMES, type KindName } from "../../atlas/kinds.js";
import { checkQuantity, idleOptions, KIND_OPTIONS, kindOptionsFrom } from "../../atlas/options.js";
import type { Order } from "../../atlas/render-atlas.js";
import { subjectsOf } from "../../atlas/selection.js";
import { SELECTION_OPTIONS, selectionFrom } from "../../atlas/selection-options.js";
import { InputError } from "../../base/errors.js";
import { COMPRESSIONS } from "../../formats/image/encoder.js";
import { defaulted, grouped, toggle } from "../../options/option.js";
import { folder, oneOf } from "../../options/types.js";
import { lookFrom } from "../../pictures/look.js";
import { checkWritableFolder } from "../../work/output.js";
import { checkTransparency } from "../../work/picture-work.js";
import { JOBS_OPTION, withWarnings } from "../../work/work.js";
import { defineCommand } from "../command.js";

export const render = defineCommand({
  name: "render",
  summary: "draw an atlas: every orbital, in several kinds of picture",
  description:
    "Draws orbitals into a folder, as KIND/n_l_m.png beside manifest.json. A name is a shell (4), a subshell (3d), a triple (3,2,-1) or a real orbital (2px). A rerun draws only what is missing, damaged or made with other options.",
  operands: "[names...]",
  flags: {
    ...SELECTION_OPTIONS,
    ...grouped("Output", {
      output: defaulted("-o, --output <dir>", "the atlas's folder", folder, "output"),
      format: defaulted(
        "--format <name>",
        "png, webp, jpeg, avif, or svg for radial",
        oneOf(ATLAS_FORMATS),
        "png",
      ),
      compress: defaulted(
        "--compress <effort>",
        "fast, or best for smaller files that take longer",
        oneOf(COMPRESSIONS),
        "fast",
      ),
      jobs: JOBS_OPTION,
      force: toggle("--force", "draw pictures that are up to date too"),
      dryRun: toggle("--dry-run", "list what would be drawn, and write nothing"),
    }),
    ...KIND_OPTIONS,
  },
  examples: [
    "orbitals render --nmax 3",
    "orbitals render -n 2..4 -l p,d --kinds cross --theme light -o slides",
    "orbitals render 3d 2px --kinds surface,radial --format webp -o shapes",
    "orbitals render --nmax 4 --shard 2/8 -o shard-2",
  ],
  async plan(operands, values) {
    const { output, format, kinds, charge, reducedMass, shard, force } = values;
    const subjects = subjectsOf(selectionFrom(operands, values));
    checkQuantity(kinds, values);
    checkTransparency(lookFrom(values), format);
    if (format === "svg" && kinds.some((kind) => kind !== "radial"))
      throw new InputError("only radial curves can be SVG: add --kinds radial, or use png");
    checkWritableFolder(output);
    for (const kind of kinds) checkWritableFolder(join(output, kind));

    const { recipeOf, rendererVersion } = await import("../../atlas/store/recipe.js");
    const { checkOrder } = await import("../../atlas/render-atlas.js");
    const { dryRunWork, renderWork } = await import("../render-work.js");
    const common = {
      renderer: rendererVersion(),
      atom: { charge, reducedMass },
      encoding: { format, compress: values.compress },
    };
    const recipeFor = (kind: KindName) =>
      recipeOf({ ...common, options: kindOptionsFrom(kind, values) });
    const recipes = Object.fromEntries(
      KIND_NAMES.map((kind) => [kind, recipeFor(kind)]),
    ) as Order["recipes"];
    const order = { folder: output, subjects, shard, recipes, force };
    checkOrder(order);
    const work = values.dryRun ? dryRunWork(order) : renderWork(order, values.jobs);
    return withWarnings(idleOptions(kinds, values), work);
  },
});
