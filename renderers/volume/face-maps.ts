import { inBatches, newPoints, type Triple } from "../../kernels/field.js";
import { configure, floatsAt, graphics } from "../../kernels/graphics.js";
import type { ColourMap, Rgb } from "../colour/colour-map.js";
import { inView } from "./camera.js";
import { KEY_LIGHT } from "./lighting.js";
import { loadFields, loadLights } from "./load-scene.js";
import type { Scene } from "./scene.js";
import { linear, loadColouring } from "./tint.js";

const MOST_MAPS = 6;
const [RINGS, SPOKES] = [12, 24];
/** Colours by position all turn to pearl near the middle. */
const OUTER_RINGS = 5;

const dot = (a: readonly number[], b: readonly number[]): number =>
  a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** The colours that the cut's faces take along their scale of density: a map for each face and tint that it has. */
export function faceMaps(scene: Scene): ColourMap[] {
  const { colouring, camera } = scene;
  loadFields(scene);
  loadColouring(scene);
  loadLights(scene);
  configure({ cutPlaneCount: scene.cut.length });
  const faces = scene.cut.filter((normal) => inView(camera, normal)[2] < 0);
  return faces
    .flatMap((normal) => {
      const sunlight = dot(inView(camera, normal), KEY_LIGHT);
      const tints = tintsOn(
        scene,
        normal,
        colouring.by === "density" ? 1 : MOST_MAPS / Math.max(2, faces.length),
      );
      return tints.map((tint) => ({ tint, sunlight }));
    })
    .sort((a, b) => hueOf(a.tint) - hueOf(b.tint) || b.sunlight - a.sunlight)
    .map(({ tint, sunlight }) => (rise): Rgb => {
      const own = colouring.by === "density" ? linear(colouring.map(densityTone(rise))) : tint;
      const word = graphics().faceSwatch(rise, sunlight, own[0], own[1], own[2]);
      return [word & 255, (word >> 8) & 255, (word >> 16) & 255];
    });
}

const hueOf = ([red, green, blue]: readonly number[]): number =>
  Math.round(20 * Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue));

/** At most `most` of the tints on a face, evenly spread over their hues. */
function tintsOn(
  { cut, boundingRadius, colouring }: Scene,
  normal: Triple,
  most: number,
): number[][] {
  const [x, y, z] = normal;
  const flat = Math.hypot(x, y);
  const across = flat > 0 ? [-y / flat, x / flat, 0] : [1, 0, 0];
  const along = [-z * across[1], z * across[0], x * across[1] - y * across[0]];
  // From the outside in, so that each hue keeps the tint of its widest part.
  const rings = colouring.by === "position" ? OUTER_RINGS : RINGS;
  const places = Array.from({ length: rings * SPOKES }, (_, i) => {
    const radius = boundingRadius * (1 - Math.floor(i / SPOKES) / RINGS) ** 2;
    const angle = (2 * Math.PI * (i + 0.5)) / SPOKES;
    return across.map((part, k) => radius * (part * Math.cos(angle) + along[k] * Math.sin(angle)));
  }).filter((place) => cut.every((other) => other === normal || dot(other, place) > 0));
  const points = newPoints(places.length);
  places.forEach((place, i) => {
    [points.x[i], points.y[i], points.z[i]] = place;
  });
  const byHue = new Map<number, number[]>();
  inBatches(points, (_, count) => {
    graphics().tint(count);
    const [re, im, tints] = [
      floatsAt("RE", count),
      floatsAt("IM", count),
      floatsAt("TINTS", 4 * count),
    ];
    for (let i = 0; i < count; i++) {
      if (re[i] * re[i] + im[i] * im[i] < 1) continue;
      const tint = [...tints.subarray(4 * i, 4 * i + 4)];
      // Greys have no hue, and differ in their green.
      const key = hueOf(tint) + (tint[0] === tint[1] && tint[1] === tint[2] ? tint[1] : 0);
      if (!byHue.has(key)) byHue.set(key, tint);
    }
  });
  const sorted = [...byHue].sort(([a], [b]) => a - b).map(([, tint]) => tint);
  const count = Math.min(most, sorted.length);
  return Array.from(
    { length: count },
    (_, i) => sorted[Math.floor(((i + 0.5) * sorted.length) / count)],
  );
}

/** The place on the density palette of what is `rise` of the way from the surface to the top. */
export function densityTone(rise: number): number {
  const surface = graphics().SURFACE_TONE.value;
  return surface + (1 - surface) * rise;
}
