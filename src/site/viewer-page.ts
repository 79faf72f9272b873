import { joined, type Span, spansOf } from "../../renderers/figure/rich-text.js";
import { type Look, themeOf } from "../pictures/look.js";
import { subjectHeading } from "../pictures/page/subject-heading.js";
import { showsAxes } from "../pictures/volume/axes.js";
import type { SurfacePicture } from "../pictures/volume/options.js";
import { prepare } from "../sources/source.js";
import { readBundle } from "./bundles.js";
import { type Html, headOf, html, inlined, jsonBlock } from "./html.js";
import { VIEWER_OPTIONS, type ViewerInput, type ViewerOptions } from "./viewer/input.js";
import { packSource } from "./viewer/pack.js";
import { spanStyle } from "./viewer/spans.js";

const spanHtml = (span: Span): Html =>
  html`<span style="${spanStyle(span)}">${span.italic ? html`<var>${span.text}</var>` : span.text}</span>`;

/** The page's inks, where a background of the user's choosing replaces the theme's. */
function inksOf(look: Look): string {
  if (!look.background) return "";
  const { background, text, note, line } = themeOf(look);
  return `--page: ${background}; --panel: ${background}; --raised: ${background}; --rule: ${line}; --text: ${text}; --note: ${note}; --line: ${line}`;
}

/** A picture's states and options as the viewer takes them. */
export function exhibitOf(picture: SurfacePicture): ViewerInput {
  const [source, ...others] = picture.sources.map(packSource);
  const name = picture.sources.map((each) => prepare(each).label.text(picture.unit)).join(", ");
  const options: ViewerOptions = Object.fromEntries(
    VIEWER_OPTIONS.map((key) => [key, picture[key]]),
  );
  // A state's description holds the default share even where something else chooses the surface.
  const enclose = (picture.isovalue ?? picture.levels) ? undefined : picture.enclose;
  return { ...options, enclose, source, others, name, axes: showsAxes(picture) };
}

/** The viewer as one page that loads nothing. `webp` shows while it starts, and stays without WebGL. */
export function viewerPage(
  picture: SurfacePicture,
  exhibit: ViewerInput,
  webp: Uint8Array,
): string {
  const [{ look, sources }, { name }] = [picture, exhibit];
  const heading = subjectHeading(sources.map(prepare), [], picture);
  const details = joined([...heading.numbers, ...heading.notes], " · ");
  const classes = [look.bare && "bare", look.transparent && "transparent", look.annotations]
    .filter(Boolean)
    .join(" ");
  const image = `data:image/webp;base64,${Buffer.from(webp).toString("base64")}`;
  return html`<!doctype html>
<html lang="en" data-theme="${look.theme}" class="${classes}" style="${inksOf(look)}">
<head>
${headOf(look.title || name)}
${inlined("style", readBundle("alone.css"))}
</head>
<body>
<main>
<hgroup>
  <h1>${spansOf(look.title || heading.name).map(spanHtml)}</h1>
  <p>${spansOf(details).map(spanHtml)}</p>
</hgroup>
<div id="viewer" hidden></div>
<div id="picture">
  <img id="still" src="${image}" alt="Surface of ${name}">
  <p id="viewer-status" role="status"></p>
</div>
</main>
${jsonBlock("exhibit", exhibit)}
${inlined("script", readBundle("alone.js"))}
</body>
</html>
`.markup;
}
