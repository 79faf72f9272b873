import { statSync } from "node:fs";
import { join } from "node:path";
import type { Entry } from "../atlas/collections/collection.js";
import { hydrogen } from "../atlas/collections/hydrogen/index.js";
import { type OrbitalNumbers, orbitalOf } from "../atlas/collections/hydrogen/selection.js";
import { FILES_AT_ONCE, readListed } from "../atlas/store/files.js";
import { missingShardsText, picturesOf } from "../atlas/store/manifest.js";
import { checkedPictureOf, leadingOutside, readManifest } from "../atlas/store/read-atlas.js";
import { InputError } from "../base/errors.js";
import { inParallel } from "../work/in-order.js";
import { type BundleName, readBundle } from "./bundles.js";
import type { CatalogueItem } from "./catalogue.js";
import { commandLine } from "./command-line.js";
import { ASSET_FOLDER, assetPath, assetsOfPage, PAGE_NAME, signed } from "./ownership.js";
import { sitePage } from "./page.js";
import { type Derived, previewOf, thumbnailOf } from "./pictures.js";

export interface SiteRequest {
  readonly folder: string;
  readonly title: string;
  /** Replace a page that is someone else's. */
  readonly force: boolean;
}

/** All that makes an atlas a site. Paths are within its folder. */
export interface SitePlan {
  readonly plates: number;
  readonly pictures: readonly Derived[];
  /** Scripts and styles, by path. */
  readonly bundles: ReadonlyMap<string, string>;
  readonly page: string;
  /** What an earlier run wrote and the page no longer uses. */
  readonly stale: readonly string[];
  readonly warnings: readonly string[];
}

function earlierAssets({ folder, force }: SiteRequest): string[] {
  const [page, assets] = [join(folder, PAGE_NAME), join(folder, ASSET_FOLDER)];
  if (statSync(assets, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new InputError(`${assets} is a file, where the site needs a folder: move it away`);
  if (statSync(page, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${page} is a folder, where the site needs its page: move it away`);
  if (leadingOutside(folder, [ASSET_FOLDER]))
    throw new InputError(`${assets} leads outside ${folder} by a link: move it away`);
  const earlier = assetsOfPage(page);
  if (earlier !== "foreign") return earlier;
  if (force) return [];
  throw new InputError(
    `${page} was not written by orbitals site, or has been edited: move it away, or replace it with --force`,
  );
}

function itemOf(
  entry: Entry<OrbitalNumbers>,
  thumbnail?: Derived,
  preview?: Derived,
): CatalogueItem {
  const { kind, state, path, recipe } = entry;
  const { width, height, theme } = recipe.options.look;
  return {
    ...{
      kind,
      orbital: orbitalOf(state),
      atom: recipe.atom ?? { charge: 1, reducedMass: 1 },
      width,
      height,
      theme,
    },
    ...{ file: path, preview: preview?.path ?? path, thumbnail: thumbnail?.path },
    command: commandLine(entry),
  };
}

/** Checks an atlas and works out its site. Nothing is drawn or written. */
export async function planSite(request: SiteRequest): Promise<SitePlan> {
  const { folder, title } = request;
  const manifest = await readManifest(folder);
  const entries = picturesOf(manifest, hydrogen);
  if (entries.length === 0)
    throw new InputError(
      `${folder} holds no pictures${manifest.pictures.length > 0 ? " of hydrogen" : ""}: draw some with orbitals render`,
    );
  const earlier = earlierAssets(request);
  await inParallel(entries, FILES_AT_ONCE, async (entry) => {
    await checkedPictureOf(folder, entry);
    await readListed(folder, entry);
  });

  const bundles = new Map<string, string>();
  const bundled = (name: BundleName): string => {
    const [[stem, extension], code] = [name.split("."), readBundle(name)];
    const path = assetPath(stem, code, extension);
    bundles.set(path, code);
    return path;
  };
  const derived = entries.map((entry) => [thumbnailOf(folder, entry), previewOf(folder, entry)]);
  const pictures = derived.flat().filter((picture) => picture !== undefined);
  const catalogue = {
    plates: entries.map((entry, i) => itemOf(entry, ...derived[i])),
    scripts: { typesetter: bundled("typesetter.js"), viewer: bundled("viewer.js") },
  };
  const page = sitePage({
    title,
    catalogue,
    style: bundled("site.css"),
    script: bundled("table.js"),
  });
  const used = new Set([...bundles.keys(), ...pictures.map(({ path }) => path)]);
  return {
    plates: entries.length,
    pictures,
    bundles,
    page: signed(page),
    stale: earlier.filter((path) => !used.has(path)),
    warnings: manifest.shards ? [`the table has gaps: ${missingShardsText(manifest.shards)}`] : [],
  };
}
