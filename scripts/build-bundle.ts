import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { rendererVersion } from "./renderer-version.js";

const WORKER = "src/atlas/worker.ts";

/**
 * Bundles the source into dist/, split so that a command loads only what it uses. Small pure
 * JavaScript packages (the devDependencies that the source imports) go into the bundle, since
 * loading their hundreds of files would take longer than drawing a picture. Returns the files
 * that went in.
 */
export async function buildBundle(): Promise<string[]> {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8")) as {
    dependencies: Record<string, string>;
  };
  const { metafile } = await build({
    entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts", worker: WORKER },
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys(dependencies),
    sourcemap: true,
    metafile: true,
  });
  writeFileSync("dist/renderer-version.json", JSON.stringify(rendererVersion(metafile, WORKER)));
  return Object.keys(metafile.inputs);
}
