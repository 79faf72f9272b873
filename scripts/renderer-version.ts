import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Metafile } from "esbuild";

const sha256 = (text: string): string => createHash("sha256").update(text).digest("hex");

/**
 * A digest of every file that `entry` imports, however indirectly, kernels and bundled packages
 * included. Paths and line endings are left out, so every build of one source gives the same.
 */
export function rendererVersion({ inputs }: Metafile, entry: string): string {
  const files = new Set([entry]);
  for (const file of files)
    for (const { path, external } of inputs[file].imports) if (!external) files.add(path);
  const digests = [...files].map((file) => sha256(readFileSync(file, "utf8").replaceAll("\r", "")));
  return sha256(digests.sort().join()).slice(0, 16);
}
