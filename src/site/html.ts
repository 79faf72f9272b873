/** Markup that is safe to put in a page. Only this file makes it. */
export interface Html {
  readonly markup: string;
}

type Piece = string | number | Html | readonly Html[];

function markupOf(piece: Piece): string {
  if (typeof piece !== "object")
    return `${piece}`.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
  return "markup" in piece ? piece.markup : piece.map(markupOf).join("");
}

/** Markup from a template. Strings put into it stay text, in an element or a quoted attribute. */
export function html(template: TemplateStringsArray, ...pieces: Piece[]): Html {
  return { markup: String.raw({ raw: template }, ...pieces.map(markupOf)) };
}

/** A value for the page's script to read. With every < escaped, no text in it can end the block. */
export function jsonBlock(id: string, value: unknown): Html {
  const json = { markup: JSON.stringify(value).replaceAll("<", "\\u003c") };
  return html`<script type="application/json" id="${id}">${json}</script>`;
}

/** One of our own bundles, inside the page. The bundler has escaped any closing tag in it. */
export const inlined = (tag: "script" | "style", code: string): Html => ({
  markup: `<${tag}>${code}</${tag}>`,
});

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><path d="M16 16C1 9 9 0 16 0s15 9 0 16" fill="#4f8dff"/><path d="M16 16c-15 7-7 16 0 16s15-9 0-16" fill="#ff6b6b"/></svg>`;

/** What every page's head starts with. The icon is inline, so that no browser asks for one. */
export const headOf = (title: string): Html => html`<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="orbital-atlas">
<title>${title}</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">`;
