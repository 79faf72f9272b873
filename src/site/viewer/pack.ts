import { deflateSync } from "node:zlib";
import { InputError } from "../../base/errors.js";
import type { Source } from "../../sources/source.js";
import type { PackedNumbers, PackedSource } from "./unpack.js";

/** A page with this many is about 45 MB. */
const MOST_VOXELS = 256 ** 3;
/** Shorter lists stay as they are. */
const LONG = 200;

/** The bytes of like weight go together, which deflates better. */
function packNumbers(numbers: ArrayLike<number>, type: PackedNumbers["type"]): PackedNumbers {
  const bits = new Uint32Array(Float32Array.from(numbers).buffer);
  const planes = new Uint8Array(4 * bits.length);
  // A cube's lowest bytes are left at zero: they hold less than 3e-5 of each value.
  for (let byte = type === "single" ? 1 : 0; byte < 4; byte++)
    for (let i = 0; i < bits.length; i++) planes[byte * bits.length + i] = bits[i] >>> (8 * byte);
  return { type, deflated: deflateSync(planes).toString("base64") };
}

function packed(value: unknown): unknown {
  if (value instanceof Float32Array) {
    if (value.length > MOST_VOXELS)
      throw new InputError(
        `a page holds a cube of at most 256³ voxels, and this has ${value.length}: use a coarser cube, or draw a picture`,
      );
    return packNumbers(value, "single");
  }
  if (value instanceof Float64Array) return packNumbers(value, "double");
  if (Array.isArray(value))
    return value.length > LONG && value.every((item) => typeof item === "number")
      ? packNumbers(value, "list")
      : value.map(packed);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, packed(item)]));
}

/** A source as compact JSON for the viewer. Its long arrays are kept in single precision. */
export const packSource = (source: Source): PackedSource => packed(source) as PackedSource;
