// The build puts this file in the place of node:module, through which the figures load their canvas library.
import greekItalic from "@fontsource-variable/stix-two-text/files/stix-two-text-greek-wght-italic.woff2";
import greek from "@fontsource-variable/stix-two-text/files/stix-two-text-greek-wght-normal.woff2";
import latinItalic from "@fontsource-variable/stix-two-text/files/stix-two-text-latin-wght-italic.woff2";
import latin from "@fontsource-variable/stix-two-text/files/stix-two-text-latin-wght-normal.woff2";

const GREEK = { unicodeRange: "U+0370-03FF" };

/** Gives this thread the families that figures ask for. What they lack comes from the browser's own fonts. */
export async function loadFonts(): Promise<void> {
  const { fonts } = globalThis as unknown as Pick<Document, "fonts">;
  for (const face of [
    new FontFace("Orbitals Text", latin),
    new FontFace("Orbitals Text", greek, GREEK),
    new FontFace("Orbitals Italic", latinItalic),
    new FontFace("Orbitals Italic", greekItalic, GREEK),
  ])
    fonts.add(await face.load());
}

export const createRequire = () => () => ({
  createCanvas: (width: number, height: number) => new OffscreenCanvas(width, height),
  GlobalFonts: { has: () => true },
});
