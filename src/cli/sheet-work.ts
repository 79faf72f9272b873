import { basename, dirname, extname, join, resolve } from "node:path";
import type { Figure, Raster } from "../../renderers/figure/figure.js";
import { KIND_NAMES, type KindName } from "../atlas/kinds.js";
import { type PosterOptions, posterOf } from "../atlas/sheets/poster.js";
import { fittedRaster, spriteFigure, spriteMap, spriteSheetOf } from "../atlas/sheets/sprite.js";
import { type Entry, MANIFEST_NAME, picturesOfKind } from "../atlas/store/manifest.js";
import { FILES_AT_ONCE, readManifest, readPicture } from "../atlas/store/read-atlas.js";
import { InputError } from "../base/errors.js";
import { listed } from "../base/wording.js";
import { encoderOf, type ImageFormat } from "../formats/image/formats.js";
import { inOrder } from "../work/in-order.js";
import { deliver, type Output } from "../work/output.js";
import type { Context } from "../work/work.js";

interface SheetRequest extends PosterOptions {
  readonly folder: string;
  readonly kind?: KindName;
  readonly target: Output<ImageFormat>;
  readonly jobs?: number;
}

const PREFERRED_KIND = "3d-real";

async function entriesFor({ folder, kind, target }: SheetRequest): Promise<Entry[]> {
  const manifest = await readManifest(folder);
  if (manifest.pictures.some(({ path }) => resolve(folder, path) === resolve(target.path)))
    throw new InputError(`${target.path} is a picture of the atlas: name another file with -o`);
  const present = KIND_NAMES.filter((name) =>
    manifest.pictures.some((entry) => entry.kind === name),
  );
  if (present.length === 0)
    throw new InputError(`${folder} holds no pictures: draw some with orbitals render`);
  const chosen = kind ?? (present.includes(PREFERRED_KIND) ? PREFERRED_KIND : present[0]);
  if (present.includes(chosen)) return picturesOfKind(manifest, chosen);
  throw new InputError(
    `${folder} holds no ${chosen} pictures: use --kind ${listed(present, "or")}, or render them first`,
  );
}

function gather(
  context: Context,
  count: number,
  rasters: AsyncIterable<Raster>,
): Promise<Raster[]> {
  return context.withProgress({ count, noun: "picture" }, async (progress) => {
    const gathered: Raster[] = [];
    for await (const raster of rasters) {
      gathered.push(raster);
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
  const { pictures, figure } = posterOf(await entriesFor(request), request);
  const rasters = await context.withPool(request.jobs, (pool) =>
    gather(
      context,
      pictures.length,
      inOrder(pictures, pool.mostInFlight, async (picture) => (await pool.frame(picture)).raster),
    ),
  );
  await deliverFigure(context, request.target, figure(rasters));
}

export async function makeSprite(context: Context, request: SheetRequest): Promise<void> {
  const { folder, target } = request;
  const map = join(dirname(target.path), `${basename(target.path, extname(target.path))}.json`);
  if (basename(map) === MANIFEST_NAME)
    throw new InputError(`the map would take the name ${MANIFEST_NAME}: name another file with -o`);
  const entries = await entriesFor(request);
  const sheet = spriteSheetOf(entries, request);
  const rasters = inOrder(entries, FILES_AT_ONCE, async (entry) =>
    fittedRaster(await readPicture(folder, entry), sheet.frames[0]),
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
