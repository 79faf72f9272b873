// npm's `prepare` step: builds the package. Plain JavaScript, since esbuild may not be installed yet.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

// For `npm install git+…`, npm clones the repository into its cache, runs an inner `npm install`
// there, runs this step again, and packs the result. Building once is enough.
const inNpmsClone = /[\\/]_cacache[\\/]tmp[\\/]git-clone/.test(process.cwd());
if (inNpmsClone && process.env._PACOTE_NO_PREPARE_) process.exit();

// With -g the inner install is global too (https://github.com/npm/cli/issues/8440). It installs no
// dependencies, and puts a link to the clone, soon deleted, where the package is to be unpacked.
// Having `bundleDependencies` makes npm unpack the package before its dependencies, so nothing
// else is being written there meanwhile.
if (inNpmsClone) {
  const { name } = JSON.parse(readFileSync("package.json", "utf8"));
  const place = join(execSync("npm root --global", { encoding: "utf8" }).trim(), name);
  if (existsSync(place) && realpathSync(place) === realpathSync(".")) {
    unlinkSync(place);
    mkdirSync(place);
  }
}

const here = "--global=false --location=project --prefix=.";
if (!existsSync("node_modules/assemblyscript"))
  execSync(`npm ci ${here} --include=dev --include=optional --ignore-scripts`, {
    stdio: "inherit",
  });
execSync(`npm run build ${here}`, { stdio: "inherit" });
