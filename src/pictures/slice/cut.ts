import { type Box, type Mark, type Point, pixelBox } from "../../../renderers/figure/figure.js";
import { rich } from "../../../renderers/figure/rich-text.js";
import { TYPE } from "../../../renderers/figure/theme.js";
import { contourLines } from "../../../renderers/heatmap/contours.js";
import type { ValueGrid } from "../../../renderers/heatmap/heatmap.js";
import { highestShell, soleOrbital } from "../../hydrogen/state.js";
import { planeAxes } from "../../sampling/plane.js";
import { fieldOnPlane, nucleiOf } from "../../sampling/plane-probe.js";
import { pageOf } from "../look.js";
import { contourMark, heatmapMark, inBox, inkFor } from "../map/panel.js";
import { nucleusMarks } from "../nuclei.js";
import type { SlicePicture, SliceQuantity } from "../views.js";
import { nodalLines } from "./nodal-lines.js";
import { QUANTITIES, type Span, scaleFor } from "./scale.js";
import type { Section } from "./sections.js";
import { placeIn, sampleWindow, windowFor } from "./window.js";

/** One quantity on one section, with the box and the scale that all panels share. */
export interface Cut {
  readonly section: Section;
  readonly quantity: SliceQuantity;
  readonly span: Span;
  readonly extent: number;
}

const NOTHING: ValueGrid = { columns: 4, rows: 4, re: new Float32Array(16) };

const NO_NODAL_LINES =
  "ψ is complex in this plane, so its nodes are points: use --quantity real or imag for lines";

/** Draws a cut in its box. What it cannot draw, it adds to `warnings`. */
export function cutMarks(
  picture: SlicePicture,
  { section, quantity, span, extent }: Cut,
  box: Box,
  size: number,
  warnings: Set<string>,
): Mark[] {
  const { look } = picture;
  const { state, plane, probes } = section;
  const scale = scaleFor(picture, quantity, span);
  const ink = inkFor(scale.shading, look);
  if (probes.length === 0) {
    const text = rich`${scale.shading.reading === "sign" ? QUANTITIES[quantity].symbol : rich`*ψ*`} = 0 here`;
    const at: Point = [box.x + box.width / 2, box.y + box.height / 2 + size / 3];
    const note: Mark = { type: "text", text, at, size: 1.2 * size, colour: ink, align: "centre" };
    return [heatmapMark(NOTHING, scale.shading, box, look), ...(look.bare ? [] : [note])];
  }
  const axes = planeAxes(plane);
  const field = fieldOnPlane(state, axes, picture.offset);
  const pixels = pixelBox(box, pageOf(look));
  const window = windowFor(axes, extent, pixels, highestShell(state), picture.grid);
  const grid = partOf(sampleWindow(field, window), quantity);
  const marks = [heatmapMark(grid, scale.shading, box, look)];
  if (picture.contours) marks.push(contourMark(grid, scale, box, size, look));
  if (picture.nodes) {
    const lines =
      scale.shading.reading === "sign" && soleOrbital(state)?.form !== "real"
        ? contourLines(grid, 0)
        : nodalLines(field, soleOrbital(state), window, grid);
    if (!lines) warnings.add(NO_NODAL_LINES);
    const style = { stroke: ink, lineWidth: size / 10, dash: [0.5 * size, 0.35 * size] };
    marks.push({
      type: "path",
      lines: inBox(lines ?? [], box),
      clip: box,
      ...style,
      opacity: 0.85,
    });
  }
  const nuclei = nucleiOf(field).map((centre) => placeIn(window, centre));
  if (nuclei.flat().every((share) => share > 0 && share < 1))
    marks.push(...nucleusMarks(state, inBox([nuclei], box)[0], [], look, (0.8 * size) / TYPE.note));
  return marks;
}

function partOf(grid: ValueGrid, quantity: SliceQuantity): ValueGrid {
  if (quantity === "real") return { ...grid, im: undefined };
  if (quantity !== "imag") return grid;
  return { ...grid, re: grid.im ?? new Float32Array(grid.re.length), im: undefined };
}
