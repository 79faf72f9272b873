import { loadField, type Triple } from "../../kernels/field.js";
import { configure, floatsAt, graphics, setFloats, upload } from "../../kernels/graphics.js";
import { rgbOf } from "../colour/colour-map.js";
import { inView } from "./camera.js";
import { FILL_LIGHT, HALFWAY, KEY_LIGHT, LIGHTING, NODAL_COLOUR } from "./lighting.js";
import type { Quadric, Scene } from "./scene.js";
import type { Silhouette } from "./silhouette.js";
import { linear, loadColouring } from "./tint.js";

/** Starts a job in the kernel: hands it the scene, and samples the grid. */
export function loadScene(scene: Scene): Silhouette {
  const kernel = graphics();
  const side = 4 * Math.ceil(scene.grid.points / 4);
  const step = (2 * scene.grid.radius) / (side - 1);
  loadField(scene.field, 1 / scene.isovalue);
  loadLattice(scene, step);
  loadCut(scene, (side - 1) / 2);
  loadNodalSurfaces(scene, step);
  loadColouring(scene);
  loadLights(scene);
  setFloats("ISOVALUES", [0, 1, ...scene.innerIsovalues, Infinity]);
  configure({
    isovalueCount: 1 + scene.innerIsovalues.length,
    boundingSteps: scene.boundingRadius / step,
  });
  kernel.sampleGrid(side, scene.grid.symmetric);
  return { peaks: floatsAt(kernel.peaks.value, side * side).slice(), side, step };
}

function loadLattice({ camera: { right, up, towards }, grid }: Scene, step: number): void {
  const steps = [
    right.map((part) => part * step),
    up.map((part) => -part * step),
    towards.map((part) => -part * step),
  ];
  const origin = [0, 1, 2].map((axis) => grid.radius * (up[axis] + towards[axis] - right[axis]));
  setFloats("LATTICE", [origin, ...steps].flat());
}

function loadCut({ cut, camera }: Scene, middle: number): void {
  const planes = cut.flatMap((normal) => {
    const [a, b, slope] = inView(camera, normal);
    // A plane seen exactly edge on would have no depth at which a ray crosses it.
    const c = Math.abs(slope) < 1e-5 ? 1e-5 : slope;
    return [a, b, c, -(a + b + c) * middle];
  });
  setFloats("CUT_PLANES", planes);
  configure({ cutPlaneCount: cut.length });
}

function loadNodalSurfaces({ nodalSurfaces, camera, theme }: Scene, step: number): void {
  const matrixOf = ({ a, b, c }: Quadric): number[] => {
    const halfTurned = a.map((row) => inView(camera, row));
    const column = (k: number): Triple => [halfTurned[0][k], halfTurned[1][k], halfTurned[2][k]];
    const linearPart = inView(camera, b).map((part) => part / step);
    return [
      ...[0, 1, 2].flatMap((k) => [...inView(camera, column(k)), linearPart[k]]),
      ...linearPart,
      c / step ** 2,
    ];
  };
  const { quadrics = [], radius = 0 } = nodalSurfaces ?? {};
  configure({
    quadrics: upload(quadrics.flatMap(matrixOf)),
    quadricCount: quadrics.length,
    nodalRadius: radius / step,
  });
  setFloats("NODAL_COLOUR", linear(rgbOf(NODAL_COLOUR[theme])));
}

function loadLights({ theme, background }: Scene): void {
  configure(LIGHTING[theme]);
  setFloats(
    "LIGHTS",
    [KEY_LIGHT, FILL_LIGHT, HALFWAY].flatMap((light) => [...light, 0]),
  );
  setFloats("BACKGROUND", background ? linear(rgbOf(background)) : [0, 0, 0, 0]);
}
