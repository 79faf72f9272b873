import fc from "fast-check";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { pageFor, wholePage } from "../../renderers/figure/figure.js";
import { pngOf } from "../../src/formats/png.js";

const side = fc.integer({ min: 1, max: 23 });
const rasters = fc
  .tuple(side, side)
  .chain(([width, height]) =>
    fc
      .uint8Array({ minLength: 4 * width * height, maxLength: 4 * width * height })
      .map((data) => ({ width, height, data })),
  );

test("another decoder reads back any pixels, with or without alpha", () => {
  fc.assert(
    fc.property(rasters, fc.constantFrom("#000000", undefined), (raster, background) => {
      const page = pageFor(raster.width, raster.height);
      const marks = [{ type: "image", box: wholePage(page), raster }];
      const { data } = PNG.sync.read(Buffer.from(pngOf({ page, background, marks })));
      const expected = raster.data.map((value, i) => (background && i % 4 === 3 ? 255 : value));
      expect(new Uint8Array(data)).toEqual(expected);
    }),
  );
});
