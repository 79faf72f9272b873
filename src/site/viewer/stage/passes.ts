// What is drawn, in which order, and with which shaders.
import {
  BufferAttribute,
  BufferGeometry,
  CustomBlending,
  Data3DTexture,
  DoubleSide,
  GreaterDepth,
  LinearFilter,
  Mesh,
  OneFactor,
  OneMinusDstColorFactor,
  ReverseSubtractEquation,
  RGFormat,
  ShaderMaterial,
  type ShaderMaterialParameters,
  Vector3,
} from "three";
import { GLASS, LIGHTING } from "../../../../renderers/volume/lighting.js";
import type { Patch } from "../solid/patch.js";
import type { Solid } from "../solid/solid.js";
import { FRAGMENT, VERTEX } from "./shaders.js";

/** How strongly the nuclei of a state show through its lobes. */
const GHOST = 0.55;

type Uniforms = Record<string, { value: unknown }>;

/** Takes share · (1 − colour) from the colour that is there, which deepens it and keeps its hue. */
const DEEPEN = {
  blending: CustomBlending,
  blendEquation: ReverseSubtractEquation,
  blendSrc: OneMinusDstColorFactor,
  blendDst: OneFactor,
};

function geometryOf({ positions, normals, colours, indices, heights }: Patch) {
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setAttribute("normal", new BufferAttribute(normals, 3))
    .setAttribute("tint", new BufferAttribute(colours, 3, true))
    .setIndex(new BufferAttribute(indices, 1));
  return heights ? geometry.setAttribute("height", new BufferAttribute(heights, 1)) : geometry;
}

function uniformsOf(solid: Solid): Uniforms {
  const { theme, cut, finish, shells, occupancy, octaves, nodes, tintedLight } = solid;
  const { bytes, side, cell } = occupancy;
  const texture = Object.assign(new Data3DTexture(bytes, side, side, side), {
    ...{ format: RGFormat, minFilter: LinearFilter, magFilter: LinearFilter, needsUpdate: true },
  });
  const opacity = solid.opacity ?? (finish ? GLASS.opacity : 1.5 * LIGHTING[theme].glassOpacity);
  const values = {
    ...LIGHTING[theme],
    ...{ cell, octaves, opacity, tintedLight, occupancy: texture, isDark: theme === "dark" },
    cut: [0, 1, 2].map((i) => new Vector3(...(cut[i] ?? []))),
    cutCount: cut.length,
    faceOpacity: finish || shells.length > 0 ? 1 : (solid.opacity ?? 1),
    nodalRadius: nodes?.radius ?? 0,
    cover: 1,
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }]));
}

export interface Passes {
  /** In the order in which they are drawn. */
  readonly meshes: readonly Mesh[];
  /** Those of them that are the nodes. */
  readonly nodes: readonly Mesh[];
  dispose(): void;
}

export function meshOf(geometry: BufferGeometry, shading: ShaderMaterialParameters): Mesh {
  // three draws all that is transparent in the order given, and the rest first.
  const material = new ShaderMaterial({ transparent: true, forceSinglePass: true, ...shading });
  return Object.assign(new Mesh(geometry, material), { frustumCulled: false });
}

/** From this pass on, nothing is hidden by what has been drawn so far. */
function inFront(meshes: Mesh[]): Mesh[] {
  meshes[0].onBeforeRender = (renderer) => {
    renderer.state.buffers.depth.setMask(true);
    renderer.clearDepth();
  };
  return meshes;
}

/** `axes` are drawn with the other opaque things. */
export function passesOf(solid: Solid, axes: Mesh): Passes {
  const uniforms = uniformsOf(solid);
  const [surfaces, shells, faces, skeleton, nodal] = [
    solid.surfaces,
    solid.shells,
    solid.faces,
    [solid.skeleton],
    solid.nodes ? [solid.nodes.patch] : [],
  ].map((patches) => patches.map(geometryOf));
  const made: Mesh[] = [];
  const pass = (
    geometries: readonly BufferGeometry[],
    fragment: keyof typeof FRAGMENT,
    state: ShaderMaterialParameters = {},
  ): Mesh[] => {
    const isSoftLit = ["opaque", "glassSkin", "atoms"].includes(fragment);
    const vertexShader = isSoftLit ? VERTEX.softLit : VERTEX.plain;
    const shading = { uniforms, vertexShader, fragmentShader: FRAGMENT[fragment], ...state };
    const meshes = geometries.map((geometry) => meshOf(geometry, shading));
    made.push(...meshes);
    return meshes;
  };
  const veil = { side: DoubleSide, depthWrite: false };
  const nodes = pass(nodal, "nodes", veil);
  const atoms = () => [...pass(skeleton, "atoms"), axes];
  const front = (geometries: readonly BufferGeometry[], fragment: keyof typeof FRAGMENT) => [
    ...pass(geometries, "depth"),
    ...pass(geometries, fragment),
  ];

  const glass = () => [
    ...pass(surfaces, "glassInside", { side: DoubleSide }),
    ...pass(surfaces, "glassBehind", { ...DEEPEN, depthFunc: GreaterDepth, depthWrite: false }),
    ...inFront(atoms()),
    ...pass(faces, "face"),
    ...front(surfaces, "glassSkin"),
  ];
  const clear = () => [
    ...atoms(),
    ...nodes,
    ...pass(surfaces, "walls", veil),
    ...pass(faces, "face"),
    ...front(surfaces, "frontWall"),
  ];
  const ghost = { ...uniforms, cover: { value: GHOST }, cutCount: { value: 0 } };
  const opaque = () => [
    ...atoms(),
    // With its inside drawn too, no background shows through the seam around a cut face.
    ...pass(surfaces, "opaque", { side: DoubleSide }),
    ...pass(faces, "face"),
    ...nodes,
    ...pass(shells, "walls", veil),
    ...front(shells.slice(-1), "frontWall"),
    ...inFront(pass(skeleton, "depth", { uniforms: ghost })),
    ...pass(skeleton, "atoms", { uniforms: ghost }),
  ];
  const isClear = shells.length === 0 && (solid.opacity ?? 1) < 1;
  return {
    meshes: solid.finish ? glass() : isClear ? clear() : opaque(),
    nodes,
    dispose() {
      for (const { geometry, material } of made as Mesh<BufferGeometry, ShaderMaterial>[])
        for (const part of [geometry, material]) part.dispose();
      (uniforms.occupancy.value as Data3DTexture).dispose();
    },
  };
}
