#!/usr/bin/env node
// CommonJS, by the package.json beside it: starting Node's module loader takes a tenth of a short command.
const COMMAND = "../dist/cli.cjs";

function isBuilt() {
  try {
    return Boolean(require.resolve(COMMAND));
  } catch {
    return false;
  }
}

if (isBuilt()) {
  // The bundle is minified, since most of a short command's time goes on parsing it.
  if (process.argv.includes("--debug")) process.setSourceMapsEnabled(true);
  require(COMMAND);
} else {
  // npm 12, and any npm with --ignore-scripts, installs a clone or a git URL without building it.
  const root = require("node:path").dirname(require.resolve("../package.json"));
  const fix = require("node:fs").existsSync(`${root}/scripts/prepare.js`)
    ? `run "npm run prepare" in ${root}`
    : 'run "npm ci && npm pack" in a clone, and install the tarball that it makes';
  process.stderr.write(`orbitals: npm installed this copy without building it: ${fix}\n`);
  process.exitCode = 1;
}
