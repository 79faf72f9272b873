// Files with one name are told apart by their folders, and failing that by their extensions.
import { basename, dirname, resolve, sep } from "node:path";
import { moleculeName } from "../../../sources/molecule/files.js";
import { moleculeStem } from "./state.js";

export interface NamedPath {
  readonly path: string;
  readonly name: string;
}

/** Some file systems take no notice of case. */
const keyOf = (name: string): string => moleculeStem(name).toLowerCase();

const printable = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ");

/** The sets of files whose names clash. */
function clashes<File extends { name: string }>(files: readonly File[]): File[][] {
  const alike = new Map<string, File[]>();
  for (const file of files)
    if (!alike.get(keyOf(file.name))?.push(file)) alike.set(keyOf(file.name), [file]);
  return [...alike.values()].filter((set) => set.length > 1);
}

/** Each file once. The names follow from the paths alone, in whatever order they come. */
export function namedPaths(paths: readonly string[]): NamedPath[] {
  const files = [...new Map(paths.map((path) => [resolve(path), path]))].map(([whole, path]) => ({
    path,
    whole,
    folders: dirname(whole).split(sep).filter(Boolean).reverse(),
    name: moleculeName(path),
  }));
  const deepest = files.reduce((most, { folders }) => Math.max(most, folders.length), 0);
  for (let level = 0; level < deepest; level++)
    for (const set of clashes(files)) {
      // A folder that they all have, as "scf" in a/scf/job and b/scf/job, tells nothing.
      if (set.every(({ folders }) => folders[level] === set[0].folders[level])) continue;
      for (const file of set)
        if (file.folders[level]) file.name = `${printable(file.folders[level])}/${file.name}`;
    }
  for (const file of clashes(files).flat())
    file.name = file.name.replace(/[^/]*$/, () => printable(basename(file.whole)));
  for (const set of clashes(files))
    for (const [i, file] of set.sort((a, b) => (a.whole < b.whole ? -1 : 1)).entries())
      file.name += ` ${i + 1}`;
  return files.map(({ path, name }) => ({ path, name }));
}
