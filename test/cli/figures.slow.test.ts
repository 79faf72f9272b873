// What an author hands to a journal, read back by poppler and ffprobe.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { scratchFolder, spawnOrbitals } from "../support/cli.js";

const POINTS_PER_MM = 72 / 25.4;

const output = (program, ...words) =>
  execFileSync(program, words, { encoding: "utf8", maxBuffer: 1 << 26 });

function made(line, name, folder = scratchFolder()) {
  const words = typeof line === "string" ? line.split(" ") : line;
  const { status, stderr } = spawnOrbitals([...words, "-q", "-o", name], { cwd: folder });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return join(folder, name);
}

const rowsOf = (table) =>
  table
    .trim()
    .split("\n")
    .slice(2)
    .map((row) => row.trim().split(/\s+/));

function factsOf(pdf) {
  const [, width, height] = /Page size: +([\d.]+) x ([\d.]+)/.exec(output("pdfinfo", pdf));
  // Sizes come in whole numbers, so the page is enlarged.
  const xml = output("pdftohtml", "-xml", "-i", "-stdout", "-zoom", "10", "-noroundcoord", pdf);
  const zoom = /<page .*width="([\d.]+)"/.exec(xml)[1] / width;
  return {
    millimetres: [width, height].map((points) => points / POINTS_PER_MM),
    fonts: rowsOf(output("pdffonts", pdf)).map((row) => row.slice(0, -2).join(" ")),
    text: output("pdftotext", pdf, "-"),
    sizes: [...xml.matchAll(/<fontspec .*size="([\d.]+)"/g)].map(([, size]) => size / zoom),
    dpi: rowsOf(output("pdfimages", "-list", pdf)).flatMap((row) => row.slice(12, 14).map(Number)),
  };
}

test.each([
  ["slice 3dz2 --quantity real --contours", ["Hydrogen", "Re", "−20"], true],
  ["radial 1s 2s 2p 3s 3p 3d", ["Radial distribution", "1s", "2s", "2p", "3s", "3p", "3d"], false],
])("%s is fit for a journal's column", (line, words, hasImage) => {
  const command = `${line} --size 85mm --theme print`;
  const pdf = made(command, "a.pdf");
  const { millimetres, fonts, text, sizes, dpi } = factsOf(pdf);
  expect(millimetres[0]).toBeCloseTo(85, 1);
  expect(millimetres[1]).toBeCloseTo(63.75, 1);
  expect(fonts.length).toBeGreaterThan(0);
  for (const font of fonts) expect(font).toMatch(/ CID TrueType Identity-H yes yes yes$/);
  for (const word of words) expect(text).toContain(word);
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(7);
  expect(sizes.some((size) => Math.abs(size - 8) < 0.2)).toBe(true);
  expect(new Set(dpi)).toEqual(new Set(hasImage ? [300] : []));
  expect(readFileSync(made(command, "again.pdf")).equals(readFileSync(pdf))).toBe(true);
});

test("a title is found once and whole in a PDF, also where it has a casing", () => {
  const title = "Привет (first) <b> \\ σ* ≥ office";
  const words = ["surface", "2pz", "--extent", "6", "--size", "800x600", "--title", title];
  const { text, fonts } = factsOf(made(words, "a.pdf"));
  expect(text.split(title)).toHaveLength(2);
  expect(fonts.join()).not.toContain("Type 3");
});

test("a PDF shows what the PNG shows", () => {
  const line = "slice 4dz2 --quantity real --contours --nodes --size 800x600";
  const pdf = made(line, "a.pdf");
  const [ours, poppler] = [
    readFileSync(made(line, "a.png")),
    execFileSync("pdftoppm", ["-png", "-r", "96", pdf]),
  ].map((bytes) => PNG.sync.read(bytes));
  expect([poppler.width, poppler.height]).toEqual([800, 600]);
  const apart = ours.data.reduce((sum, value, i) => sum + Math.abs(value - poppler.data[i]), 0);
  expect(apart / ours.data.length).toBeLessThan(2);
});

test("the poster is a sheet of A1, with all its text as text", () => {
  const folder = scratchFolder();
  made("render --nmax 4 --kinds 3d-real --size 32x24", "atlas", folder);
  const pdf = made("sheet atlas --size A1 --dpi 100", "a.pdf", folder);
  const { millimetres, text, dpi } = factsOf(pdf);
  for (const [i, side] of millimetres.sort((a, b) => a - b).entries())
    expect(Math.abs(side - [594, 841][i])).toBeLessThan(0.2);
  // The last is in the large picture that serves as a key.
  for (const words of ["Periodic Table of Orbitals", "4f", "Colour shows position"])
    expect(text).toContain(words);
  expect(dpi.length).toBeGreaterThan(2 * 30);
  expect(new Set(dpi)).toEqual(new Set([100]));
});

test("a turntable of an odd size is H.264 in yuv420p, a pixel larger, in its true colours", () => {
  const line = "animate 2px --view surface --size 161x121 --frames 5 --fps 25 --background #2255aa";
  const mp4 = made(line, "a.mp4");
  const { streams } = JSON.parse(
    output("ffprobe", "-v", "error", "-show_streams", "-of", "json", mp4),
  );
  expect(streams).toMatchObject([
    {
      codec_name: "h264",
      pix_fmt: "yuv420p",
      width: 162,
      height: 122,
      nb_frames: "5",
      r_frame_rate: "25/1",
    },
  ]);
  const decode = ["-v", "error", "-i", mp4, "-f", "rawvideo", "-pix_fmt", "rgb24", "-"];
  const corner = execFileSync("ffmpeg", decode).subarray(-3);
  for (const [i, value] of [0x22, 0x55, 0xaa].entries())
    expect(Math.abs(corner[i] - value)).toBeLessThan(5);
  const bytes = readFileSync(mp4);
  expect(bytes.indexOf("moov")).toBeLessThan(bytes.indexOf("mdat"));
});

test.each([
  [undefined, "MP4 needs ffmpeg, which is not on the PATH"],
  ["echo \"Unknown encoder 'libx264'\" >&2; exit 1", "lacks libx264"],
  ["echo 'No space left' >&2; echo more >&2; exit 1", "ffmpeg failed (No space left)"],
])("an ffmpeg that does %s gives one line, and leaves no file", (script, message) => {
  const [folder, programs] = [scratchFolder(), scratchFolder()];
  if (script) writeFileSync(join(programs, "ffmpeg"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const { status, stderr } = spawnOrbitals(
    "animate 2px --size 200x150 --frames 4 -q -o a.mp4".split(" "),
    {
      cwd: folder,
      env: { PATH: programs, TMPDIR: folder },
    },
  );
  expect(status).toBe(2);
  expect(stderr.trim().split("\n")).toEqual([expect.stringContaining(message)]);
  expect(readdirSync(folder)).toEqual([]);
});
