import type { Source } from "../../sources/source.js";

/** Floats in base 64, and the kind of array that they came from. */
export interface PackedNumbers {
  readonly type: "single" | "double" | "list";
  readonly deflated: string;
}

type Packed<Value> = Value extends Float32Array | Float64Array
  ? PackedNumbers
  : Value extends readonly number[]
    ? Value | PackedNumbers
    : { readonly [Key in keyof Value]: Packed<Value[Key]> };

/** It has the shape of its source, so several can share a part, such as a basis. */
export type PackedSource = Packed<Source>;

async function unpackNumbers({ type, deflated }: PackedNumbers): Promise<ArrayLike<number>> {
  const text = atob(deflated);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const planes = new Uint8Array(await new Response(stream).arrayBuffer());
  const bits = new Uint32Array(planes.length / 4);
  for (let byte = 0; byte < 4; byte++)
    for (let i = 0; i < bits.length; i++) bits[i] |= planes[byte * bits.length + i] << (8 * byte);
  const floats = new Float32Array(bits.buffer);
  return type === "single" ? floats : type === "double" ? Float64Array.from(floats) : [...floats];
}

async function unpacked(value: unknown): Promise<unknown> {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return Promise.all(value.map(unpacked));
  if ("deflated" in value) return unpackNumbers(value as PackedNumbers);
  const entries = Object.entries(value).map(async ([key, item]) => [key, await unpacked(item)]);
  return Object.fromEntries(await Promise.all(entries));
}

/** A source that was never packed comes through as it is. */
export const unpackSource = (source: Source | PackedSource): Promise<Source> =>
  unpacked(source) as Promise<Source>;
