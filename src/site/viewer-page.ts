import { joined, type Span, spansOf } from "../../renderers/figure/rich-text.js";
import { subjectHeading } from "../pictures/page/subject-heading.js";
import type { SurfacePicture } from "../pictures/volume/options.js";
import { prepare } from "../sources/source.js";
import { readBundle } from "./bundles.js";
import { type Html, headOf, html, inlined, jsonBlock } from "./html.js";
import { packSource } from "./viewer/pack.js";
import type { ViewerInput } from "./viewer/viewer.js";

function spanHtml({ text, italic, size = 1, rise = 0 }: Span): Html {
  const style = `font-size: ${size.toFixed(3)}em; vertical-align: ${(rise / size).toFixed(3)}em`;
  return html`<span style="${style}">${italic ? html`<var>${text}</var>` : text}</span>`;
}

/** The viewer of a picture's state, as one page that loads nothing. Without WebGL it shows `webp`. */
export function viewerPage(picture: SurfacePicture, webp: Uint8Array): string {
  const { sources, look, enclose, cutaway, camera, extent, grid, unit } = picture;
  const [source] = sources;
  const drawable = prepare(source);
  const name = drawable.label.text(unit);
  const exhibit: ViewerInput = {
    source: packSource(source),
    name,
    enclose,
    cutaway,
    camera,
    extent,
    grid,
    unit,
  };
  const heading = subjectHeading([drawable], [], picture);
  const details = joined([...heading.numbers, ...heading.notes], " · ");
  const classes = (["bare", "transparent"] as const).filter((option) => look[option]).join(" ");
  const image = `data:image/webp;base64,${Buffer.from(webp).toString("base64")}`;
  return html`<!doctype html>
<html lang="en" data-theme="${look.theme}" class="${classes}">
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
  <img src="${image}" alt="Surface of the state ${name}">
  <p id="viewer-status" role="status"></p>
</div>
</main>
${jsonBlock("exhibit", exhibit)}
${inlined("script", readBundle("alone.js"))}
</body>
</html>
`.markup;
}
