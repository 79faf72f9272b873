import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";

const { engines } = JSON.parse(readFileSync("package.json", "utf8"));

/** The two ends of what the README promises. */
export const TOOLCHAINS = [
  { node: `${engines.node.replace(">=", "")}.0`, npm: "10" },
  { node: "24", npm: "12" },
];

/** Installs a Node and an npm from the registry, and returns an environment that uses them. */
export function installToolchain({ node, npm }, folder) {
  // The settings that `npm test` exports would tie an install to this checkout.
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/.test(name))),
    npm_config_prefer_offline: "true",
  };
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  // The package `node` fetches this one in an install script, which npm 12 would not run.
  const binary = `node-${process.platform}-${process.arch}`;
  execFileSync("npm", ["install", `${binary}@${node}`, `npm@${npm}`], {
    cwd: folder,
    env,
    stdio: "pipe",
  });
  return { ...env, PATH: [join(folder, "node_modules/.bin"), env.PATH].join(delimiter) };
}
