import { readFileSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { inAscii } from "../src/base/ascii.js";
import { rendererVersion } from "./renderer-version.js";

const WORKER = "src/work/worker.ts";

/**
 * Bundles the source into dist/. Small pure
 * JavaScript packages (the devDependencies that the source imports) go into the bundle, since
 * loading their hundreds of files would take longer than drawing a picture. Returns the files
 * that went in.
 */
export async function buildBundle(): Promise<string[]> {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8")) as {
    dependencies: Record<string, string>;
  };
  const common = {
    bundle: true,
    platform: "node",
    target: "node20",
    external: Object.keys(dependencies),
    sourcemap: true,
    metafile: true,
  } satisfies BuildOptions;
  const { metafile } = await build({
    ...common,
    entryPoints: { index: "src/index.ts", core: "src/core.ts", worker: WORKER },
    outdir: "dist",
    splitting: true,
    format: "esm",
  });
  // Node loads one CommonJS file in a fraction of the time of fifty modules; its parts still start lazily.
  const command = await build({
    ...common,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/cli.cjs",
    format: "cjs",
    minify: true,
    lineLimit: 200,
    define: { "import.meta.url": "ownUrl" },
    banner: {
      js: '"use strict";const ownUrl = require("node:url").pathToFileURL(__filename).href;',
    },
  });
  // Node reads and parses ASCII faster. esbuild leaves other characters in patterns and tagged templates.
  writeFileSync("dist/cli.cjs", inAscii(readFileSync("dist/cli.cjs", "utf8")));
  writeFileSync("dist/renderer-version.json", JSON.stringify(rendererVersion(metafile, WORKER)));
  return Object.keys({ ...metafile.inputs, ...command.metafile.inputs });
}
