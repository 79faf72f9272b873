import { GIFEncoder } from "gifenc";
import type { Raster } from "../../../renderers/figure/figure.js";
import { ditherTo } from "./dither.js";
import { frameDelay } from "./frame-timing.js";
import { isOpaque, paletteFor, pixelsOf } from "./palette.js";

/** The last place in the palette lets through what lies underneath. */
const CLEAR = 255;
const DISPOSAL = { keep: 1, erase: 2 };
const DELAY_STEP = 10;

/**
 * An endless GIF, as a stream with one piece for each frame. All frames share one palette, made
 * from `samples`. On an opaque background a frame holds only what has changed.
 */
export async function* gifAnimation(
  frames: AsyncIterable<Raster>,
  samples: readonly Raster[],
  transparent: boolean,
  fps: number,
): AsyncGenerator<Uint8Array> {
  const palette = await paletteFor(samples, CLEAR);
  const dither = ditherTo(palette);
  const encoder = GIFEncoder({ auto: false });
  encoder.writeHeader();
  let previous: Uint32Array | undefined;
  let index = 0;
  for await (const frame of frames) {
    const first = index === 0;
    encoder.writeFrame(indexed(frame, previous, dither), frame.width, frame.height, {
      first,
      palette: first ? palette.colours : undefined,
      delay: frameDelay(index++, fps, DELAY_STEP),
      transparent: transparent || !first,
      transparentIndex: CLEAR,
      dispose: transparent ? DISPOSAL.erase : DISPOSAL.keep,
    });
    if (!transparent) previous = pixelsOf(frame);
    yield encoder.bytes();
    encoder.reset();
  }
  encoder.finish();
  yield encoder.bytes();
}

function indexed(
  frame: Raster,
  previous: Uint32Array | undefined,
  dither: ReturnType<typeof ditherTo>,
): Uint8Array {
  const pixels = pixelsOf(frame);
  const indices = new Uint8Array(pixels.length).fill(CLEAR);
  for (let row = 0, i = 0; row < frame.height; row++) {
    for (let column = 0; column < frame.width; column++, i++) {
      if (pixels[i] !== previous?.[i] && isOpaque(pixels[i]))
        indices[i] = dither(pixels[i], column, row);
    }
  }
  return indices;
}
