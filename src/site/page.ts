import { counted } from "../base/wording.js";
import type { Catalogue } from "./catalogue.js";
import { type Html, headOf, html, jsonBlock } from "./html.js";
import type { Section } from "./section.js";

export interface SitePage {
  readonly title: string;
  readonly sections: readonly Section[];
  readonly catalogue: Catalogue;
  /** The addresses of the style sheet and the script. */
  readonly style: string;
  readonly script: string;
}

/** A title of up to this many characters fits in the gap at the top of a table. */
const SHORT_TITLE = 32;

const ICONS = {
  search: "M16 16l5 5M18 11a7 7 0 1 1-14 0 7 7 0 0 1 14 0",
  theme: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18v18M12 7h7M12 10.3h8.5M12 13.7h8.5M12 17h7",
  previous: "M15 5l-7 7 7 7",
  next: "M9 5l7 7-7 7",
  close: "M6 6l12 12M18 6L6 18",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  turn: "M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9",
};

const icon = (name: keyof typeof ICONS): Html =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${ICONS[name]}"/></svg>`;

const iconButton = (name: keyof typeof ICONS, label: string): Html =>
  html`<button type="button" class="round" id="${name}" aria-label="${label}">${icon(name)}</button>`;

const KIND_SWITCH = html`<div class="switch kinds" role="group" aria-label="Kind of picture"></div>`;

function sectionSwitch(sections: readonly Section[]): Html {
  const links = sections.map(
    ({ name }) =>
      html`<a href="?${name}" data-section="${name}">${name[0].toUpperCase()}${name.slice(1)}</a>`,
  );
  return links.length > 1
    ? html`<nav class="switch sections" aria-label="Collections">${links}</nav>`
    : html``;
}

const DETAIL = html`<dialog id="detail" aria-labelledby="name">
<div class="bar">
  ${KIND_SWITCH}
  <div class="steps">
    ${iconButton("previous", "Previous orbital")}${iconButton("next", "Next orbital")}
    ${iconButton("close", "Back to the table")}
  </div>
</div>
<div id="sheet">
  <div class="exhibit">
    <div class="stage"><div id="picture"></div><div id="viewer" hidden></div></div>
    <p id="remark" role="note"></p>
    <div id="siblings"></div>
    <div class="actions">
      <button type="button" class="pill" id="turn">${icon("turn")}<span id="turn-label"></span></button>
      <a class="pill" id="download">${icon("download")}<span>Download <span id="download-label"></span><span id="download-size"></span></span></a>
      <p id="viewer-status" role="status"></p>
    </div>
  </div>
  <div class="notes" id="notes" tabindex="-1" autofocus>
    <h2 id="name" aria-live="polite"></h2>
    <p id="numbers"></p>
    <div id="about"></div>
    <h3>Draw it yourself</h3>
    <div class="command"><code id="command"></code><button type="button" id="copy">Copy</button></div>
  </div>
</div>
</dialog>`;

/** The site's one page. Its script fills in the table and the open orbital. */
export function sitePage({ title, sections, catalogue, style, script }: SitePage): string {
  const pictures = counted(catalogue.plates.filter(({ file }) => file).length, "picture");
  const guides = sections.map(
    ({ name, guide }) => html`<div class="guide" data-section="${name}" hidden>${guide}</div>`,
  );
  return html`<!doctype html>
<html lang="en">
<head>
${headOf(title)}
<meta name="description" content="${pictures} of orbitals, with their energies.">
<link rel="stylesheet" href="${style}">
</head>
<body>
<header class="toolbar">
  ${sectionSwitch(sections)}
  ${KIND_SWITCH}
  <form id="search-form" role="search">
    ${icon("search")}
    <input id="search" type="search" aria-label="Find an orbital"
      autocomplete="off" autocapitalize="off" spellcheck="false">
  </form>
  <a class="plain" href="#guide">Guide</a>
  ${iconButton("theme", "Switch the theme")}
  <nav id="jumps" aria-label="Jump to"></nav>
</header>
<main>
<div class="chart">
  <div class="masthead ${title.length <= SHORT_TITLE ? "short" : ""}">
    <h1>${title}</h1>
    <p><span id="lead"></span> <span id="caption"></span></p>
  </div>
  <p id="status" role="status"></p>
  <noscript><p>The table needs JavaScript. The pictures themselves lie in the folders beside this page.</p></noscript>
  <div id="table"></div>
</div>
<div id="guide">${guides}</div>
</main>
<footer>
  <p class="keys"><kbd>←</kbd><kbd>↑</kbd><kbd>↓</kbd><kbd>→</kbd> move <kbd>Enter</kbd> open <kbd>Esc</kbd> close
    <kbd>K</kbd> next kind <kbd>/</kbd> search</p>
  <p>${pictures}, drawn by <code>orbitals</code>.</p>
</footer>
${DETAIL}
${jsonBlock("catalogue", catalogue)}
<script src="${script}"></script>
</body>
</html>
`.markup;
}
