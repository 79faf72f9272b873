// The recipes that release 1.0 understands. Nothing is ever added here, so no list is imported.
import * as v from "valibot";

const wordsOf = (text: string) => v.picklist(text.split(" "));
const [number, flag] = [v.number(), v.boolean()];

export const FORMAT_1_LOOK = v.strictObject({
  width: number,
  height: number,
  theme: wordsOf("dark light"),
  transparent: flag,
  bare: flag,
  title: v.optional(v.string()),
});

const COMMON = { view: v.string(), look: FORMAT_1_LOOK, unit: wordsOf("bohr angstrom pm nm") };

const BOXED = { ...COMMON, extent: v.optional(number), grid: v.optional(number) };

const SOLID = {
  ...BOXED,
  cutaway: wordsOf("auto none wedge octant half"),
  camera: v.optional(v.strictObject({ azimuth: number, elevation: number })),
};

export const FORMAT_1_VIEWS = {
  slice: v.strictObject({
    ...BOXED,
    plane: v.union([wordsOf("xz xy yz all auto"), v.strictTuple([number, number, number])]),
    offset: number,
    quantity: wordsOf("density real imag magnitude phase all"),
    scale: v.union([wordsOf("auto linear log"), number]),
    colormap: v.optional(
      wordsOf("magma inferno plasma viridis cividis turbo ember gray blues rdbu puor fireice"),
    ),
    contours: flag,
    nodes: flag,
  }),
  cloud: v.strictObject({
    ...SOLID,
    color: wordsOf("position phase density"),
    axisColors: wordsOf("rbg rgb grb gbr brg bgr"),
    style: wordsOf("solid fog points"),
    seed: number,
  }),
  surface: v.strictObject({
    ...SOLID,
    enclose: number,
    levels: v.optional(v.array(number)),
    nodes: flag,
  }),
  radial: v.strictObject({
    ...COMMON,
    quantity: wordsOf("distribution wavefunction density"),
    log: v.optional(flag),
    from: v.optional(number),
    to: v.optional(number),
    ylim: v.optional(v.strictTuple([number, number])),
  }),
};

const RECIPE = v.object({
  options: v.union(Object.values(FORMAT_1_VIEWS)),
  encoding: v.strictObject({
    format: wordsOf("png webp jpeg avif svg"),
    compress: v.optional(wordsOf("fast best")),
  }),
});

/** `json` is a recipe's text. */
export const isFormat1Recipe = (json: string): boolean => v.is(RECIPE, JSON.parse(json));
