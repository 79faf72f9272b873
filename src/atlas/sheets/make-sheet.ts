import { basename, dirname, extname, join, resolve } from "node:path";
import type { Figure } from "../../../renderers/figure/figure.js";
import { InputError } from "../../base/errors.js";
import { listed } from "../../base/wording.js";
import { encoderOf, type ImageFormat } from "../../formats/image/formats.js";
import { inOrder } from "../../work/in-order.js";
import { deliver, type Output } from "../../work/output.js";
import type { Context } from "../../work/work.js";
import type { Entry } from "../collections/collection.js";
import { KIND_NAMES, type KindName } from "../kinds.js";
import { FILES_AT_ONCE, readListed } from "../store/files.js";
import { collectionsOf, MANIFEST_NAME, picturesOf } from "../store/manifest.js";
import { checkedPictureOf, readManifest } from "../store/read-atlas.js";
import { type PosterOptions, sizedPoster } from "./poster.js";
import { fittedRaster, spriteFigure, spriteMap, spriteSheetOf } from "./sprite.js";

interface SheetRequest extends PosterOptions {
  readonly folder: string;
  readonly collection?: string;
  readonly kind?: KindName;
  readonly target: Output<ImageFormat>;
  readonly jobs?: number;
}

const PREFERRED_KIND = "3d-real";

async function entriesFor(context: Context, request: SheetRequest): Promise<Entry[]> {
  const { folder, kind, target } = request;
  const manifest = await readManifest(folder);
  if (manifest.pictures.some(({ path }) => resolve(folder, path) === resolve(target.path)))
    throw new InputError(`${target.path} is a picture of the atlas: name another file with -o`);
  const collections = collectionsOf(manifest.pictures);
  const names = collections.map(({ name }) => name);
  if (collections.length === 0)
    throw new InputError(`${folder} holds no pictures: draw some with orbitals render`);
  const collection = collections.find(({ name }) => name === (request.collection ?? name));
  if (!collection)
    throw new InputError(
      `${folder} holds no pictures of ${request.collection}: use --collection ${listed(names, "or")}`,
    );
  if (collections.length > 1 && !request.collection)
    context.warn(
      `${folder} holds ${listed(names, "and")}; this sheet shows ${collection.name}: choose with --collection`,
    );
  const entries = picturesOf(manifest, collection);
  const present = KIND_NAMES.filter((name) => entries.some((entry) => entry.kind === name));
  const chosen = kind ?? (present.includes(PREFERRED_KIND) ? PREFERRED_KIND : present[0]);
  if (present.includes(chosen)) return entries.filter((entry) => entry.kind === chosen);
  throw new InputError(
    `${folder} holds no ${chosen} pictures: use --kind ${listed(present, "or")}, or render them first`,
  );
}

function gather<Part>(
  context: Context,
  count: number,
  parts: AsyncIterable<Part>,
): Promise<Part[]> {
  return context.withProgress({ count, noun: "picture" }, async (progress) => {
    const gathered: Part[] = [];
    for await (const part of parts) {
      gathered.push(part);
      progress.advance();
    }
    return gathered;
  });
}

async function deliverFigure(
  context: Context,
  target: Output<ImageFormat>,
  figure: Figure,
): Promise<void> {
  const encode = await encoderOf({ format: target.format });
  await deliver(context, target, await encode(figure));
}

export async function makePoster(context: Context, request: SheetRequest): Promise<void> {
  const { cells, fit, figure } = await sizedPoster(await entriesFor(context, request), request);
  const figures = await context.withPool(request.jobs, (pool) =>
    gather(
      context,
      cells.length,
      inOrder(cells, pool.mostInFlight, async (cell) => {
        const picture = fit(cell, await checkedPictureOf(request.folder, cell.entry));
        return pool.figure(picture);
      }),
    ),
  );
  await deliverFigure(context, request.target, figure(figures));
}

export async function makeSprite(context: Context, request: SheetRequest): Promise<void> {
  const { folder, target } = request;
  const map = join(dirname(target.path), `${basename(target.path, extname(target.path))}.json`);
  if (basename(map) === MANIFEST_NAME)
    throw new InputError(`the map would take the name ${MANIFEST_NAME}: name another file with -o`);
  const entries = await entriesFor(context, request);
  const sheet = spriteSheetOf(entries, request);
  const rasters = inOrder(entries, FILES_AT_ONCE, async (entry) =>
    fittedRaster(await readListed(folder, entry), sheet.frames[0]),
  );
  await deliverFigure(
    context,
    target,
    spriteFigure(sheet, await gather(context, entries.length, rasters)),
  );
  await deliver(
    context,
    { ...target, path: map },
    spriteMap(entries, sheet, basename(target.path)),
  );
}
