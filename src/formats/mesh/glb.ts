import type { Accessor } from "@gltf-transform/core";
import { PHASE_MAP } from "../../../renderers/colour/phase.js";
import type { Mesh } from "../../field/mesh/mesh.js";

const SHADES = 512;

/** glTF's vertex colours are linear, where the palette's are sRGB. */
function linear(channel: number): number {
  const share = channel / 255;
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
}

/** A binary glTF 2.0 file with normals, and vertices coloured by their phase. */
export async function glbFile(
  { origin, positions, normals, phases, indices }: Mesh,
  name: string,
): Promise<Uint8Array> {
  // A static import becomes require() in the command, and Node before 22.12 refuses that for this package.
  const { Document, NodeIO } = await import("@gltf-transform/core");
  const palette = Array.from({ length: SHADES + 1 }, (_, i) => PHASE_MAP(i / SHADES).map(linear));
  const colours = new Float32Array(positions.length);
  phases.forEach((phase, vertex) => {
    colours.set(palette[Math.round(phase * SHADES)], 3 * vertex);
  });
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type: "VEC3" | "SCALAR", array: Float32Array | Uint32Array): Accessor =>
    document
      .createAccessor()
      .setType(type)
      .setArray(array as Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>)
      .setBuffer(buffer);
  const primitive = document
    .createPrimitive()
    .setAttribute("POSITION", accessor("VEC3", positions))
    .setAttribute("NORMAL", accessor("VEC3", normals))
    .setAttribute("COLOR_0", accessor("VEC3", colours))
    .setIndices(accessor("SCALAR", indices))
    .setMaterial(document.createMaterial("phase").setMetallicFactor(0).setRoughnessFactor(0.4));
  const [x, y, z] = origin;
  // glTF has y up: a quarter turn about x stands the orbital's z axis upright.
  const node = document
    .createNode(name)
    .setMesh(document.createMesh(name).addPrimitive(primitive))
    .setRotation([-Math.SQRT1_2, 0, 0, Math.SQRT1_2])
    .setTranslation([x, z, -y]);
  document.getRoot().setDefaultScene(document.createScene().addChild(node));
  return new NodeIO().writeBinary(document);
}
