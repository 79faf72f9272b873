import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { buildBundle } from "./build-bundle.js";
import { buildKernels } from "./build-kernels.js";

await buildKernels();
rmSync("dist", { recursive: true, force: true });
await buildBundle();
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  stdio: "inherit",
});
