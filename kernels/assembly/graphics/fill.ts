// Turns premultiplied colours into the straight RGBA bytes of a tile's pixels.

import { COLOURS, ROW } from "./corners";
import { add, div, lastLanes, max, mix, mul, packed, rounded, splat, sub } from "./lanes";
import { floatAt, vectorAt } from "./memory";
import { BACKGROUND } from "./shade";

let target: usize = 0;
let rowBytes: usize = 0;

export function setTarget(pixels: usize, rowLength: i32): void {
  target = pixels;
  rowBytes = 4 * rowLength;
}

/* inline */ function addressOf(corner: i32): usize {
  return target + ((corner / ROW) as usize) * rowBytes + 4 * (corner % ROW);
}

/* inline */ function straightened(colour: v128): v128 {
  if (f32x4.extract_lane(colour, 3) >= 254.5) return colour;
  return mul(colour, f32x4.replace_lane(div(splat(255), max(lastLanes(colour), splat(0.5))), 3, 1));
}

/* inline */ export function setPixel(corner: i32, colour: v128): void {
  store<i32>(addressOf(corner), packed(straightened(colour)));
}

/* inline */ function halvesOf(first: v128, second: v128): v128 {
  return i16x8.narrow_i32x4_s(rounded(first), rounded(second));
}

/** Interpolates a block's pixels between its corners. */
export function fill(block: i32, size: i32): void {
  const share = splat(1 / (size as f32));
  const half = splat(0.5);
  const isSolid = size >= 4 && floatAt(BACKGROUND, 3) > 0;
  const topLeft = vectorAt(COLOURS, block);
  const topRight = vectorAt(COLOURS, block + size);
  const bottomLeft = vectorAt(COLOURS, block + size * ROW);
  const bottomRight = vectorAt(COLOURS, block + size * ROW + size);
  let down = mul(half, share);
  for (let y = 0, row = addressOf(block); y < size; y++, row += rowBytes, down = add(down, share)) {
    const start = mix(topLeft, bottomLeft, down);
    const step = mul(sub(mix(topRight, bottomRight, down), start), share);
    let colour = add(start, mul(step, half));
    // Most pixels go this way, four to a store.
    if (isSolid) {
      for (let x = 0; x < size; x += 4) {
        const second = add(colour, step);
        const third = add(second, step);
        const fourth = add(third, step);
        v128.store(
          row + 4 * x,
          i8x16.narrow_i16x8_u(halvesOf(colour, second), halvesOf(third, fourth)),
        );
        colour = add(fourth, step);
      }
    } else {
      for (let x = 0; x < size; x++, colour = add(colour, step))
        store<i32>(row + 4 * x, packed(straightened(colour)));
    }
  }
}
