import { THEMES, type ThemeName } from "../../renderers/figure/theme.js";
import type { Entry } from "../atlas/collections/collection.js";
import { readListed } from "../atlas/store/files.js";
import { pictureOf } from "../atlas/store/read-atlas.js";
import { canonicalJson, rendererVersion, type ViewOptions } from "../atlas/store/recipe.js";
import { loadSharp } from "../formats/image/sharp.js";
import { DEFAULT_LOOK } from "../pictures/look.js";
import type { ViewPicture } from "../pictures/views.js";
import type { Pool } from "../work/pool.js";
import { assetPath } from "./ownership.js";

/** A file that the site needs beside the atlas's own. */
export interface Derived {
  readonly path: string;
  make(pool: Pool): Promise<Uint8Array | string>;
}

export interface ThumbnailShape {
  readonly width: number;
  readonly height: number;
  /** Atoms and glass take their colours from the theme, as slices always do. */
  readonly themed?: boolean;
}

/** A tile is up to 88 CSS pixels wide, on a screen with two pixels to each. */
export const SQUARE_TILE: ThumbnailShape = { width: 176, height: 176 };

const THUMBNAIL_WEBP = { quality: 78, alphaQuality: 60, effort: 3 };

/**
 * A picture past either limit is shown as a JPEG, and downloaded as it is. WebP would take several
 * times as long to encode, and its halved colour resolution shows on saturated lobes.
 */
const PREVIEW = {
  bytes: 300_000,
  side: 1600,
  jpeg: { quality: 90, chromaSubsampling: "4:4:4", optimiseCoding: false },
};

export const plateId = (kind: string, entry: Entry): string =>
  `${kind}_${entry.collection.stem(entry)}`;

/** The subject alone, filling the frame. A 3D view has no background, so that a tile's colour shows. */
function bareView(
  view: ViewOptions,
  { width, height }: ThumbnailShape,
  theme: ThemeName,
): ViewOptions | undefined {
  const look = { ...DEFAULT_LOOK, width, height, theme, transparent: true, bare: true };
  const fitted = { extent: undefined, grid: undefined };
  switch (view.view) {
    case "slice": {
      const plane = view.plane === "all" ? "xz" : view.plane;
      const quantity = view.quantity === "all" ? "density" : view.quantity;
      return { ...view, ...fitted, plane, quantity, look: { ...look, transparent: false } };
    }
    case "cloud":
    case "surface":
      return { ...view, ...fitted, look };
    default:
      return undefined;
  }
}

interface ThumbnailRequest {
  readonly folder: string;
  readonly entry: Entry;
  readonly view: ViewOptions;
  readonly shape: ThumbnailShape;
  /** It starts the file's name, and differs for each `adjust`. */
  readonly name: string;
  adjust?(picture: ViewPicture): ViewPicture;
}

/** One for both themes, or a dark and a light one. A radial curve has none: the page draws it. */
export function thumbnailsOf(request: ThumbnailRequest): Derived[] {
  const { folder, entry, view, shape, name, adjust = (picture) => picture } = request;
  const { recipe, state, sources } = entry;
  const themes: ThemeName[] = shape.themed || view.view === "slice" ? ["dark", "light"] : ["dark"];
  return themes.flatMap((theme) => {
    const options = bareView(view, shape, theme);
    if (!options) return [];
    const madeFrom = [rendererVersion(), options, recipe.atom, state, sources, THUMBNAIL_WEBP];
    return {
      path: assetPath(name, canonicalJson(madeFrom), "webp"),
      async make(pool: Pool) {
        const picture = await pictureOf(folder, { ...entry, recipe: { ...recipe, options } });
        const { data, width, height } = (await pool.frame(adjust(picture))).raster;
        const sharp = await loadSharp();
        return sharp(data, { raw: { width, height, channels: 4 } })
          .webp(THUMBNAIL_WEBP)
          .toBuffer();
      },
    };
  });
}

/** A picture that is light enough as it is has none. */
export function previewOf(folder: string, entry: Entry): Derived | undefined {
  const { width, height, theme } = entry.recipe.options.look;
  const light = entry.bytes <= PREVIEW.bytes && Math.max(width, height) <= 2 * PREVIEW.side;
  if (light || entry.recipe.encoding.format === "svg") return undefined;
  const madeFrom = canonicalJson([entry.sha256, PREVIEW]);
  return {
    path: assetPath(`${plateId(entry.kind, entry)}-large`, madeFrom, "jpeg"),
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
