import { rgb } from "d3-color";
import { rgbOf } from "../../../renderers/colour/colour-map.js";
import { mixed } from "../../../renderers/colour/custom-maps.js";
import type { Scene } from "../../../renderers/volume/scene.js";
import { type Drawable, isRealValued } from "../../field/drawable.js";
import { isBuried } from "../../field/hidden-share.js";
import { modulus } from "../../math/complex.js";
import { add, length, ORIGIN, scale, subtract } from "../../math/vector.js";
import { prepare } from "../../sources/source.js";
import { type Isosurface, isosurfaceOf } from "./isosurface.js";
import type { VolumePicture } from "./options.js";

/** Neighbours differ in lightness as well as in hue. */
const COLOURS = [
  "#3b86ff",
  "#ff7430",
  "#22b883",
  "#e83e78",
  "#f0c52e",
  "#9168ff",
  "#27c4e8",
  "#9ac43a",
  "#9aa3b5",
];
const GREYS = { darkest: 60, lightest: 225 };
/** How far towards white a lobe is where ψ < 0. */
const PALE = 0.6;

const hexOf = (...channels: readonly [number, number, number]): string =>
  rgb(...channels).formatHex();

/** For each overlaid state, the colours of its two signs. A complex one has no signs, and in one ink no grey is to spare. */
export function overlayColours({ sources, colors, look }: VolumePicture): [string, string][] {
  return sources.map((source, i) => {
    if (look.print && !colors) {
      const grey =
        GREYS.darkest + ((GREYS.lightest - GREYS.darkest) * i) / Math.max(1, sources.length - 1);
      return [hexOf(grey, grey, grey), hexOf(grey, grey, grey)];
    }
    const colour = (colors ?? COLOURS)[i];
    const pale = hexOf(...mixed(rgbOf(colour), [255, 255, 255], PALE));
    return [colour, isRealValued(prepare(source)) ? pale : colour];
  });
}

/** The states that lie inside the others, as 1s does in 3s: their indices, the largest first. */
function buriedStates(drawables: readonly Drawable[], surfaces: readonly Isosurface[]): number[] {
  const radii = drawables.map((each, i) => each.radiusAbove(surfaces[i].isovalue));
  return [...drawables.keys()]
    .filter((own) => {
      const { centre } = drawables[own];
      const solids = drawables.map((each, i) => ({
        field: each.field(centre),
        density: surfaces[i].isovalue ** 2,
      }));
      const reaches = drawables.map((each, i) => length(subtract(each.centre, centre)) + radii[i]);
      return isBuried(solids[own], solids.toSpliced(own, 1), Math.max(...reaches));
    })
    .sort((a, b) => radii[b] - radii[a]);
}

/** Several states as one. Its field is the first state's, and its surface is the union of them all. */
export function overlaid(
  picture: VolumePicture,
  drawables: readonly Drawable[],
): {
  drawable: Drawable;
  surface: Isosurface;
  layers: Pick<Scene, "field" | "isovalue">[];
  buried: number[];
} {
  const surfaces = drawables.map((drawable) => isosurfaceOf(picture, [drawable]));
  const centre = scale(
    drawables.map((each) => each.centre).reduce(add, ORIGIN),
    1 / drawables.length,
  );
  // Each state's |ψ| counts in proportion to its own isovalue.
  const gains = surfaces.map(({ isovalue }) => isovalue / surfaces[0].isovalue);
  const farthest = (radius: (i: number) => number): number =>
    Math.max(...drawables.map((each, i) => length(subtract(each.centre, centre)) + radius(i)));
  const resolutions = drawables.map(({ resolution }) => resolution);
  const nuclei = drawables.flatMap((each) => each.nuclei);
  return {
    drawable: {
      ...drawables[0],
      centre,
      radiusAbove: (value) => farthest((i) => drawables[i].radiusAbove(value * gains[i])),
      wavefunction() {
        const waves = drawables.map((each) => each.wavefunction());
        return (...place) => ({
          re: Math.max(...waves.map((psi, i) => modulus(psi(...place)) / gains[i])),
          im: 0,
        });
      },
      resolution: {
        highestShell: Math.max(...resolutions.map((each) => each.highestShell)),
        lowestShell: Math.min(...resolutions.map((each) => each.lowestShell)),
        highestL: Math.max(...resolutions.map((each) => each.highestL)),
        radialScale: Math.max(...resolutions.map((each) => each.radialScale)),
      },
      // The first state's come first, for its bonds.
      nuclei: [...new Map(nuclei.map((nucleus) => [`${nucleus.place}`, nucleus])).values()],
      hints: {},
    },
    surface: {
      ...surfaces[0],
      shares: surfaces.flatMap(({ shares }) => shares),
      radiusHolding: (value) => farthest((i) => surfaces[i].radiusHolding(value * gains[i])),
    },
    layers: drawables
      .slice(1)
      .map((each, i) => ({ field: each.field(centre), isovalue: surfaces[i + 1].isovalue })),
    buried: buriedStates(drawables, surfaces),
  };
}
