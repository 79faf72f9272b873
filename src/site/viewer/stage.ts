import {
  BufferAttribute,
  BufferGeometry,
  DirectionalLight,
  DoubleSide,
  Group,
  HemisphereLight,
  type Material,
  Mesh,
  MeshBasicMaterial,
  MeshPhongMaterial,
  OrthographicCamera,
  Plane,
  Scene,
  SphereGeometry,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { CameraAngles } from "../../../renderers/volume/camera.js";
import type { Vector } from "../../math/vector.js";
import type { Patch, Solid } from "./solid.js";

/** What the camera sees, for the marks that lie over the picture. */
export interface Sight {
  /** Where the x, y and z axes point: right, up and towards the eye. */
  readonly axes: readonly Vector[];
  readonly pixelsPerBohr: number;
}

export interface Stage {
  /** Before any zoom, the view fits a ball of `radius` Bohr radii. */
  show(solid: Solid, radius: number): void;
  /** Undoes the zoom, and looks from the end of this unit vector. */
  aim(towards: Vector): void;
  angles(): CameraAngles;
}

const RADIANS = Math.PI / 180;
const NUCLEUS_RADIUS = 0.022;
/** Cut faces are unlit, so that their colours stay clear. Shades set them off from each other. */
const FACE_SHADES = ["#ffffff", "#ebebeb", "#f5f5f5"];
/** Clipped edges get no antialiasing of their own, so even a coarse screen is drawn this finely. */
const PIXEL_RATIO = 2;
const KEY_STEP = { turn: 10 * RADIANS, zoom: 0.85 };

/** Lights that move with the camera: a key from the upper left, and a weak fill against it. */
function lightsOn(camera: OrthographicCamera): void {
  for (const [intensity, direction] of [
    [2.3, [-0.45, 0.6, 0.7]],
    [0.5, [0.8, -0.35, 0.4]],
  ] as const) {
    const light = new DirectionalLight("#ffffff", intensity);
    light.position.fromArray(direction);
    light.target = camera;
    camera.add(light);
  }
}

function meshOf({ positions, normals, colours, indices }: Patch, material: Material): Mesh {
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setAttribute("color", new BufferAttribute(colours, 4))
    .setIndex(new BufferAttribute(indices, 1));
  if (normals) geometry.setAttribute("normal", new BufferAttribute(normals, 3));
  return new Mesh(geometry, material);
}

function meshesOf({ surface, cut, faces, nuclei, radius }: Solid): Mesh[] {
  // three keeps what lies on the side that a plane's normal points to.
  const removed = cut.map((normal) => new Plane(new Vector3(...normal), 0));
  const kept = removed.map((plane) => plane.clone().negate());
  const glossy = { specular: "#3c3c3c", shininess: 70 };
  return [
    // With its inside drawn too, no background shows through the seam around a cut face.
    meshOf(
      surface,
      new MeshPhongMaterial({
        ...glossy,
        vertexColors: true,
        side: DoubleSide,
        clippingPlanes: kept,
        clipIntersection: true,
      }),
    ),
    ...faces.map((face, i) => {
      const clippingPlanes = removed.toSpliced(i, 1);
      const color = FACE_SHADES[i];
      return meshOf(
        face,
        new MeshBasicMaterial({ color, vertexColors: true, alphaTest: 0.99, clippingPlanes }),
      );
    }),
    ...(nuclei.length > 1 ? nuclei : []).map((nucleus) => {
      const ball = new SphereGeometry(NUCLEUS_RADIUS * radius).translate(...nucleus);
      return new Mesh(ball, new MeshPhongMaterial({ ...glossy, color: "#9aa3b5" }));
    }),
  ];
}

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
  renderer.localClippingEnabled = true;
  renderer.setClearAlpha(0);
  const camera = new OrthographicCamera();
  camera.up.set(0, 0, 1);
  lightsOn(camera);
  const sky = new HemisphereLight("#ffffff", "#8a78b0", 1.05);
  sky.position.copy(camera.up);
  const solids = new Group();
  const scene = new Scene().add(camera, sky, solids);
  const controls = new OrbitControls(camera, canvas);
  Object.assign(controls, { enablePan: false, minZoom: 0.25, maxZoom: 60 });
  steerByKeys(canvas, controls);

  let [fitted, depth, frame] = [1, 1, 0];
  function draw(): void {
    const { clientWidth: width, clientHeight: height } = canvas;
    if (width === 0 || height === 0) return;
    const bohrs = fitted / Math.min(width, height);
    const [right, top] = [bohrs * width, bohrs * height];
    Object.assign(camera, { left: -right, right, top, bottom: -top });
    Object.assign(camera, { near: 1 - depth, far: 1 + depth }).updateProjectionMatrix();
    renderer.setDrawingBufferSize(width, height, PIXEL_RATIO);
    renderer.render(scene, camera);
    const view = camera.matrixWorldInverse;
    const axes = [0, 1, 2].map((axis) => new Vector3().setFromMatrixColumn(view, axis).toArray());
    seen({ axes, pixelsPerBohr: camera.zoom / (2 * bohrs) });
  }
  const redraw = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(draw);
  };
  controls.addEventListener("change", redraw);
  canvas.addEventListener("webglcontextrestored", redraw);
  new ResizeObserver(redraw).observe(canvas);

  return {
    show(solid, radius) {
      [fitted, depth] = [radius, 2 * solid.radius];
      const old = [...solids.children] as Mesh<BufferGeometry, Material>[];
      solids.clear().add(...meshesOf(solid));
      // Drawn before the old materials go, so that their compiled shaders are used again.
      draw();
      for (const { geometry, material } of old)
        for (const part of [geometry, material]) part.dispose();
    },
    aim(towards) {
      camera.zoom = 1;
      camera.position.set(...towards);
      controls.update();
    },
    angles() {
      const { x, y, z } = camera.position;
      return {
        azimuth: Math.atan2(y, x) / RADIANS,
        elevation: Math.atan2(z, Math.hypot(x, y)) / RADIANS,
      };
    },
  };
}
