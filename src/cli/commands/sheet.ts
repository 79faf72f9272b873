import { COLLECTIONS } from "../../atlas/collections/index.js";
import { KIND_NAMES } from "../../atlas/kinds.js";
import { SMALLEST_CELL } from "../../atlas/sheets/sheet-size.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { IMAGE_FORMATS } from "../../formats/image/formats.js";
import { grouped, optional, toggle } from "../../options/option.js";
import { integer, oneOf } from "../../options/types.js";
import { LOOK_OPTIONS } from "../../pictures/look.js";
import { size } from "../../pictures/size.js";
import { resolveOutput } from "../../work/output.js";
import { IMAGE_OUTPUT_OPTIONS } from "../../work/picture-work.js";
import { JOBS_OPTION } from "../../work/work.js";
import { defineCommand } from "../command.js";

const COLLECTION_NAMES = COLLECTIONS.map(({ name }) => name);

export const sheet = defineCommand({
  name: "sheet",
  summary: "lay out an atlas as a poster or a sprite sheet",
  description:
    "A labelled poster of one kind of an atlas's pictures, laid out as a periodic table. Molecules get their orbitals by energy beside a level diagram; as PDF, on white A4 pages. With --sprite, a texture atlas of the pictures as they are, with a JSON map beside it that PixiJS and Phaser read.",
  operands: "<dir>",
  flags: {
    ...grouped("Sheet", {
      kind: optional(
        "--kind <name>",
        `${KIND_NAMES.join(", ")} (default: 3d-real, for molecules surface, or the first there is)`,
        oneOf(KIND_NAMES),
      ),
      collection: optional(
        "--collection <name>",
        `${COLLECTION_NAMES.join(", ")} (default: the first there is)`,
        oneOf(COLLECTION_NAMES),
      ),
      sprite: toggle("--sprite", "pack a texture atlas, with its map in NAME.json"),
      cell: optional(
        "--cell <pixels>",
        "the width of each picture (default: suits their number)",
        integer(SMALLEST_CELL, LIMITS.pictureSide),
      ),
      size: optional("--size <WxH>", "of a poster, in place of --cell: A1, 90x120cm, 4000", size),
      dpi: LOOK_OPTIONS.dpi,
      theme: { ...LOOK_OPTIONS.theme, help: "dark, light or print (default: the atlas's)" },
      background: LOOK_OPTIONS.background,
      title: LOOK_OPTIONS.title,
    }),
    ...IMAGE_OUTPUT_OPTIONS,
    ...grouped("Output", { jobs: JOBS_OPTION }),
  },
  examples: [
    "orbitals render --nmax 3 -o atlas",
    "orbitals sheet atlas -o poster.png",
    "orbitals sheet atlas --size A1 --theme light -o poster.pdf",
    "orbitals sheet atlas --kind cross --sprite --cell 256 -o sprites.png",
  ],
  plan([folder], values) {
    const { sprite, theme, title, background, dpi, cell } = values;
    const target = resolveOutput(values, IMAGE_FORMATS, sprite ? "sprites" : "poster");
    if (sprite && target.path === "-")
      throw new InputError("a sprite sheet is two files: name its picture with -o");
    if (sprite && (theme ?? title ?? background) !== undefined)
      throw new InputError(
        "--sprite packs the pictures as they are: give --theme, --background and --title to render",
      );
    if (sprite && (values.size || dpi || ["pdf", "svg"].includes(target.format)))
      throw new InputError(
        "a sprite sheet is pixels: size it with --cell, and write png, webp, jpeg or avif",
      );
    if (values.size && cell)
      throw new InputError("--size and --cell do not go together: use one of them");
    // The atlas is read only now, since earlier lines of a batch may be making it.
    return async (context) => {
      const { makePoster, makeSprite } = await import("../../atlas/sheets/make-sheet.js");
      await (sprite ? makeSprite : makePoster)(context, { ...values, folder, target });
    };
  },
});
