import { rich } from "../../../renderers/figure/rich-text.js";
import type { Drawing } from "../look.js";
import { drawVolume } from "./layout.js";
import type { SurfacePicture } from "./options.js";

export function drawSurface(picture: SurfacePicture): Drawing {
  const { levels, nodes } = picture;
  const fractions = [...new Set(levels)].sort((a, b) => a - b);
  return drawVolume(picture, {
    notes: [
      rich`${fractions.length > 1 ? "Surfaces" : "Surface"} of constant |*ψ*|`,
      ...(nodes ? ["Nodes shown as glass"] : []),
    ],
    summary: (share) =>
      levels
        ? [
            rich`|*ψ*| = ${fractions.join(", ")} of its peak;`,
            `${fractions.length > 1 ? "the outermost" : "it"} encloses ${share}`,
          ]
        : [`Surface encloses ${share}`, "of the probability"],
  });
}
