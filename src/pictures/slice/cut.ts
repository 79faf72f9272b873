import { type Box, type Mark, type Point, pixelBox } from "../../../renderers/figure/figure.js";
import { textWidth } from "../../../renderers/figure/fonts.js";
import { rich } from "../../../renderers/figure/rich-text.js";
import { SAFE_FILL } from "../../../renderers/figure/text-room.js";
import { TYPE } from "../../../renderers/figure/theme.js";
import { contourLines } from "../../../renderers/heatmap/contours.js";
import { type ValueGrid, withoutRinging } from "../../../renderers/heatmap/heatmap.js";
import { memoize } from "../../../renderers/memoize.js";
import { freshWords, reusedWords } from "../../../renderers/memory.js";
import { planeAxes, planeOrigin } from "../../field/plane/axes.js";
import { dot, length, subtract } from "../../math/vector.js";
import { pageOf } from "../look.js";
import { contourMarks, heatmapMark, inBox, inkFor, labelRoom } from "../map/panel.js";
import { nucleusMarks } from "../page/nuclei.js";
import { pictureKey } from "../view.js";
import { atomMarks } from "./atoms.js";
import { nodalLines } from "./nodal-lines.js";
import type { SlicePicture, SliceQuantity } from "./options.js";
import { quantityIn, type Span, scaleFor } from "./scale.js";
import { isLone, type Section } from "./sections.js";
import { placeIn, sampleExactly, sampleWindow, windowFor } from "./window.js";

/** One quantity on one section, with the box and the scale that all panels share. */
export interface Cut extends Section {
  readonly quantity: SliceQuantity;
  readonly span: Span;
  readonly extent: number;
}

const NOTHING: ValueGrid = { columns: 4, rows: 4, re: new Float32Array(16) };

/** A molecule gets the grid of this shell, for the sake of its cores. */
const MOLECULE_DETAIL = 14;

const NO_NODAL_LINES =
  "ψ is complex in this plane, so its nodes are points: use --quantity real or imag for lines";

/** Draws a cut in its box. What it cannot draw, it adds to `warnings`. */
export function cutMarks(
  picture: SlicePicture,
  { drawable, plane, offset, probes, quantity, span, extent }: Cut,
  box: Box,
  size: number,
  warnings: Set<string>,
): Mark[] {
  const { look } = picture;
  const scale = scaleFor(picture, quantity, span);
  const ink = inkFor(scale.shading, look);
  if (probes.length === 0) {
    const isPart = scale.shading.reading === "sign" || drawable.quantity;
    const symbol = isPart ? quantityIn(picture, quantity).symbol : rich`*ψ*`;
    const text = rich`${symbol} ${isNodal(picture, { drawable, plane, offset }) ? "=" : "≈"} 0 here`;
    const at: Point = [box.x + box.width / 2, box.y + box.height / 2 + size / 3];
    const note: Mark = {
      type: "text",
      text: textWidth(text, 1.2 * size) < SAFE_FILL * box.width ? text : "0",
      at,
      size: 1.2 * size,
      colour: ink,
      align: "centre",
    };
    return [heatmapMark(NOTHING, scale.shading, box, look), ...(look.bare ? [] : [note])];
  }
  const alike = (scale.shading.reading === "size" && drawable.hints.withoutPhase?.()) || drawable;
  const drawn = drawOnce(
    picture,
    { drawable: alike, plane, offset, quantity, span, extent },
    box,
    size,
  );
  if (drawn.lacksNodes) warnings.add(NO_NODAL_LINES);
  const taken = isLone(picture) ? [] : [labelRoom(box, size)];
  if (drawable.gridded) {
    const { nuclei: places, heights } = drawn;
    const unitsPerBohr = Math.min(box.width, box.height) / (2 * extent);
    const setting = { places, heights, panel: box, taken, unitsPerBohr, ink };
    return [...drawn.marks, ...atomMarks(drawable, picture, setting, warnings)];
  }
  if (picture.atoms === "none" || drawn.nuclei.length < 2) return drawn.marks;
  const setting = { panel: box, taken, outline: [], scale: (0.8 * size) / TYPE.note };
  return [...drawn.marks, ...nucleusMarks(drawable, drawn.nuclei, look, setting)];
}

/** A whole plane through a lone nucleus is blank only by symmetry. Any other may just be too faint to show. */
function isNodal(
  { extent }: SlicePicture,
  { drawable, plane, offset }: Omit<Section, "probes">,
): boolean {
  if (extent !== undefined || drawable.gridded || drawable.nuclei.length > 1) return false;
  return length(subtract(planeOrigin(drawable, planeAxes(plane), offset), drawable.centre)) < 1e-9;
}

/** For a picture of one panel; they belong to the result that `drawOnce` holds. */
const lonePixels = reusedWords();

const drawOnce = memoize(1, draw, (picture, cut, ...layout) =>
  JSON.stringify([pictureKey(picture), { ...cut, drawable: cut.drawable.key }, layout]),
);

function draw(
  picture: SlicePicture,
  { drawable, plane, offset, quantity, span, extent }: Omit<Cut, "probes">,
  box: Box,
  size: number,
): { marks: Mark[]; nuclei: Point[]; heights: number[]; lacksNodes: boolean } {
  const { look } = picture;
  const scale = scaleFor(picture, quantity, span);
  const axes = planeAxes(plane);
  const origin = planeOrigin(drawable, axes, offset);
  const window = windowFor(
    axes,
    extent,
    pixelBox(box, pageOf(look)),
    drawable.gridded
      ? MOLECULE_DETAIL
      : drawable.resolution.highestShell * (drawable.resolution.coreScale ?? 1),
    picture.grid,
  );
  const grid = partOf(
    drawable.gridded
      ? sampleExactly(drawable.gridded.sample, origin, window)
      : sampleWindow(drawable.field(origin), window),
    quantity,
  );
  const [values, shading] = drawable.gridded?.cusped
    ? withoutRinging(grid, scale.shading)
    : [grid, scale.shading];
  const marks = [
    heatmapMark(values, shading, box, look, isLone(picture) ? lonePixels : freshWords),
  ];
  if (picture.contours) marks.push(...contourMarks(grid, scale, box, size, look));
  const orbital = drawable.hints.orbital;
  const onePart =
    drawable.gridded || (scale.shading.reading === "sign" && orbital?.form !== "real");
  const nodes =
    picture.nodes && (onePart ? contourLines(grid, 0) : nodalLines(drawable, origin, window, grid));
  if (nodes) {
    // In one ink, dashes are for negative contours.
    const dash = look.print ? [0.1 * size, 0.2 * size] : [0.5 * size, 0.35 * size];
    const style = { lineWidth: size / 10, dash, opacity: 0.85 };
    const stroke = inkFor(scale.shading, look);
    marks.push({ type: "path", lines: inBox(nodes, box), clip: box, stroke, ...style });
  }
  const nuclei = drawable.nuclei.map(({ place }) => placeIn(window, subtract(place, origin)));
  const heights = drawable.nuclei.map(({ place }) => dot(subtract(place, origin), axes.normal));
  const inSight = drawable.gridded || nuclei.flat().every((share) => share > 0 && share < 1);
  return {
    marks,
    nuclei: inSight ? inBox([nuclei], box)[0] : [],
    heights,
    lacksNodes: nodes === undefined,
  };
}

function partOf(grid: ValueGrid, quantity: SliceQuantity): ValueGrid {
  if (quantity === "real") return { ...grid, im: undefined };
  if (quantity !== "imag") return grid;
  return { ...grid, re: grid.im ?? new Float32Array(grid.re.length), im: undefined };
}
