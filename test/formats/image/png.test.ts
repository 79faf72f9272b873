import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { compressRows, STREAM_START, streamEnd } from "../../../kernels/png.js";
import { pageFor, wholePage } from "../../../renderers/figure/figure.js";
import { rasterise } from "../../../renderers/figure/rasterise.js";
import { pngOf } from "../../../src/formats/image/png.js";

const side = fc.integer({ min: 1, max: 23 });
const rasters = fc
  .tuple(side, side)
  .chain(([width, height]) =>
    fc
      .uint8Array({ minLength: 4 * width * height, maxLength: 4 * width * height })
      .map((data) => ({ width, height, data })),
  );

function expectReadBack(raster, background) {
  const page = pageFor(raster.width, raster.height);
  const marks = [{ type: "image", box: wholePage(page), raster }];
  const { data } = PNG.sync.read(Buffer.from(pngOf({ page, background, marks })));
  const expected = raster.data.map((value, i) => (background && i % 4 === 3 ? 255 : value));
  expect(data.equals(expected)).toBe(true);
}

test("another decoder reads back any pixels, with or without alpha", () => {
  fc.assert(fc.property(rasters, fc.constantFrom("#000000", undefined), expectReadBack));
});

test("the widest rows are read back when every byte takes the longest code", () => {
  const [width, height] = [16_383, 16];
  const data = new Uint8Array(4 * width * height).map(
    (_, i) => 128 * ((i >> 2) & 1) + 64 * Math.floor(i / (4 * width)),
  );
  expectReadBack({ width, height, data }, undefined);
});

test("zlib accepts runs of zeros of every length, and their checksum", () => {
  // In a first row, the Paeth filter leaves each byte's difference from the pixel to its left.
  for (let flat = 0; flat < 600; flat++) {
    const row = new Uint8Array(4 * (flat + 9)).fill(200).fill(7, 4 * (flat + 1));
    const expected = Buffer.alloc(1 + row.length).fill(200, 1, 5);
    expected.fill(7 - 200 + 256, 1 + 4 * (flat + 1), 1 + 4 * (flat + 2))[0] = 4;
    const block = compressRows(row, flat + 9, 4, true);
    expect(inflateSync(Buffer.concat([STREAM_START, ...block.pieces, streamEnd([block])]))).toEqual(
      expected,
    );
  }
});

test("a blank picture takes under a hundredth of its bytes", () => {
  const png = pngOf({ page: pageFor(1600, 1200), background: "#102030", marks: [] });
  expect(png.length).toBeLessThan((3 * 1600 * 1200) / 100);
});

test("figures that share some marks each get their own pixels, wherever a mark moves", () => {
  const page = pageFor(160, 120);
  const data = new Uint8Array(4 * 50 * 100).map((_, i) => (i % 4 === 3 ? 255 : i * i));
  const raster = { width: 50, height: 100, data };
  for (let row = 0; row < 120; row++) {
    const marks = [
      { type: "image", box: { x: row > 60 ? 100 : 0, y: 100, width: 500, height: 1000 }, raster },
      { type: "circle", at: [300, 10 * row], radius: 25, fill: "#ff8000" },
    ] as const;
    const figure = { page, background: [undefined, "#102030", "#ffffff"][(row >> 3) % 3], marks };
    const png = Buffer.from(pngOf(figure));
    expect(PNG.sync.read(png).data.equals(rasterise(figure).data), `row ${row}`).toBe(true);
    // zlib checks the sum that joins the bands, which pngjs does not.
    expect(inflateSync(imageDataOf(png))).toHaveLength(
      120 * (1 + 160 * (figure.background ? 3 : 4)),
    );
  }
});

function imageDataOf(png: Buffer): Buffer {
  const pieces: Buffer[] = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    if (png.toString("latin1", at + 4, at + 8) === "IDAT")
      pieces.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  return Buffer.concat(pieces);
}
