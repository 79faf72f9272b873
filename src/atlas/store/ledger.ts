import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../../base/errors.js";
import { cleaningUp, isInterrupted } from "../../base/interrupt.js";
import { makeFolder, TEMPORARY_NAME } from "../../formats/files/atomic.js";
import { type FileFacts, type Placement, placeFile, sha256 } from "../../formats/files/place.js";
import { renamePatiently } from "../../formats/files/rename.js";
import { errorCode, inPlainWords } from "../../formats/files/system-error.js";
import type { Context } from "../../work/work.js";
import type { Entry, Planned } from "../collections/collection.js";
import { KIND_NAMES, SOURCES_FOLDER } from "../kinds.js";
import { inspectFile, type SourceFile } from "./files.js";
import { isRunning, withLock } from "./lock.js";
import { JOURNAL_NAME, MANIFEST_NAME, manifestText, type Shards, sourcesOf } from "./manifest.js";
import { DamagedManifest } from "./parse-manifest.js";
import { leadingOutside, readJournal, readManifest } from "./read-atlas.js";
import { canonicalJson } from "./recipe.js";

/** An atlas folder that is open for changes. */
export interface Ledger {
  /** By path. */
  readonly entries: ReadonlyMap<string, Entry>;
  /** Writes a source, unless it is there. It must come before the pictures that name it. */
  keep(file: SourceFile, contents: () => Promise<Uint8Array>): Promise<void>;
  /** Lets `place` write pictures, on any thread. They are not lost if the process is killed. */
  add<Facts extends FileFacts & Pick<Entry, "extent">>(
    pictures: readonly Planned[],
    place: (placements: Placement[]) => Promise<Facts[]>,
  ): Promise<Facts[]>;
  remove(path: string): void;
}

export type Messages = Pick<Context, "note" | "warn" | "signal">;

interface Records {
  readonly entries: Map<string, Entry>;
  readonly shards?: Shards;
  /** Those of pictures that have been replaced too. */
  readonly sources: readonly SourceFile[];
  /** The manifest on disk already says all this. */
  readonly saved: boolean;
}

/** What a folder is known to hold: its manifest, if that can be trusted, and a dead run's journal. */
export async function readRecords(folder: string, warn: Messages["warn"]): Promise<Records> {
  const manifest = existsSync(join(folder, MANIFEST_NAME))
    ? await readManifest(folder).catch((error) => {
        if (!(error instanceof DamagedManifest)) throw error;
        warn(`${error.fault}; it will be rebuilt`);
      })
    : undefined;
  const journal = readJournal(folder);
  const entries = [...(manifest?.pictures ?? []), ...journal];
  return {
    entries: new Map(entries.map((entry) => [entry.path, entry])),
    shards: manifest?.shards,
    sources: sourcesOf(entries),
    saved: manifest !== undefined && journal.length === 0,
  };
}

/** Refuses a folder in which writing to these inner folders would touch anything outside. */
export function checkContained(folder: string, inners: readonly string[]): void {
  const stray = leadingOutside(folder, [...inners, JOURNAL_NAME]);
  if (stray) {
    throw new InputError(
      `${join(folder, stray)} is a link that leads outside the atlas: remove it, or choose another place with -o`,
    );
  }
}

/**
 * Lends `use` the folder, once no other run has it, and again if another takes it over meanwhile.
 * The manifest is written at the end, also after a failure or Ctrl-C; `shardsOf` then says which
 * shards it holds. Every file that comes or goes passes the fence of `withLock`.
 */
