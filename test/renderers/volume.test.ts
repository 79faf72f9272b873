import { describe, expect, it } from "vitest";
import { tabulateRadial } from "../../kernels/field.js";
import { freshWords } from "../../renderers/memory.js";
import { cameraAt } from "../../renderers/volume/camera.js";
import { castRays, visibilityOf } from "../../renderers/volume/cast.js";
import { drawDots } from "../../renderers/volume/dots.js";
import { faceMaps } from "../../renderers/volume/face-maps.js";
import { gridBounds } from "../../renderers/volume/grid-bounds.js";
import { loadScene } from "../../renderers/volume/load-scene.js";
import { gridOf, OBLIQUE } from "../support/scenes.js";

const SIDE = 256;
const PIXELS_PER_LENGTH = 32;
const [RED, GREEN, BLUE] = ["#ff0000", "#00ff00", "#0000ff"];

const term = (radial, centre, angular = { order: 0, weights: [1, 0, 0, 0] }) => ({
  centre,
  radial: tabulateRadial(radial, 12, 300),
  recurrence: [],
  ...angular,
});
const gaussian = (r) => Math.exp((-r * r) / 2);

/** A layer whose isosurface is a sphere. */
const sphere = (radius, centre = [0, 0, 0]) => ({
  field: [term(gaussian, centre)],
  isovalue: gaussian(radius),
});

/** Seen from +x, on nothing, with y to the right and z up. */
const sceneOf = (parts) => ({
  field: [],
  isovalue: 1,
  innerIsovalues: [],
  top: 2,
  medium: "solid",
  boundingRadius: 3,
  grid: { points: 64, radius: 4, threshold: 0.7, symmetric: false },
  camera: cameraAt({ azimuth: 0, elevation: 0 }),
  cut: [],
  colouring: { by: "sign", colours: [[RED, BLUE]] },
  theme: "light",
  background: undefined,
  ...parts,
});

function cast(parts) {
  const scene = sceneOf(parts);
  const silhouette = loadScene(scene);
  const viewport = {
    width: SIDE,
    height: SIDE,
    centre: [0, 0],
    pixelsPerLength: PIXELS_PER_LENGTH,
    haloFloor: 0.25,
  };
  const { at, raster } = castRays(scene, silhouette, viewport, freshWords);
  const bytes = new Uint8Array(4 * SIDE * SIDE);
  for (let row = 0, length = 4 * raster.width; row < raster.height; row++)
    bytes.set(
      raster.data.subarray(row * length, (row + 1) * length),
      4 * ((at[1] + row) * SIDE + at[0]),
    );
  const pixel = (y, z) => {
    const [column, row] = [y, -z].map((place) => Math.floor(SIDE / 2 + place * PIXELS_PER_LENGTH));
    return [...bytes.subarray(4 * (row * SIDE + column), 4 * (row * SIDE + column) + 4)];
  };
  return {
    bytes,
    pixel,
    hue: (y, z) => [RED, GREEN, BLUE][pixel(y, z).indexOf(Math.max(...pixel(y, z).slice(0, 3)))],
    area:
      bytes.reduce((sum, byte, i) => (i % 4 === 3 ? sum + byte : sum), 0) /
      255 /
      PIXELS_PER_LENGTH ** 2,
    visibility: (...targets) => visibilityOf(scene, silhouette, targets),
  };
}

const stick = (from, to, radius, shape = "stick") => ({ shape, from, to, radius, colour: GREEN });
const ball = (centre, radius) => ({ shape: "ball", centre, radius, colour: GREEN });
const onGrid = (exact, isovalue, lattice = OBLIQUE) => {
  const field = gridOf(exact, lattice);
  return { field, isovalue, ...gridBounds(field, isovalue) };
};

