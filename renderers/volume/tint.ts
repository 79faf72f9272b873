import { configure, graphics, setFloats, upload, wordsAt } from "../../kernels/graphics.js";
import { type ColourMap, type Rgb, rgbOf } from "../colour/colour-map.js";
import { hasTintedLight, type Scene } from "./scene.js";

const TINT_CODES = { position: 0, phase: 1, density: 2, sign: 3, field: 4 };

/** Display values to linear light, taking gamma as 2, with an alpha of 1. */
export const linear = (colour: Rgb): number[] => [...colour.map((value) => (value / 255) ** 2), 1];

let loadedMap: ColourMap | undefined;

/** Tells the kernel how to colour points. */
export function loadColouring({ colouring, boundingRadius, top, isovalue }: Scene): void {
  configure({
    tintBy: TINT_CODES[colouring.by],
    tintedLight: Number(hasTintedLight(colouring)),
    boundingRadius,
    densityOctaves: Math.log2(top / isovalue),
  });
  if (colouring.by === "field")
    configure({ paintStart: colouring.range[0] / (colouring.range[1] - colouring.range[0]) });
  if (colouring.by === "sign")
    configure({
      signColours: upload(colouring.colours.flat().flatMap((hex) => linear(rgbOf(hex)))),
    });
  else if (colouring.by === "position") wordsAt("CHANNEL_AXES", 3).set(colouring.axes);
  else if (colouring.map !== loadedMap) {
    loadedMap = colouring.map;
    const size = graphics().PALETTE_SIZE.value;
    setFloats(
      "PALETTE",
      Array.from({ length: size }, (_, i) => linear(colouring.map(i / (size - 1)))).flat(),
    );
  }
}
