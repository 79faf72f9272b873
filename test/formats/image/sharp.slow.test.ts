import { afterEach, expect, test, vi } from "vitest";
import { pageFor } from "../../../renderers/figure/figure.js";
import { encodeWebp, loadSharp } from "../../../src/formats/image/sharp.js";

const sharp = await loadSharp();

/** A picture that really overflows the lossy encoder takes half a minute, so its refusal is staged. */
function encodeRefusedOnce(width, height) {
  vi.spyOn(sharp.prototype, "toBuffer").mockRejectedValueOnce(new Error("Unknown error -1"));
  return encodeWebp({ page: pageFor(width, height), background: "#000000", marks: [] }, {});
}

afterEach(() => vi.restoreAllMocks());

test("a picture too large for a lossy WebP is written as a lossless one", async () => {
  const file = Buffer.from(await encodeRefusedOnce(16_383, 3100));
  expect(file.includes("VP8L")).toBe(true);
  expect(await sharp(file).metadata()).toMatchObject({ width: 16_383, height: 3100 });
});

test("a small picture's failure is not hidden", () =>
  expect(encodeRefusedOnce(16, 16)).rejects.toThrow("Unknown error"));
