import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runOrbitals, scratchFolder } from "./cli.js";

/** Flags that make pictures quick to draw. */
export const TINY = "--size 48x36 --grid 16 -j 1";

export const renderTiny = (folder, flags) => runOrbitals(`render ${TINY} ${flags} -o ${folder}`);

/** Every file under a folder, hidden ones too, sorted. */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile())
    .sort();

export const checksum = (file) => createHash("sha256").update(readFileSync(file)).digest("hex");

const byFile = (folder, fact) =>
  Object.fromEntries(filesIn(folder).map((name) => [name, fact(join(folder, name))]));

export const checksumsIn = (folder) => byFile(folder, checksum);

/** Tells one writing of each file from another, even of the same bytes. */
export const stampsIn = (folder) =>
  byFile(folder, (file) => `${statSync(file).ino} ${statSync(file).mtimeMs}`);

export const manifestIn = (folder) =>
  JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));

export function editManifest(folder, edit) {
  const manifest = manifestIn(folder);
  edit(manifest);
  writeFileSync(join(folder, "manifest.json"), JSON.stringify(manifest));
}

export const ALL = "--nmax 2 --kinds cross,3d-real,3d-complex,surface,radial";

let drawn: Record<string, Buffer> | undefined;

/** A new folder with the atlas of ALL, which is drawn only once. */
export async function smallAtlas() {
  const folder = scratchFolder();
  if (!drawn) {
    await renderTiny(folder, ALL);
    drawn = byFile(folder, (file) => readFileSync(file));
  }
  for (const [name, bytes] of Object.entries(drawn)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  return folder;
}