describe("the area of a silhouette", () => {
  const round = (...place) => gaussian(Math.hypot(...place));
  const box = {
    origin: [-1, -1.5, -2],
    steps: [
      [0.25, 0, 0],
      [0, 0.25, 0],
      [0, 0, 0.25],
    ],
    counts: [9, 13, 17],
  };
  it.each([
    ["an isosurface that is a sphere", sphere(2), 4 * Math.PI],
    ["that sphere on a grid", onGrid(round, gaussian(2)), 4 * Math.PI],
    ["that sphere in glass", { ...onGrid(round, gaussian(2)), finish: "glass" }, 4 * Math.PI],
    ["an isosurface that fills its grid", onGrid(() => 5, 1, box), 3 * 4],
    ["a ball outside the grid", { solids: [ball([30, 1, 1], 2)] }, 4 * Math.PI],
    ["a leaning stick", { solids: [stick([-2, -2, -1], [3, 2, 2], 0.5)] }, 5 + Math.PI / 4],
    ["a stick seen end on", { solids: [stick([-2, 1, 1], [2, 1, 1], 1.5)] }, 2.25 * Math.PI],
    ["a cone from the side", { solids: [stick([0, -2, -1], [0, 2, 2], 1, "cone")] }, 5],
    ["a cone from its base", { solids: [stick([2, 0, 0], [-2, 0, 0], 2, "cone")] }, 4 * Math.PI],
    ["a cone from its tip", { solids: [stick([-2, 0, 0], [2, 0, 0], 2, "cone")] }, 4 * Math.PI],
  ])("is right for %s", (_, parts, area) => {
    expect(Math.abs(cast(parts).area / area - 1)).toBeLessThan(0.01);
  });

  it("counts a line that is thinner than the gaps between a block's rays", () => {
    const { area } = cast({ solids: [stick([0, -3, 0.06], [0, 3, 0.06], 0.02)] });
    expect(Math.abs(area / (6 * 0.04) - 1)).toBeLessThan(0.15);
  });

  it("counts each of 2,000 balls", () => {
    const solids = Array.from({ length: 2000 }, (_, i) =>
      ball([Math.sin(i), 0.151 * (i % 50) - 3.7, 0.183 * Math.floor(i / 50) - 3.6], 0.06),
    );
    expect(Math.abs(cast({ solids }).area / (2000 * Math.PI * 0.06 ** 2) - 1)).toBeLessThan(0.02);
  });
});

describe("occlusion", () => {
  // The stick's front, at x = 1.2, enters the sphere at y = ±1.6.
  const pierced = { ...sphere(2), solids: [stick([1, -3, 0], [1, 3, 0], 0.2)] };

  it("hides a stick exactly where it is inside a lobe", () => {
    const { hue } = cast(pierced);
    expect([-1.7, -1.5, 0, 1.5, 1.7].map((y) => hue(y, 0))).toEqual([GREEN, RED, RED, RED, GREEN]);
  });

  it("shows the stick through glass, and the background nowhere", () => {
    const { pixel, hue } = cast({ ...pierced, finish: "glass" });
    expect([hue(0.3, 0), hue(0.3, -0.5), pixel(0.3, -0.5)[3]]).toEqual([GREEN, RED, 255]);
  });

  it("tells which points can be seen", () => {
    const targets = [
      [3, 0, 1],
      [-3, 0, 1],
      [-3, 0, 2.5],
      [0, 2.5, 0],
    ].map((point) => ({ point }));
    const onStick = { point: [1, 2.5, 0], radius: 0.2 };
    expect(cast(pierced).visibility(...targets, onStick)).toEqual([
      "clear",
      "hidden",
      "clear",
      "hidden",
      "clear",
    ]);
    for (const look of [{ finish: "glass" }, { opacity: 0.5 }])
      expect(cast({ ...pierced, ...look }).visibility(...targets)).toEqual([
        "clear",
        "veiled",
        "clear",
        "hidden",
      ]);
  });
});

describe("a grid of a known function", () => {
  const angular = { order: 1, weights: [0.6, 0, 0.8, 0] };
  const analytic = { field: [term((r) => r * gaussian(r), [0, 0, 0], angular)], isovalue: 0.1 };
  const sampled = onGrid((x, y, z) => (0.6 * x + 0.8 * y) * gaussian(Math.hypot(x, y, z)), 0.1);

  it.each([{}, { finish: "glass" }, { opacity: 0.5 }, { cut: [[0.8, 0, 0.6]] }])(
    "looks like the function itself, with %o",
    (look) => {
      const shared = {
        ...look,
        background: "#ffffff",
        grid: { ...sampled.grid, points: 48 },
        boundingRadius: 3,
        top: 0.6,
      };
      const [expected, actual] = [analytic, sampled].map(
        (parts) => cast({ ...parts, ...shared }).bytes,
      );
      const wrong = actual.filter((byte, i) => Math.abs(byte - expected[i]) > 12);
      expect(wrong.length / actual.length).toBeLessThan(0.002);
    },
  );
});

