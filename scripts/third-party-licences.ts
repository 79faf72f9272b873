import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** The licences of the packages that `files` come from, which must go wherever their code does. */
export function thirdPartyLicences(
  files: readonly string[],
  place = "the files of this folder",
): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const read = (file: string): string => readFileSync(join(folder, file), "utf8");
    const { name, version } = JSON.parse(read("package.json")) as Record<string, string>;
    const licence = readdirSync(folder).find((file) => /^(licen[cs]e|copying)/i.test(file));
    if (!licence) throw new Error(`${name} is bundled, but has no licence file to ship`);
    return `${name} ${version}\n\n${read(licence).trim()}\n`;
  });
  return [`These packages are bundled into ${place}.\n`, ...notices].join(
    `\n${"-".repeat(80)}\n\n`,
  );
}
