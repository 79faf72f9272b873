import { type Field, isGrid, loadLayers, type Triple } from "../../kernels/field.js";
import { configure, floatsAt, graphics, setFloats, upload } from "../../kernels/graphics.js";
import { rgbOf } from "../colour/colour-map.js";
import { inView } from "./camera.js";
import { isCapped } from "./grid-bounds.js";
import {
  BACK_HALFWAY,
  FILL_LIGHT,
  GLASS,
  KEY_HALFWAY,
  KEY_LIGHT,
  LIGHTING,
  NODAL_COLOUR,
} from "./lighting.js";
import type { Quadric, Scene } from "./scene.js";
import type { Silhouette } from "./silhouette.js";
import { linear, loadColouring } from "./tint.js";

/** Starts a job in the kernel: hands it the scene, and samples the grid. */
export function loadScene(scene: Scene): Silhouette {
  const kernel = graphics();
  const side = 4 * Math.ceil(scene.grid.points / 4);
  const step = (2 * scene.grid.radius) / (side - 1);
  loadFields(scene);
  loadLattice(scene, step);
  loadCut(scene, (side - 1) / 2);
  loadNodalSurfaces(scene, step);
  loadColouring(scene);
  loadLights(scene);
  loadIsosurfaces(scene);
  configure({ boundingSteps: scene.boundingRadius / step });
  const withSpline = suitsColumns(scene);
  kernel.sampleGrid(side, scene.grid.symmetric && !withSpline, withSpline);
  return { peaks: floatsAt(kernel.peaks.value, side * side).slice(), side, step };
}

/** Starts a job with the scene's layers, each divided by its isovalue, and the field that colours them. */
export function loadFields({
  field,
  isovalue,
  overlays = [],
  buried = [],
  colouring,
}: Scene): void {
  // Far above the sizes that matter, a grid may have cusps.
  const tamed = (each: Field, size: number): Field =>
    isGrid(each)
      ? { ...each, logAbove: each.logAbove ?? graphics().SPLINE_KNEE.value * size }
      : each;
  const layers = [{ field, isovalue }, ...overlays].map((layer, i) => ({
    field: tamed(layer.field, layer.isovalue),
    gain: 1 / layer.isovalue,
    capped: true,
    rank: buried.indexOf(i) + 1,
  }));
  if (colouring.by === "field") {
    const [low, high] = colouring.range;
    const size = Math.max(Math.abs(low), Math.abs(high));
    loadLayers(layers, { field: tamed(colouring.field, size), gain: 1 / (high - low) });
  } else loadLayers(layers);
}

/** Whether rays can take their crossings from a spline on the scene's grid, which has no creases. */
function suitsColumns({
  field,
  isovalue,
  overlays = [],
  innerIsovalues,
  cut,
  medium,
}: Scene): boolean {
  const isPlain = overlays.length + innerIsovalues.length + cut.length === 0 && medium !== "fog";
  return isPlain && isGrid(field) && !isCapped(field, isovalue);
}

export const hasGlassFinish = ({ finish, innerIsovalues }: Scene): boolean =>
  finish === "glass" && innerIsovalues.length === 0;

function loadIsosurfaces(scene: Scene): void {
  const { innerIsovalues, opacity } = scene;
  const isGlass = hasGlassFinish(scene);
  const isTranslucent = !isGlass && innerIsovalues.length === 0 && (opacity ?? 1) < 1;
  setFloats("ISOVALUES", [0, 1, ...innerIsovalues, Infinity, Infinity]);
  configure({
    // The innermost surface is opaque, so a see-through one has another that is never reached.
    isovalueCount: 1 + innerIsovalues.length + Number(isTranslucent),
    isGlass: Number(isGlass),
    isTranslucent: Number(isTranslucent),
    wallOpacity: opacity ?? GLASS.opacity,
    ...(opacity !== undefined && { glassOpacity: opacity }),
  });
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

export function loadLights({ theme, background }: Scene): void {
  configure({ ...LIGHTING[theme], isDark: Number(theme === "dark") });
  setFloats(
    "LIGHTS",
    [KEY_LIGHT, FILL_LIGHT, KEY_HALFWAY, BACK_HALFWAY].flatMap((light) => [...light, 0]),
  );
  setFloats("BACKGROUND", background ? linear(rgbOf(background)) : [0, 0, 0, 0]);
}
