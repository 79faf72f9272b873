import { color } from "d3-color";
import {
  BufferGeometry,
  DoubleSide,
  Group,
  Matrix4,
  OrthographicCamera,
  Scene,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Camera, CameraAngles } from "../../../../renderers/volume/camera.js";
import type { Vector } from "../../../math/vector.js";
import type { Solid } from "../solid/solid.js";
import { type Axes, axesGeometry } from "./axes.js";
import { meshOf, type Passes, passesOf } from "./passes.js";
import { FRAGMENT, VERTEX } from "./shaders.js";

/** What the camera sees, for the marks that lie over the picture. */
export interface Sight {
  /** Where a vector points: right, up and towards the eye. */
  turned(vector: Vector): Vector;
  readonly pixelsPerBohr: number;
}

export interface Setting {
  /** Before any zoom, the view holds this many Bohr radii to each side of its middle. */
  readonly halves: readonly [width: number, height: number];
  /** In pixels, kept clear around that. */
  readonly margin: number;
  readonly axes?: Axes;
  readonly nodes: boolean;
}

export interface Stage {
  show(solid: Solid, setting: Setting): void;
  /** Undoes the zoom, and looks as `camera` does. Drags then turn about z, or else about its own vertical. */
  aim(camera: Camera, aboutZ: boolean): void;
  angles(): CameraAngles;
}

const RADIANS = Math.PI / 180;
/** Clipped edges get no antialiasing of their own, so even a coarse screen is drawn this finely. */
const PIXEL_RATIO = 2;
const KEY_STEP = { turn: 10 * RADIANS, zoom: 0.85 };

function steerByKeys(canvas: HTMLCanvasElement, controls: OrbitControls): void {
  const moves: Record<string, () => void> = {
    ArrowLeft: () => controls.rotateLeft(-KEY_STEP.turn),
    ArrowRight: () => controls.rotateLeft(KEY_STEP.turn),
    ArrowUp: () => controls.rotateUp(-KEY_STEP.turn),
    ArrowDown: () => controls.rotateUp(KEY_STEP.turn),
    "+": () => controls.dollyIn(KEY_STEP.zoom),
    "=": () => controls.dollyIn(KEY_STEP.zoom),
    "-": () => controls.dollyOut(KEY_STEP.zoom),
  };
  canvas.addEventListener("keydown", (event) => {
    if (!moves[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    moves[event.key]();
  });
}

/** A view that can be dragged and zoomed. It draws only when something has changed. */
export function openStage(canvas: HTMLCanvasElement, seen: (sight: Sight) => void): Stage {
  const context = canvas.getContext("webgl2", { antialias: true });
  if (!context) throw new Error("this browser has no WebGL");
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.sortObjects = false;
  renderer.setClearAlpha(0);
  const camera = new OrthographicCamera();
  camera.up.set(0, 0, 1);
  const body = new Group();
  const scene = new Scene().add(body);
  const controls = new OrbitControls(camera, canvas);
  Object.assign(controls, { enablePan: false, minZoom: 0.25, maxZoom: 60 });
  steerByKeys(canvas, controls);
  const uniforms = { ink: { value: new Vector3() }, bohrsPerPixel: { value: 1 } };
  const axes = meshOf(new BufferGeometry(), {
    ...{ vertexShader: VERTEX.axes, fragmentShader: FRAGMENT.ink, uniforms, side: DoubleSide },
  });

  let shown: { solid: Solid; setting: Setting; passes: Passes } | undefined;
  let [frame, size] = [0, ""];
  function draw(): void {
    cancelAnimationFrame(frame);
    const { clientWidth: width, clientHeight: height } = canvas;
    if (!shown || width === 0 || height === 0) return;
    const { halves, margin } = shown.setting;
    const room = (side: number): number => Math.max(side / 2, side - 2 * margin);
    const bohrs = Math.max(halves[0] / room(width), halves[1] / room(height));
    const [right, top] = [bohrs * width, bohrs * height];
    const depth = 2 * Math.max(shown.solid.radius, ...halves);
    Object.assign(camera, { left: -right, right, top, bottom: -top });
    Object.assign(camera, { near: 1 - depth, far: 1 + depth }).updateProjectionMatrix();
    if (size !== `${width} ${height}`) renderer.setDrawingBufferSize(width, height, PIXEL_RATIO);
    size = `${width} ${height}`;
    uniforms.bohrsPerPixel.value = (2 * bohrs) / camera.zoom;
    renderer.render(scene, camera);
    const turn = camera.quaternion.clone().invert().multiply(body.quaternion);
    seen({
      turned: (vector) => new Vector3(...vector).applyQuaternion(turn).toArray(),
      pixelsPerBohr: 1 / uniforms.bohrsPerPixel.value,
    });
  }
  const redraw = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(draw);
  };
  controls.addEventListener("change", redraw);
  canvas.addEventListener("webglcontextrestored", redraw);
  new ResizeObserver(redraw).observe(canvas);

  return {
    show(solid, setting) {
      const old = shown?.passes;
      const passes = old && solid === shown?.solid ? old : passesOf(solid, axes);
      shown = { solid, setting, passes };
      for (const mesh of passes.nodes) mesh.visible = setting.nodes;
      axes.visible = setting.axes !== undefined;
      axes.geometry.dispose();
      if (setting.axes) axes.geometry = axesGeometry(setting.axes);
      const { r = 0, g = 0, b = 0 } = color(getComputedStyle(canvas).color)?.rgb() ?? {};
      uniforms.ink.value.set(r, g, b).divideScalar(255);
      body.clear().add(...passes.meshes);
      // Drawn before the old materials go, so that their compiled shaders are used again.
      draw();
      if (old !== passes) old?.dispose();
    },
    aim({ right, up, towards }, aboutZ) {
      const [x, y, z] = [towards, right, up].map((axis) => new Vector3(...axis));
      const frame = aboutZ ? new Matrix4() : new Matrix4().makeBasis(x, y, z).transpose();
      body.setRotationFromMatrix(frame);
      camera.zoom = 1;
      // Straight above or below, a direction alone would not tell the azimuth.
      camera.position
        .copy(x)
        .addScaledVector(z, -1e-4 * Math.sign(towards[2]))
        .applyMatrix4(frame);
      controls.update();
    },
    angles() {
      const { x, y, z } = camera.position.clone().applyQuaternion(body.quaternion.clone().invert());
      return {
        azimuth: Math.atan2(y, x) / RADIANS,
        elevation: Math.atan2(z, Math.hypot(x, y)) / RADIANS,
      };
    },
  };
}