export async function updateAtlas<Value>(
  folder: string,
  { note, warn, signal }: Messages,
  shardsOf: (entries: Ledger["entries"], before: Shards | undefined) => Shards | undefined,
  use: (ledger: Ledger) => Promise<Value>,
): Promise<Value> {
  async function update(claim: string): Promise<Value> {
    const { entries, ...before } = await readRecords(folder, warn);
    const [journal, drafts] = [join(folder, JOURNAL_NAME), join(claim, "drafts")];
    const sources = new Set(before.sources.map(({ path }) => path));
    /** The paths of pictures that a thread may have placed without saying so yet. */
    const pending = new Set<string>();
    let [changed, journalIsOpen, draftCount] = [!before.saved, false, 0];
    clearTemporaries(folder);
    mkdirSync(drafts);

    const placementOf = (path: string): Placement => ({
      draft: join(drafts, `${draftCount++}.partial`),
      file: join(folder, path),
    });

    const keep: Ledger["keep"] = async (file, contents) => {
      signal?.throwIfAborted();
      if ("bytes" in (await inspectFile(folder, file))) return;
      const bytes = await contents();
      if (sha256(bytes) !== file.sha256)
        throw new InputError(`the input of ${file.path} changed during the run: run again`);
      sources.add(file.path);
      await placeFile(placementOf(file.path), bytes);
    };

    const add: Ledger["add"] = async (pictures, place) => {
      // After Ctrl-C the manifest is written, and no new journal may follow it.
      if (!journalIsOpen && !isInterrupted()) closeSync(openSync(journal, "a"));
      journalIsOpen = true;
      for (const { path } of pictures) pending.add(path);
      const placed = await place(
        pictures.map((picture) => ({
          ...placementOf(picture.path),
          log: { file: journal, ...journalLine(picture) },
        })),
      );
      for (const [i, picture] of pictures.entries()) {
        const { bytes, sha256, extent } = placed[i];
        entries.set(picture.path, { ...picture, bytes, sha256, extent });
        pending.delete(picture.path);
      }
      changed = true;
      return placed;
    };

    // The file goes first: if the run is killed, the manifest still lists it for the next to remove.
    const remove: Ledger["remove"] = (path) => {
      if (existsSync(join(folder, path))) discard(join(folder, path), claim);
      changed = entries.delete(path) || changed;
    };

    function save(): void {
      // Threads may still be drawing. From here on, none can place a picture.
      renamePatiently(drafts, join(claim, "closed"));
      const late = pending.size > 0 ? readJournal(folder, (path) => pending.has(path)) : [];
      for (const entry of late) entries.set(entry.path, entry);
      const [pictures, shards] = [[...entries.values()], shardsOf(entries, before.shards)];
      if (changed || late.length > 0 || canonicalJson(shards) !== canonicalJson(before.shards)) {
        const draft = join(claim, MANIFEST_NAME);
        writeFileSync(draft, manifestText({ pictures, shards }));
        renamePatiently(draft, join(folder, MANIFEST_NAME));
      }
      for (const { path } of sourcesOf(pictures)) sources.delete(path);
      const unused = [...sources].filter((path) => !leadingOutside(folder, [path]));
      for (const file of [...unused.map((path) => join(folder, path)), journal])
        if (existsSync(file)) discard(file, claim);
    }

    return cleaningUp(save, () =>
      use({ entries, keep, add, remove }).finally(() => {
        if (!isInterrupted()) save();
      }),
    );
  }

  try {
    makeFolder(folder);
    return await withLock(folder, { note, signal }, update);
  } catch (error) {
    throw inPlainWords(error, `write in ${folder}`);
  }
}

/** A line of the journal is a manifest of one picture. The thread that writes it adds the file's facts. */
function journalLine({ path, collection, kind, state, sources, recipe }: Planned) {
  const text = manifestText({ pictures: [{ path, collection, kind, state, sources, recipe }] });
  const before = `${text.slice(0, text.lastIndexOf("}\n  ]")).replaceAll("\n", "")},`;
  return { before, after: "}]}" };
}

/** Removes a file by moving it into the claim, which fails if that has been revoked. */
function discard(file: string, claim: string): void {
  try {
    renamePatiently(file, join(claim, basename(file)));
  } catch (error) {
    if (errorCode(error) !== "EXDEV") throw error;
    rmSync(file);
  }
}

/** In milliseconds. A file untouched for this long is a dead run's, whoever has its id by now. */
const ABANDONED = 600_000;

/** Removes the files that dead runs were in the middle of. */
export function clearTemporaries(
  folder: string,
  inners: readonly string[] = [...KIND_NAMES, SOURCES_FOLDER],
): void {
  for (const inner of ["", ...inners]) {
    const place = join(folder, inner);
    if (!existsSync(`${place}/`) || leadingOutside(folder, [inner])) continue;
    for (const name of readdirSync(place)) {
      const pid = Number(TEMPORARY_NAME.exec(name)?.[1]);
      if (!pid) continue;
      const file = join(place, name);
      const age = Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);
      // In a container, each run has the id of the one before.
      const ended = pid === process.pid ? age > 1000 * process.uptime() : !isRunning(pid);
      if (ended || age > ABANDONED) rmSync(file, { force: true });
    }
  }
}
