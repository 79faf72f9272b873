import { configure, graphics, setFloats } from "../../kernels/graphics.js";
import type { ColourMap, Rgb } from "../colour/colour-map.js";
import type { ThemeName } from "../figure/theme.js";
import { LIGHTING } from "./lighting.js";
import { linear } from "./tint.js";

/** The colours that a cut face takes along its scale of density, where its tint is `tintAt`. */
export function faceMap(theme: ThemeName, tintAt: ColourMap): ColourMap {
  return (rise): Rgb => {
    configure(LIGHTING[theme]);
    setFloats("TINTS", linear(tintAt(rise)));
    const word = graphics().faceSwatch(0, rise);
    return [word & 255, (word >> 8) & 255, (word >> 16) & 255];
  };
}

/** The place on the density palette of what is `rise` of the way from the surface to the top. */
export function densityTone(rise: number): number {
  const surface = graphics().SURFACE_TONE.value;
  return surface + (1 - surface) * rise;
}
