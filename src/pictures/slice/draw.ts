import { isCompact, type Mark } from "../../../renderers/figure/figure.js";
import { joined, rich, type Text } from "../../../renderers/figure/rich-text.js";
import { isLinear } from "../../../renderers/heatmap/colour-bar.js";
import { radiusEnclosing } from "../../field/density-histogram.js";
import { planeAxes } from "../../field/plane/axes.js";
import { prepare } from "../../sources/source.js";
import { type Drawing, figureOf, pageOf } from "../look.js";
import { mapMarks } from "../map/layout.js";
import type { MapPanel } from "../map/panel.js";
import { blankness, isFlat } from "../page/blank.js";
import { panelTitleOf, subjectHeading } from "../page/subject-heading.js";
import { BOHR_NOTE } from "../page/unit-text.js";
import { cutMarks } from "./cut.js";
import { offsetsOf, type SlicePicture, type SliceQuantity, settledSlice } from "./options.js";
import { offsetText, planeName, sliceAxis } from "./plane-text.js";
import {
  edgeSize,
  endWarnings,
  QUANTITIES,
  quantityIn,
  type Span,
  saturation,
  scaleFor,
  spanOf,
  unseenSize,
} from "./scale.js";
import { planeNotes, type Section, sectionsOf, whyBlank } from "./sections.js";

const FOUR_PANELS: readonly SliceQuantity[] = ["real", "imag", "density", "phase"];
/** A scale that hides the outer lobes would leave a speck in a box that held them: it gets this many times its own reach. */
const MOST_MARGIN = 2;

export function drawSlice(asked: SlicePicture): Drawing {
  const picture = settledSlice(asked);
  const { look, sources, unit, series, labels } = picture;
  const offsets = offsetsOf(picture);
  const quantities = picture.quantity === "all" ? FOUR_PANELS : [picture.quantity];
  const sections = sectionsOf(picture);
  const probes = sections.flatMap((section) => section.probes);
  const span = spanOf(probes, series?.offsets !== undefined);
  const extent = picture.extent ?? extentFor(picture, sections, span);
  const onePlane = new Set(sections.map(({ plane }) => JSON.stringify(plane))).size === 1;
  const warnings = new Set([
    ...blankWarnings(picture, sections),
    ...sections.flatMap(({ drawable }) => drawable.gridded?.caveat ?? []),
    ...(probes.length > 0 ? endWarnings(picture, span) : []),
  ]);
  const drawn: Mark[] = [];

  const panels = quantities.flatMap((quantity, row) =>
    sections.map((section, i): MapPanel => {
      const { drawable, plane, offset } = section;
      const { right, up } = planeAxes(plane);
      const { shading, legend } = scaleFor(picture, quantity, span);
      const label = [
        ...(sources.length > 1 ? [panelTitleOf(drawable, sources.map(prepare))] : []),
        ...(onePlane ? [] : [planeName(plane, unit)]),
        ...(offsets.length > 1 ? [offsetText(picture, offset, plane)] : []),
        ...(quantities.length > 1 && sections.length === 1 ? [QUANTITIES[quantity].name] : []),
      ];
      return {
        x: sliceAxis(drawable, right, extent, unit),
        y: sliceAxis(drawable, up, extent, unit),
        shading,
        legend: probes.length > 0 ? legend : undefined,
        label: labels?.[row * sections.length + i] ?? joined(label, ",  "),
        marks(box, size) {
          const cut = cutMarks(
            picture,
            { ...section, quantity, span, extent },
            box,
            size,
            warnings,
          );
          drawn.push(...cut);
          return cut;
        },
      };
    }),
  );
  const plane = onePlane ? sections[0].plane : undefined;
  // A label already says what a density or a cube holds.
  const isNamed = sources.length === 1 && sections[0].drawable.quantity;
  const notes = [
    ...(picture.quantity === "all" || isNamed ? [] : [quantityIn(picture, picture.quantity).name]),
    ...(plane ? [rich`in the ${planeName(plane, unit)}`] : []),
    ...(offsets.length === 1 && (offsets[0] !== 0 || series?.offsets)
      ? [rich`at ${offsetText(picture, offsets[0], plane)}`]
      : []),
  ];
  const inBanner = panels.length > 1 || isCompact(pageOf(look));
  const heading = subjectHeading(
    sources.map(prepare),
    inBanner && notes.length > 0 ? [joined(notes, " ")] : notes,
    picture,
  );
  const footnotes = footnotesOf(picture, panels[0]);
  const marks = mapMarks(
    { heading, footnotes, panels, columns: picture.columns ?? columnsFor(picture, sections) },
    look,
  );
  const flat = isFlat(drawn) ? saturation(picture, span) : undefined;
  return {
    figure: figureOf(look, marks),
    extent,
    legend: () => ({
      key: [],
      note: rich`${joined(notes, " ")}${picture.vmax === undefined ? ", each on a colour scale of its own" : ""}.`,
    }),
    notes: planeNotes(picture, sections),
    warnings: warnings.size > 0 ? [...warnings] : (flat ?? blankness(drawn, picture.extent)),
  };
}

function extentFor(picture: SlicePicture, sections: readonly Section[], span: Span): number {
  const { scale, sources, nodes } = picture;
  const quantity = picture.quantity === "all" ? "density" : picture.quantity;
  const probes = sections.flatMap((section) => section.probes);
  const reachAt = (size: number): number => Math.max(...probes.map((probe) => probe.reach(size)));
  if (probes.length > 0) {
    const whole = reachAt(edgeSize(scale, quantity, span));
    if (scale === "auto" || nodes) return whole;
    // Of four panels, the parts of ψ reach farthest.
    const unseen = unseenSize(scale, picture.quantity === "all" ? "real" : quantity, span);
    return Math.min(whole, MOST_MARGIN * reachAt(unseen) || whole);
  }
  return Math.max(...sources.map((source) => radiusEnclosing(prepare(source), 0.99)));
}

function blankWarnings(picture: SlicePicture, sections: readonly Section[]): string[] {
  return picture.sources
    .map(prepare)
    .filter((drawable) =>
      sections.every((each) => each.drawable !== drawable || each.probes.length === 0),
    )
    .map((drawable) => `${drawable.label.text(picture.unit)} ${whyBlank(picture, drawable)}`);
}

/** Panels that differ in two ways keep to a table. */
function columnsFor(picture: SlicePicture, sections: readonly Section[]): number | undefined {
  const { sources, plane, quantity } = picture;
  const offsets = offsetsOf(picture).length;
  if (quantity === "all") return sections.length > 1 ? sections.length : undefined;
  if (offsets > 1) return sections.length > offsets ? offsets : undefined;
  return plane === "all" && sources.length > 1 ? sources.length : undefined;
}

function footnotesOf(picture: SlicePicture, { shading, legend }: MapPanel): Text[][] {
  const fitted = picture.vmin === undefined && picture.vmax === undefined;
  const curve =
    picture.scale === "log" ? "logarithmic" : `non-linear${fitted ? ", unclipped" : ""}`;
  const scale =
    shading.reading === "phase"
      ? [rich`Colour fades with |*ψ*|`]
      : legend && !isLinear(shading, legend) && ["Colour scale is", curve];
  return [
    picture.nodes && [`${picture.look.print ? "Dotted" : "Dashed"} lines`, "are nodes"],
    picture.contours && ["Contours are at", "the bar’s ticks"],
    picture.contours &&
      picture.look.print &&
      shading.reading === "sign" && ["Negative ones", "are dashed"],
    scale,
    picture.unit === "bohr" && BOHR_NOTE,
  ].filter((lines) => Array.isArray(lines));
}
