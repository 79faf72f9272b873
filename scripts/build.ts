import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { buildBundle } from "./build-bundle.js";
import { buildKernels } from "./build-kernels.js";
import { thirdPartyLicences } from "./third-party-licences.js";

await buildKernels();
rmSync("dist", { recursive: true, force: true });
const bundled = await buildBundle();
writeFileSync("dist/THIRD-PARTY-LICENCES.txt", thirdPartyLicences(bundled));
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  stdio: "inherit",
});
