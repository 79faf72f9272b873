import { statSync } from "node:fs";
import { join } from "node:path";
import { FILES_AT_ONCE, readListed } from "../atlas/store/files.js";
import { missingShardsText, picturesOf } from "../atlas/store/manifest.js";
import { checkedPictureOf, leadingOutside, readManifest } from "../atlas/store/read-atlas.js";
import type { ViewOptions } from "../atlas/store/recipe.js";
import { InputError } from "../base/errors.js";
import { inParallel } from "../work/in-order.js";
import { type BundleName, readBundle } from "./bundles.js";
import { elementsSection } from "./elements/section.js";
import { hydrogenSection } from "./hydrogen/section.js";
import { moleculesSection } from "./molecules/section.js";
import { ASSET_FOLDER, assetPath, assetsOfPage, PAGE_NAME, signed } from "./ownership.js";
import { sitePage } from "./page.js";
import type { Derived } from "./pictures.js";
import { platesOf } from "./plates.js";
import type { Assets, Section } from "./section.js";

/** In the order of the page. Hydrogen is first, since addresses such as ?cross have always been its own. */
const SECTIONS: readonly Section[] = [hydrogenSection, elementsSection, moleculesSection];

export interface SiteRequest {
  readonly folder: string;
  readonly title?: string;
  /** Replace a page that is someone else's. */
  readonly force: boolean;
}

/** All that makes an atlas a site. Paths are within its folder. */
export interface SitePlan {
  readonly plates: number;
  readonly derived: readonly Derived[];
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

function assetsIn(folder: string, derived: Map<string, Derived>): Assets {
  const add = (file: Derived): string => {
    derived.set(file.path, file);
    return file.path;
  };
  return {
    folder,
    add,
    addThumbnail(files) {
      const [dark, light] = files.map(add);
      return light ? { dark, light } : dark;
    },
  };
}

/** Checks an atlas and works out its site. Nothing is drawn or written. */
export async function planSite(request: SiteRequest): Promise<SitePlan> {
  const { folder } = request;
  const manifest = await readManifest(folder);
  const parts = SECTIONS.map((section) => ({
    section,
    entries: picturesOf(manifest, section.collection),
  })).filter(({ entries }) => entries.length > 0);
  const entries = parts.flatMap((part) => part.entries);
  if (entries.length === 0)
    throw new InputError(`${folder} holds no pictures: draw some with orbitals render`);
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
  const derived = new Map<string, Derived>();
  const views: ViewOptions[] = [];
  const assets = assetsIn(folder, derived);
  const page = sitePage({
    title: request.title ?? parts[0].section.title,
    sections: parts.map(({ section }) => section),
    catalogue: {
      plates: parts.flatMap((part) => platesOf(part.section, part.entries, assets, views)),
      views,
      scripts: {
        typesetter: bundled("typesetter.js"),
        painter: bundled("painter.js"),
        viewer: bundled("viewer.js"),
      },
    },
    style: bundled("site.css"),
    script: bundled("table.js"),
  });
  const used = new Set([...bundles.keys(), ...derived.keys()]);
  return {
    plates: entries.length,
    derived: [...derived.values()],
    bundles,
    page: signed(page),
    stale: earlier.filter((path) => !used.has(path)),
    warnings: manifest.shards ? [`the table has gaps: ${missingShardsText(manifest.shards)}`] : [],
  };
}
