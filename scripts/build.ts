// Bundled before it is run: tsx would spend a quarter of a minute rewriting the AssemblyScript compiler.
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { buildBundle } from "./build-bundle.js";
import { buildKernels } from "./build-kernels.js";
import { buildSite } from "./build-site.js";
import { thirdPartyLicences } from "./third-party-licences.js";

await buildKernels();
rmSync("dist", { recursive: true, force: true });
const bundled = [...(await buildBundle()), ...(await buildSite())];
writeFileSync("dist/THIRD-PARTY-LICENCES.txt", thirdPartyLicences(bundled));
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  stdio: "inherit",
});
