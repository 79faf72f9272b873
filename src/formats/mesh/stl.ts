import { InputError } from "../../base/errors.js";
import type { Mesh } from "../../field/mesh/mesh.js";
import { cross, length, scale, subtract, type Vector } from "../../math/vector.js";

const [HEADER_BYTES, FACET_BYTES] = [80, 50];
const FACETS_PER_PIECE = 20_000;

/** A binary STL file, as a stream. `title` must not start with "solid", which marks the text form. */
export function* stlFile(
  { origin, positions, indices }: Mesh,
  title: string,
): Generator<Uint8Array> {
  const count = indices.length / 3;
  const header = Buffer.alloc(HEADER_BYTES + 4);
  header.write(title, 0, HEADER_BYTES - 1, "ascii");
  header.writeUInt32LE(count, HEADER_BYTES);
  yield header;
  // Rounded before the normals are taken, so that they are those of the triangles as stored.
  const placed = positions.map((place, i) => place + origin[i % 3]);
  const vertex = (i: number): Vector => [
    placed[3 * indices[i]],
    placed[3 * indices[i] + 1],
    placed[3 * indices[i] + 2],
  ];
  for (let first = 0; first < count; first += FACETS_PER_PIECE) {
    const facets = Math.min(FACETS_PER_PIECE, count - first);
    const view = new DataView(new ArrayBuffer(facets * FACET_BYTES));
    const put = (at: number, vector: Vector): void => {
      for (let axis = 0; axis < 3; axis++) view.setFloat32(at + 4 * axis, vector[axis], true);
    };
    for (let facet = 0; facet < facets; facet++) {
      const [i, at] = [3 * (first + facet), facet * FACET_BYTES];
      const [a, b, c] = [vertex(i), vertex(i + 1), vertex(i + 2)];
      const normal = cross(subtract(b, a), subtract(c, a));
      const area = length(normal);
      if (area === 0)
        throw new InputError(
          "the nuclei are too far from the origin for STL's single precision: move them nearer",
        );
      put(at, scale(normal, 1 / area));
      put(at + 12, a);
      put(at + 24, b);
      put(at + 36, c);
    }
    yield new Uint8Array(view.buffer);
  }
}
