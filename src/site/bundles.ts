import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** What scripts/build-site.ts makes for browsers. */
export type BundleName =
  `${"table" | "typesetter" | "painter" | "viewer" | "alone"}.js` | `${"site" | "alone"}.css`;

export const readBundle = (name: BundleName): string =>
  readFileSync(createRequire(import.meta.url).resolve(`#browser/${name}`), "utf8");
