import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { pageFor } from "../../renderers/figure/figure.js";
import { writeNamedFile } from "../../src/formats/files/named-file.js";
import { encodePng } from "../../src/formats/image/png.js";
import { renderSlice } from "../../src/index.js";
import { scratchFolder } from "../support/cli.js";

vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync) };
});

test("a link is written through, even a dangling one, and the file keeps its mode", async () => {
  const folder = scratchFolder();
  const [link, file] = [join(folder, "link"), join(folder, "file")];
  fs.symlinkSync("file", link);
  await writeNamedFile(link, "first");
  fs.chmodSync(file, 0o600);
  await writeNamedFile(link, "second");
  expect(fs.readFileSync(file, "utf8")).toBe("second");
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
});

test("a FIFO gets the bytes, and stays", async () => {
  const fifo = join(scratchFolder(), "fifo");
  execFileSync("mkfifo", [fifo]);
  const [text] = await Promise.all([
    fs.promises.readFile(fifo, "utf8"),
    writeNamedFile(fifo, ["a", "b"]),
  ]);
  expect([text, fs.statSync(fifo).isFIFO()]).toEqual(["ab", true]);
});

test("a rename that is refused for a moment is tried again", async () => {
  const file = join(scratchFolder(), "file");
  for (const code of ["EPERM", "EBUSY"])
    fs.renameSync.mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  await writeNamedFile(file, "whole");
  expect(fs.readFileSync(file, "utf8")).toBe("whole");
});

test("both PNG encoders mark sRGB, and neither gives a density", async () => {
  const best = await encodePng(
    { page: pageFor(1, 1), background: "#000000", marks: [] },
    { compress: "best" },
  );
  for (const png of [best, await renderSlice("1s", { size: "16x16", bare: true })]) {
    expect(Buffer.from(png).indexOf("sRGB")).toBe(37);
    expect(Buffer.from(png).includes("pHYs")).toBe(false);
  }
});
