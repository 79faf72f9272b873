import { rgb } from "d3-color";
import * as schemes from "d3-scale-chromatic";
import { type ColourMap, mapThrough } from "./colour-map.js";
import type { ColourMapName } from "./map-names.js";

/** d3's maps step through 256 colours; this blends between them, so that they do not band. */
function blended(scheme: (place: number) => string): ColourMap {
  let through: ColourMap | undefined;
  return (place) => {
    through ??= mapThrough(Array.from({ length: 52 }, (_, i) => rgb(scheme(i / 51)).formatHex()));
    return through(place);
  };
}

/** These run from negative to positive. */
export const DIVERGING_MAPS: readonly ColourMapName[] = ["rdbu", "puor", "fireice"];

export const COLOUR_MAPS: Record<ColourMapName, ColourMap> = {
  magma: blended(schemes.interpolateMagma),
  inferno: blended(schemes.interpolateInferno),
  plasma: blended(schemes.interpolatePlasma),
  viridis: blended(schemes.interpolateViridis),
  cividis: blended(schemes.interpolateCividis),
  turbo: blended(schemes.interpolateTurbo),
  ember: mapThrough([
    "#ffffff",
    "#ffe7bd",
    "#ffba85",
    "#fb8763",
    "#e6536a",
    "#b73580",
    "#7f2383",
    "#471370",
    "#170f3c",
  ]),
  gray: (place) => [255 * place, 255 * place, 255 * place],
  blues: blended(schemes.interpolateBlues),
  rdbu: mapThrough([
    "#7a1204",
    "#d4401a",
    "#fb8a4a",
    "#ffcfab",
    "#ffffff",
    "#b5d8ff",
    "#5da2f7",
    "#2163d6",
    "#0d2a78",
  ]),
  puor: blended((place) => schemes.interpolatePuOr(1 - place)),
  fireice: mapThrough([
    "#ffeec2",
    "#ffa347",
    "#e5521f",
    "#7a1d1c",
    "#030308",
    "#1b2f80",
    "#2a6fe8",
    "#55b9ff",
    "#d9f6ff",
  ]),
};

/** For one ink. Nothing is paler than paper, so a signed map has its zero at a grey, and lightness rises one way. */
export const ONE_INK_MAPS = {
  size: mapThrough(["#ffffff", "#c4c4c4", "#8a8a8a", "#505050", "#141414"]),
  sign: mapThrough(["#ffffff", "#e6e6e6", "#c2c2c2", "#777777", "#222222"]),
};
