import { appendFileSync, readFileSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { thirdPartyLicences } from "./third-party-licences.js";

const ENTRY_POINTS = {
  table: "src/site/browser/main.ts",
  typesetter: "src/site/browser/typesetter.ts",
  painter: "src/site/painter/in-site.ts",
  viewer: "src/site/viewer/in-site.ts",
  site: "src/site/styles/site.css",
};

const FOR_BROWSERS = {
  bundle: true,
  minify: true,
  metafile: true,
  format: "iife",
  target: ["chrome123", "firefox121", "safari17.5"],
} satisfies BuildOptions;

const FONTS_IN_USE = /KaTeX_(Main-Regular|Math-Italic|Size[12]-Regular)\.woff2/;

const FONT_NOTICE = `/*! Fonts: STIX Two Text, © The STIX Fonts Project Authors, and KaTeX's, © Design Science, Inc. and Khan Academy. Both under the SIL Open Font License 1.1, https://openfontlicense.org */`;

/** KaTeX comes with twenty fonts in three formats each. Our formulas need four, in one. */
const fewerFonts: Plugin = {
  name: "fewer-fonts",
  setup({ onLoad }) {
    onLoad({ filter: /katex\.css$/ }, ({ path }) => ({
      loader: "css",
      contents: readFileSync(path, "utf8").replace(/@font-face \{[^}]*\}/g, (face) =>
        FONTS_IN_USE.test(face) ? face.replace(/(format\("woff2"\))[^;]*/, "$1") : "",
      ),
    }));
  },
};

/** A bundle travels alone, in a site or inside one page, so it carries its own notices. */
function appendLicences(bundle: string, files: readonly string[]): void {
  if (!files.some((file) => file.includes("node_modules/"))) return;
  const notices = thirdPartyLicences(files, "this file").replace(/\*\/|<\/|<!--/g, (end) =>
    [...end].join(" "),
  );
  appendFileSync(bundle, `/*! ${notices}*/\n`);
}

/**
 * Bundles the site and the viewer into dist/browser. A page opened from a file may load neither
 * modules nor data, so these are classic scripts, with fonts and WebAssembly inside. Returns
 * the files that went in.
 */
export async function buildSite(): Promise<string[]> {
  const worker = await build({
    ...FOR_BROWSERS,
    entryPoints: ["src/site/viewer/worker.ts"],
    write: false,
  });
  const painter = await build({
    ...FOR_BROWSERS,
    entryPoints: ["src/site/painter/worker.ts"],
    alias: { "node:module": "./src/site/painter/canvas.ts" },
    define: { "import.meta.url": '""' },
    loader: { ".woff2": "binary" },
    write: false,
  });
  const pages = await build({
    ...FOR_BROWSERS,
    entryPoints: [
      ...Object.entries(ENTRY_POINTS).map(([out, source]) => ({ out, in: source })),
      { out: "alone", in: "src/site/viewer/alone.ts" },
      { out: "alone", in: "src/site/styles/alone.css" },
    ],
    outdir: "dist/browser",
    define: {
      WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text),
      PAINTER_SOURCE: JSON.stringify(painter.outputFiles[0].text),
    },
    loader: { ".woff2": "dataurl" },
    banner: { css: FONT_NOTICE },
    plugins: [fewerFonts],
  });
  for (const [bundle, { inputs }] of Object.entries(pages.metafile.outputs)) {
    const ofWorker = readFileSync(bundle, "utf8").includes("new Worker(")
      ? (bundle.endsWith("painter.js") ? painter : worker).metafile.inputs
      : {};
    const files = Object.keys({ ...inputs, ...ofWorker });
    // A font inside a style sheet is not among its inputs.
    const fonts = files
      .flatMap((file) => pages.metafile.inputs[file]?.imports ?? [])
      .filter(({ kind }) => kind === "url-token");
    appendLicences(bundle, [...files, ...fonts.map(({ path }) => path)]);
  }
  return [worker, painter, pages].flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
