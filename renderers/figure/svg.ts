import {
  type Box,
  type Figure,
  type ImageMark,
  type Page,
  type Point,
  pixelBox,
  type Raster,
  type TextMark,
  wholePage,
} from "./figure.js";
import { CASING_WIDTH, type VectorMark } from "./paint.js";
import { spansOf } from "./rich-text.js";
import { EM } from "./theme.js";

/** Times has nearly the same widths, for a reader who lacks STIX. */
const FAMILY = "'STIX Two Text', 'STIX Two Math', 'Times New Roman', Times, serif";
const MILLIMETRES_PER_INCH = 25.4;
const ANCHORS = { left: undefined, centre: "middle", right: "end" };

/** Characters that XML 1.0 does not allow, even as references. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escaped = (text: string): string =>
  text.replace(FORBIDDEN, "\ufffd").replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const short = (value: number): string => `${Number(value.toFixed(2))}`;

type Attributes = Record<string, string | number | undefined>;

function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined
      ? ""
      : ` ${key}="${typeof value === "number" ? short(value) : escaped(value)}"`,
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

/** A figure as an SVG document, with its images inside. Its text can be searched and edited. */
export function svgOf(
  { page, background, marks }: Figure,
  pngOf: (raster: Raster) => Buffer,
): string {
  const clips = new Map<string, string>();
  // Named by the box, so that several figures can be set into one page.
  const clipTo = (box: Box): string => {
    const id = `clip-${[box.x, box.y, box.width, box.height].map(short).join("-")}`;
    clips.set(id, element("clipPath", { id }, element("rect", { ...box })));
    return `url(#${id})`;
  };
  const drawn = marks.map((mark) => {
    if (mark.type === "image") return imageElement(mark, page, pngOf(mark.raster));
    return mark.type === "text" ? textElement(mark) : shapeElement(mark, clipTo);
  });
  const under = background ? [element("rect", { ...wholePage(page), fill: background })] : [];
  const { width, height } = pixelBox(wholePage(page), page);
  const length = (pixels: number): string | number =>
    page.dpi ? `${short((pixels * MILLIMETRES_PER_INCH) / page.dpi)}mm` : pixels;
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    ...(marks.some(({ type }) => type === "image") && {
      "xmlns:xlink": "http://www.w3.org/1999/xlink",
    }),
    width: length(width),
    height: length(height),
    viewBox: `0 0 ${short(page.width)} ${short(page.height)}`,
    "font-family": FAMILY,
    "stroke-linejoin": "round",
  };
  return `${element("svg", root, ["", ...clips.values(), ...under, ...drawn, ""].join("\n"))}\n`;
}

function imageElement({ box, raster }: ImageMark, page: Page, png: Buffer): string {
  const { x, y } = pixelBox(box, page);
  const unit = 1 / page.pixelsPerUnit;
  return element("image", {
    x: x * unit,
    y: y * unit,
    width: raster.width * unit,
    height: raster.height * unit,
    preserveAspectRatio: "none",
    // Drawing programs still look for the attribute of SVG 1.1.
    "xlink:href": `data:image/png;base64,${png.toString("base64")}`,
  });
}

function textElement({ text, at, size, colour, align, upright, casing }: TextMark): string {
  let rise = 0;
  const spans = spansOf(text).map((span) => {
    const dy = (rise - (span.rise ?? 0)) * size;
    rise = span.rise ?? 0;
    const attributes = {
      dy: dy || undefined,
      "font-size": (span.size ?? 1) === 1 ? undefined : EM * size * (span.size ?? 1),
      ...(span.italic && { "font-style": "italic" }),
    };
    const plain = Object.values(attributes).every((value) => value === undefined);
    return plain ? escaped(span.text) : element("tspan", attributes, escaped(span.text));
  });
  const attributes = {
    x: at[0],
    y: at[1],
    "font-size": EM * size,
    fill: colour,
    "text-anchor": ANCHORS[align ?? "left"],
    transform: upright ? `rotate(-90 ${at.map(short).join(" ")})` : undefined,
    ...(casing && { stroke: casing, "stroke-width": CASING_WIDTH * size, "paint-order": "stroke" }),
    "xml:space": "preserve",
  };
  return element("text", attributes, spans.join(""));
}

function shapeElement(mark: Exclude<VectorMark, TextMark>, clipTo: (box: Box) => string): string {
  const paint = {
    fill: mark.fill ?? "none",
    opacity: mark.opacity,
    ...(mark.stroke && {
      stroke: mark.stroke,
      "stroke-width": mark.lineWidth,
      "stroke-linecap": mark.dash ? undefined : "round",
      "stroke-dasharray": mark.dash?.join(" "),
    }),
  };
  if (mark.type === "circle")
    return element("circle", { cx: mark.at[0], cy: mark.at[1], r: mark.radius, ...paint });
  const outline = (line: readonly Point[]): string =>
    `M${line.map((point) => point.map(short).join()).join(" ")}${mark.closed ? "Z" : ""}`;
  const d = mark.lines.map(outline).join("");
  return element("path", { d, ...paint, "clip-path": mark.clip && clipTo(mark.clip) });
}
