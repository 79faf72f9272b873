// Remakes docs/images. Each picture in a page is made by the command in the block right under it.
// `npm run gallery -- atoms.md argon.webp` remakes only the named pages and pictures.
import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import sharp from "sharp";
import { commandLines } from "../src/formats/files/shell-words.js";

const PICTURE = /!\[[^\]]*\]\(images\/([\w-]+\.webp)\)\s+```sh\norbitals (.+)\n```/g;
const WIDTH = { still: 900, poster: 1800, moving: 480 };

function run(command: string, folder: string): readonly string[] {
  const [{ words }] = commandLines(command, "the page");
  execFileSync(process.execPath, [resolve("bin/orbitals.js"), ...words, "-q"], {
    cwd: folder,
    stdio: ["ignore", "ignore", "inherit"],
  });
  return words;
}

/** A file as something that sharp reads: a PDF through poppler, and an MP4 through ffmpeg. */
function readable(path: string, width: number): string {
  if (path.endsWith(".pdf")) {
    execFileSync("pdftoppm", ["-png", "-singlefile", "-scale-to", `${2 * width}`, path, path]);
    return `${path}.png`;
  }
  if (!path.endsWith(".mp4")) return path;
  execFileSync("ffmpeg", [
    "-v",
    "error",
    "-i",
    path,
    "-c:v",
    "libwebp_anim",
    "-lossless",
    "1",
    "-compression_level",
    "0",
    "-loop",
    "0",
    `${path}.webp`,
  ]);
  return `${path}.webp`;
}

async function shrunk(path: string, width: number): Promise<Buffer> {
  const image = sharp(readable(path, width), { animated: true, limitInputPixels: false });
  const moving = ((await image.metadata()).pages ?? 1) > 1;
  return image
    .resize({ width: moving ? WIDTH.moving : width, withoutEnlargement: true })
    .webp({ quality: moving ? 70 : 85, smartSubsample: !moving })
    .toBuffer();
}

mkdirSync("docs/images", { recursive: true });
const remade = new Set<string>();
const asked = process.argv.slice(2);
for (const page of readdirSync("docs").filter((n) => n.endsWith(".md"))) {
  const text = readFileSync(join("docs", page), "utf8");
  for (const { 1: name, 2: command, index } of text.matchAll(PICTURE)) {
    if (asked.length > 0 && !asked.includes(page) && !asked.includes(name)) continue;
    if (remade.has(name)) continue;
    remade.add(name);
    const folder = mkdtempSync(join(tmpdir(), "orbitals-gallery-"));
    symlinkSync(resolve("examples"), join(folder, "examples"));
    // A sheet is made from an atlas: the last one that the page rendered into that folder.
    const atlas = /^sheet (\S+)/.exec(command)?.[1];
    const renders = [...text.slice(0, index).matchAll(/^orbitals (render .*-o (\S+).*)$/gm)];
    const render = renders.findLast(([, , output]) => output === atlas);
    if (render) run(render[1], folder);
    const words = run(command, folder);
    const [made] = readdirSync(folder).filter((entry) => entry !== "examples");
    const output = words.includes("-o") ? words[words.indexOf("-o") + 1] : made;
    const width = atlas ? WIDTH.poster : WIDTH.still;
    writeFileSync(join("docs/images", name), await shrunk(join(folder, output), width));
    rmSync(folder, { recursive: true });
    console.log(`docs/images/${name}`);
  }
}
