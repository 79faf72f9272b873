import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { InputError } from "../../base/errors.js";
import { cleaningUp, isInterrupted } from "../../base/interrupt.js";
import { makeFolder, TEMPORARY_NAME, writeAtomically } from "../../formats/files/atomic.js";
import { renamePatiently } from "../../formats/files/rename.js";
import { errorCode, inPlainWords } from "../../formats/files/system-error.js";
import { KIND_NAMES, type KindName } from "../kinds.js";
import { noteInJournal, readJournal } from "./journal.js";
import { isRunning, withLock } from "./lock.js";
import { type Entry, JOURNAL_NAME, MANIFEST_NAME, manifestText, type Shards } from "./manifest.js";
import { DamagedManifest } from "./parse-manifest.js";
import { leadingOutside, readManifest } from "./read-atlas.js";
import { canonicalJson } from "./recipe.js";

/** An atlas folder that is open for changes. */
export interface Ledger {
  /** By path. */
  readonly entries: ReadonlyMap<string, Entry>;
  /** Writes a picture and notes it, so that it is not lost if the process is killed. */
  add(entry: Entry, bytes: Uint8Array): Promise<void>;
}

export interface Messages {
  note(message: string): void;
  warn(message: string): void;
}

interface Records {
  readonly entries: Map<string, Entry>;
  readonly shards?: Shards;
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
  const journal = await readJournal(folder);
  const entries = [...(manifest?.pictures ?? []), ...journal];
  return {
    entries: new Map(entries.map((entry) => [entry.path, entry])),
    shards: manifest?.shards,
    saved: manifest !== undefined && journal.length === 0,
  };
}

/** Refuses a folder in which writing pictures of these kinds would touch anything outside. */
export function checkContained(folder: string, kinds: readonly KindName[]): void {
  const stray = leadingOutside(folder, [...kinds, JOURNAL_NAME]);
  if (stray) {
    throw new InputError(
      `${join(folder, stray)} is a link that leads outside the atlas: remove it, or choose another place with -o`,
    );
  }
}

/**
 * Lends `use` the folder, once no other run has it, and again if another takes it over meanwhile.
 * The manifest is written at the end, also after a failure or Ctrl-C; `shardsOf` then says which
 * shards it holds. Pictures, the manifest and the journal's removal all pass the fence of `withLock`.
 */
export async function updateAtlas<Value>(
  folder: string,
  { note, warn }: Messages,
  shardsOf: (entries: Ledger["entries"], before: Shards | undefined) => Shards | undefined,
  use: (ledger: Ledger) => Promise<Value>,
): Promise<Value> {
  async function update(claim: string): Promise<Value> {
    const { entries, ...before } = await readRecords(folder, warn);
    let changed = !before.saved;
    let drafts = 0;
    clearTemporaries(folder);

    async function add(entry: Entry, bytes: Uint8Array): Promise<void> {
      const [draft, file] = [join(claim, `${drafts++}.partial`), join(folder, entry.path)];
      try {
        await writeFile(draft, bytes);
        // After Ctrl-C the manifest is written, and no new journal may follow it.
        if (isInterrupted()) return;
        makeFolder(dirname(file));
        noteInJournal(folder, entry);
        renamePatiently(draft, file);
      } catch (error) {
        rmSync(draft, { force: true });
        // No rename reaches a kind's folder that is a mount of its own.
        if (errorCode(error) !== "EXDEV") throw inPlainWords(error, `write ${file}`);
        await writeAtomically(file, bytes);
      }
      entries.set(entry.path, entry);
      changed = true;
    }

    function save(): void {
      const shards = shardsOf(entries, before.shards);
      if (changed || canonicalJson(shards) !== canonicalJson(before.shards)) {
        const draft = join(claim, MANIFEST_NAME);
        const text = manifestText({ pictures: [...entries.values()], shards });
        writeFileSync(draft, [...text].join(""));
        renamePatiently(draft, join(folder, MANIFEST_NAME));
      }
      const journal = join(folder, JOURNAL_NAME);
      if (existsSync(journal)) renamePatiently(journal, join(claim, JOURNAL_NAME));
    }

    return cleaningUp(save, () =>
      use({ entries, add }).finally(() => {
        if (!isInterrupted()) save();
      }),
    );
  }

  try {
    makeFolder(folder);
    return await withLock(folder, note, update);
  } catch (error) {
    throw inPlainWords(error, `write in ${folder}`);
  }
}

/** In milliseconds. A file untouched for this long is a dead run's, whoever has its id by now. */
const ABANDONED = 600_000;

/** Removes the files that dead runs were in the middle of. */
export function clearTemporaries(folder: string, inners: readonly string[] = KIND_NAMES): void {
  for (const inner of ["", ...inners]) {
    const place = join(folder, inner);
    if (!existsSync(`${place}/`) || leadingOutside(folder, [inner])) continue;
    for (const name of readdirSync(place)) {
      const pid = Number(TEMPORARY_NAME.exec(name)?.[1]);
      if (!pid) continue;
      const file = join(place, name);
      const age = Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);
      if (pid === process.pid || !isRunning(pid) || age > ABANDONED) rmSync(file, { force: true });
    }
  }
}
