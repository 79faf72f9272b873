import { THEMES } from "../../renderers/figure/theme.js";
import type { Entry } from "../atlas/collections/collection.js";
import { readListed } from "../atlas/store/files.js";
import { pictureOf } from "../atlas/store/read-atlas.js";
import { canonicalJson, rendererVersion, type ViewOptions, viewOf } from "../atlas/store/recipe.js";
import { loadSharp } from "../formats/image/sharp.js";
import { DEFAULT_LOOK } from "../pictures/look.js";
import type { Pool } from "../work/pool.js";
import { assetPath } from "./ownership.js";

/** A picture that the site needs beside the atlas's own. */
export interface Derived {
  readonly path: string;
  make(pool: Pool): Promise<Uint8Array>;
}

/** A tile is up to 88 CSS pixels wide, on a screen with two pixels to each. */
const THUMBNAIL = { side: 176, webp: { quality: 78, alphaQuality: 60, effort: 3 } };

/**
 * A picture past either limit is shown as a JPEG, and downloaded as it is. WebP would take several
 * times as long to encode, and its halved colour resolution shows on saturated lobes.
 */
const PREVIEW = {
  bytes: 300_000,
  side: 1600,
  jpeg: { quality: 90, chromaSubsampling: "4:4:4", optimiseCoding: false },
};

const assetStem = (entry: Entry): string =>
  `${entry.kind}_${entry.collection.stem(entry)}`.replace(/[^\w-]/g, "_");

/** The orbital alone, filling a square, on no background so that it suits both themes. */
function bareView(picture: ViewOptions): ViewOptions | undefined {
  const { side } = THUMBNAIL;
  const look = {
    ...DEFAULT_LOOK,
    width: side,
    height: side,
    theme: "dark",
    transparent: true,
    bare: true,
  } as const;
  const fitted = { extent: undefined, grid: undefined };
  switch (picture.view) {
    case "slice": {
      const plane = picture.plane === "all" ? "xz" : picture.plane;
      const quantity = picture.quantity === "all" ? "density" : picture.quantity;
      return { ...picture, ...fitted, plane, quantity, look: { ...look, transparent: false } };
    }
    case "cloud":
    case "surface":
      return { ...picture, ...fitted, look };
    default:
      return undefined;
  }
}

/** A radial curve has none: the page draws it. */
export function thumbnailOf(folder: string, entry: Entry): Derived | undefined {
  const { recipe, state, sources } = entry;
  const options = bareView(viewOf(recipe));
  if (!options) return undefined;
  const madeFrom = canonicalJson([
    rendererVersion(),
    options,
    recipe.atom,
    state,
    sources,
    THUMBNAIL,
  ]);
  return {
    path: assetPath(assetStem(entry), madeFrom, "webp"),
    async make(pool) {
      const picture = await pictureOf(folder, { ...entry, recipe: { ...recipe, options } });
      const { data, width, height } = (await pool.frame(picture)).raster;
      const sharp = await loadSharp();
      return sharp(data, { raw: { width, height, channels: 4 } })
        .webp(THUMBNAIL.webp)
        .toBuffer();
    },
  };
}

/** A picture that is light enough as it is has none. */
export function previewOf(folder: string, entry: Entry): Derived | undefined {
  const { width, height, theme } = entry.recipe.options.look;
  const light = entry.bytes <= PREVIEW.bytes && Math.max(width, height) <= 2 * PREVIEW.side;
  if (light || entry.recipe.encoding.format === "svg") return undefined;
  return {
    path: assetPath(`${assetStem(entry)}-large`, canonicalJson([entry.sha256, PREVIEW]), "jpeg"),
    async make() {
      const sharp = await loadSharp();
      return sharp(await readListed(folder, entry), { limitInputPixels: false })
        .resize(PREVIEW.side, PREVIEW.side, { fit: "inside", withoutEnlargement: true })
        .flatten({ background: THEMES[theme].background })
        .jpeg(PREVIEW.jpeg)
        .toBuffer();
    },
  };
}
