import { accessSync, constants, statSync } from "node:fs";
import { dirname, extname } from "node:path";
import { InputError } from "../base/errors.js";
import { listed } from "../base/wording.js";
import type { Contents } from "../formats/files/atomic.js";
import { isStream, linkTarget } from "../formats/files/named-file.js";
import { grouped, optional } from "../options/option.js";
import { oneOf, path } from "../options/types.js";
import type { Context } from "./work.js";

/** Where one file goes. The path "-" is standard output. */
export interface Output<Format extends string> {
  readonly path: string;
  readonly format: Format;
  /** The path was made up for the user, so it is printed. */
  readonly announce: boolean;
}

/**
 * Settles -o and --format into a path that can be written. Without -o, or when it names a folder,
 * the file is called `stem`; without an extension or --format, the first of `formats` holds.
 */
export function resolveOutput<Format extends string>(
  asked: { readonly output?: string; readonly format?: Format },
  formats: readonly Format[],
  stem: string,
): Output<Format> {
  const { output, format = formats[0] } = asked;
  if (!formats.includes(format))
    throw new InputError(
      `--format ${format} does not suit this output: use ${listed(formats, "or")}`,
    );
  if (output === "-") return { path: output, format, announce: false };
  if (output === undefined || /[/\\]$/.test(output) || isFolder(output)) {
    const path = `${output?.replace(/[/\\]*$/, "/") ?? ""}${stem}.${format}`;
    checkWritableFolder(dirname(path));
    if (isFolder(path)) throw new InputError(`${path} is a folder: name another file with -o`);
    return { path, format, announce: true };
  }
  const extension = extname(output).slice(1).toLowerCase().replace(/^jpg$/, "jpeg");
  const named = formats.find((name) => name === extension);
  if (extension === "" && isStream(output)) return { path: output, format, announce: false };
  if (named === undefined) {
    const endings = listed(
      formats.map((name) => `.${name}`),
      "or",
    );
    throw new InputError(
      `cannot write ${output}: end its name in ${endings}${elsewhere(extension)}`,
    );
  }
  if (asked.format !== undefined && asked.format !== named) {
    throw new InputError(
      `--format ${asked.format} disagrees with ${output}: leave one of them out`,
    );
  }
  if (!isStream(output)) checkWritableFolder(dirname(linkTarget(output)));
  checkNameLengths(output);
  return { path: output, format: named, announce: false };
}

const WRITERS: readonly (readonly [formats: readonly string[], advice: string])[] = [
  [["stl", "glb", "cube", "npy"], "orbitals export writes those"],
  [["gif", "mp4"], "orbitals animate writes those"],
  [["html"], "orbitals surface writes those"],
];

/** Where to turn for a format that this command does not write. */
function elsewhere(extension: string): string {
  const [, advice] = WRITERS.find(([formats]) => formats.includes(extension)) ?? [];
  return advice ? `; ${advice.replace("those", `.${extension} files`)}` : "";
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The longest name that common file systems take, in bytes. */
const LONGEST_NAME = 255;

/** The system would refuse such a name too, but only after the work is done. */
function checkNameLengths(path: string): void {
  const long = path.split(/[/\\]/).find((name) => Buffer.byteLength(name) > LONGEST_NAME);
  if (long)
    throw new InputError(
      `cannot write ${long.slice(0, 20)}…: the name is too long; use up to ${LONGEST_NAME} bytes`,
    );
}

/** Refuses a folder that could not be created or written to, without creating it. */
export function checkWritableFolder(folder: string): void {
  checkNameLengths(folder);
  for (let nearest = folder; ; nearest = dirname(nearest)) {
    try {
      accessSync(nearest);
    } catch {
      if (dirname(nearest) !== nearest) continue;
    }
    if (!isFolder(nearest))
      throw new InputError(
        `cannot write in ${folder}: ${nearest} is a file; choose another place with -o`,
      );
    try {
      accessSync(nearest, constants.W_OK | constants.X_OK);
      return;
    } catch {
      throw new InputError(
        `cannot write in ${folder}: ${nearest} is read-only; choose another place with -o`,
      );
    }
  }
}

const TEXT_FORMATS = ["csv", "json", "svg", "html", "cube"];

export async function deliver(
  context: Context,
  { path, format, announce }: Output<string>,
  contents: Contents,
): Promise<void> {
  if (path === "-" && context.terminal && !TEXT_FORMATS.includes(format))
    throw new InputError(
      `${format} data would garble the terminal: pipe it into a program, or name a file with -o`,
    );
  if (path === "-") return context.print(contents);
  await context.write(path, contents);
  if (announce) await context.print(`${path}\n`);
}

/** -o and --format, for a command that writes one file in one of `formats`. */
export function outputOptions<const Format extends string>(formats: readonly Format[]) {
  return grouped("Output", {
    output: optional("-o, --output <file>", "the file to write; - for standard output", path),
    format: optional(
      "--format <name>",
      `${formats.join(", ")} (default: by the file's extension)`,
      oneOf(formats),
    ),
  });
}