describe("colours", () => {
  it("give each layer its own isovalue and colour, and part them where the spheres meet", () => {
    const { hue, pixel } = cast({
      ...sphere(2, [0, -1, 0]),
      overlays: [sphere(1.5, [0, 1, 0])],
      colouring: {
        by: "sign",
        colours: [
          [RED, BLUE],
          [GREEN, BLUE],
        ],
      },
    });
    // The spheres meet in the plane y = (2² − 1.5²) / 4.
    expect([hue(0.37, 0), hue(0.5, 0)]).toEqual([RED, GREEN]);
    expect([-3.05, -2.95, 2.45, 2.55].map((y) => pixel(y, 0)[3])).toEqual([0, 255, 255, 0]);
  });

  it("show a buried layer whole on a cut face, though the one around it is larger there", () => {
    const { hue } = cast({
      ...sphere(2),
      overlays: [sphere(1)],
      buried: [1],
      top: 100,
      cut: [[1, 0, 0]],
      colouring: {
        by: "sign",
        colours: [
          [RED, BLUE],
          [GREEN, BLUE],
        ],
      },
    });
    expect([0.5, 0.93, 1.07, 1.5].map((y) => hue(y, 0))).toEqual([GREEN, GREEN, RED, RED]);
  });

  it("follow a second field through a map", () => {
    const map = (place) => (place < 0.25 ? [255, 0, 0] : place < 0.75 ? [0, 255, 0] : [0, 0, 255]);
    const field = gridOf((_x, y) => 10 * y, OBLIQUE);
    const { hue } = cast({
      ...sphere(2),
      colouring: { by: "field", field, map, range: [-10, 20] },
    });
    expect([-0.32, -0.18, 1.18, 1.32].map((y) => hue(y, -0.5))).toEqual([RED, GREEN, GREEN, BLUE]);
  });

  it("leave a grey lobe grey", () => {
    const { pixel } = cast({
      ...sphere(2),
      colouring: { by: "sign", colours: [["#808080", BLUE]] },
    });
    expect(new Set(pixel(1.2, -1.2).slice(0, 3)).size).toBe(1);
  });

  it("let more through as the opacity falls", () => {
    const alphas = [0.2, 0.7, 1].map(
      (opacity) => cast({ ...sphere(2), opacity }).pixel(0.3, -0.3)[3],
    );
    // The far wall counts half.
    expect(alphas[0]).toBeCloseTo(255 * (1 - 0.8 * 0.9), -0.7);
    expect(alphas[1]).toBeCloseTo(255 * (1 - 0.3 * 0.65), -0.7);
    expect(alphas[2]).toBe(255);
  });
});

describe("a cut", () => {
  // The front wedge is gone, and the field is 4 times the isovalue at the origin.
  const wedge = {
    ...sphere(Math.sqrt(2 * Math.log(4))),
    top: 1,
    cut: [
      [Math.SQRT1_2, Math.SQRT1_2, 0],
      [Math.SQRT1_2, -Math.SQRT1_2, 0],
    ],
    colouring: { by: "sign", colours: [["#3070c0", RED]] },
  };
  // There it is twice the isovalue: half way up the logarithmic scale.
  const halfWay = Math.sqrt(Math.log(2));

  it("has faces that are lit apart", () => {
    const { pixel } = cast(wedge);
    expect(Math.abs(pixel(halfWay, 0)[2] - pixel(-halfWay, 0)[2])).toBeGreaterThan(30);
  });

  it("has a key with the colours of its faces, and no others", () => {
    const { pixel } = cast(wedge);
    const faces = [pixel(-halfWay, 0), pixel(halfWay, 0)].sort((a, b) => b[2] - a[2]);
    const swatches = faceMaps(sceneOf(wedge)).map((map) => map(0.5));
    expect(swatches).toHaveLength(2);
    swatches.forEach((swatch, i) => {
      for (const k of [0, 1, 2]) expect(Math.abs(swatch[k] - faces[i][k])).toBeLessThan(4);
    });
  });

  it("shows a fog's node as a dark ring between its shells", () => {
    const { pixel } = cast({
      field: [term((r) => (1.5 - r) * gaussian(r / 1.5), [0, 0, 0])],
      isovalue: 0.12,
      top: 10,
      medium: "fog",
      cut: [[1, 0, 0]],
      colouring: { by: "sign", colours: [[RED, RED]] },
      theme: "dark",
      background: "#000000",
    });
    const [inner, node, outer] = [0.8, 1.5, 2.3].map((y) => pixel(y, 0)[0]);
    expect(node).toBeLessThan(0.6 * Math.min(inner, outer));
  });
});

describe("dots", () => {
  it("cover a solid that is behind them, and not one in front", () => {
    const scene = sceneOf({
      ...sphere(2),
      medium: "fog",
      boundingRadius: 30,
      solids: [ball([0, 0, 0], 3)],
    });
    const points = {
      x: Float32Array.of(3.5, -3.5),
      y: Float32Array.of(-1, 1),
      z: Float32Array.of(0, 0),
    };
    const viewport = {
      width: SIDE,
      height: SIDE,
      centre: [0, 0],
      pixelsPerLength: PIXELS_PER_LENGTH,
    };
    const { data } = drawDots(scene, points, viewport, []).raster;
    const isRed = (y) => {
      const at = 4 * ((SIDE + 1) * (SIDE / 2) + y * PIXELS_PER_LENGTH);
      return data[at] > data[at + 1];
    };
    expect([isRed(-1), isRed(1)]).toEqual([true, false]);
  });
});
