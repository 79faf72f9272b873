import { basename, dirname, extname, join, resolve } from "node:path";
import type { Figure } from "../../../renderers/figure/figure.js";
import { InputError } from "../../base/errors.js";
import { listed } from "../../base/wording.js";
import { encoderOf, type ImageFormat } from "../../formats/image/formats.js";
import { inOrder } from "../../work/in-order.js";
import { deliver, type Output } from "../../work/output.js";
import type { Pool } from "../../work/pool.js";
import type { Context, Progress } from "../../work/work.js";
import type { LooseDrawing } from "../../work/worker.js";
import type { Entry } from "../collections/collection.js";
import { KIND_NAMES, type KindName } from "../kinds.js";
import { FILES_AT_ONCE, readListed } from "../store/files.js";
import { collectionsOf, MANIFEST_NAME, picturesOf } from "../store/manifest.js";
import { checkedPictureOf, readManifest } from "../store/read-atlas.js";
import { type PosterOptions, sizedPosters } from "./poster.js";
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
  const preferred =
    collection.defaultKinds.length > 1 ? PREFERRED_KIND : collection.defaultKinds[0];
  const chosen = kind ?? present.find((name) => name === preferred) ?? present[0];
  if (present.includes(chosen)) return entries.filter((entry) => entry.kind === chosen);
  throw new InputError(
    `${folder} holds no ${chosen} pictures: use --kind ${listed(present, "or")}, or render them first`,
  );
}

async function gathered<Part>(parts: AsyncIterable<Part>, progress?: Progress): Promise<Part[]> {
  const all: Part[] = [];
  for await (const part of parts) {
    all.push(part);
    progress?.advance();
  }
  return all;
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
  const { folder, target, jobs } = request;
  const isPdf = target.format === "pdf";
  const posters = await sizedPosters(await entriesFor(context, request), request, isPdf);
  const cells = posters.flatMap(({ cells, fit }) => cells.map((cell) => ({ cell, fit })));
  const warnings = new Set<string>();

  async function* figuresFrom(pool: Pool, progress: Progress): AsyncGenerator<Figure> {
    const drawings = inOrder(cells, pool.mostInFlight, async ({ cell, fit }) =>
      pool.figure(fit(cell, await checkedPictureOf(folder, cell.entry))),
    );
    const [waiting, drawn] = [[...posters], [] as LooseDrawing[]];
    for await (const drawing of drawings) {
      progress.advance();
      for (const warning of drawing.warnings ?? []) warnings.add(warning);
      if (drawn.push(drawing) < waiting[0].cells.length) continue;
      yield waiting[0].figure(drawn.splice(0));
      waiting.shift();
    }
    progress.clear();
    for (const warning of warnings) context.warn(warning);
  }
  const drawing = <Value>(use: (figures: AsyncIterable<Figure>) => Promise<Value>) =>
    context.withPool(jobs, (pool) =>
      context.withProgress({ count: cells.length, noun: "picture" }, (progress) =>
        use(figuresFrom(pool, progress)),
      ),
    );

  if (posters.length > 1) {
    const { pdfOfPages } = await import("../../../renderers/figure/pdf.js");
    return deliver(context, target, await drawing(pdfOfPages));
  }
  const [figure] = await drawing(gathered);
  await deliverFigure(context, target, figure);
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
    spriteFigure(
      sheet,
      await context.withProgress({ count: entries.length, noun: "picture" }, (progress) =>
        gathered(rasters, progress),
      ),
    ),
  );
  await deliver(
    context,
    { ...target, path: map },
    spriteMap(entries, sheet, basename(target.path)),
  );
}
