// What scripts and programs rely on. After a change that is meant: npx vitest run test/interface -u
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { COMMON_OPTIONS } from "../src/cli/program.js";
import * as library from "../src/index.js";
import { ALL_COMMANDS } from "./support/commands.js";

test("the library's exports are as promised", async () => {
  const types = [
    ...readFileSync("src/index.ts", "utf8").matchAll(/export (type )?\{(.*?)\}/gs),
  ].flatMap(([, onlyTypes, list]) =>
    list
      .split(",")
      .map((item) => item.trim())
      .filter((item) => item && (onlyTypes || item.startsWith("type ")))
      .map((item) => `type ${item.split(" ").at(-1)}`),
  );
  const values = Object.entries(library).flatMap(([name, value]) =>
    typeof value === "object" ? Object.keys(value).map((member) => `${name}.${member}`) : [name],
  );
  const lines = [...values.sort(), ...types.sort()];
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("promised/exports.txt");
});

/** A flag's names, whether it takes a value, and the words that it knows. Help texts are free to change. */
const promiseOf = ({ usage, choices = [] }) =>
  usage.replace(/<.*>/, `<${choices.toSorted().join("|")}>`);

test("the commands and their flags are as promised", async () => {
  const blocks = [{ name: "(any command)", flags: COMMON_OPTIONS }, ...ALL_COMMANDS].map(
    ({ name, operands = "", flags }) =>
      [`${name} ${operands}`.trim(), ...Object.values(flags).map(promiseOf).sort()].join("\n  "),
  );
  await expect(`${blocks.sort().join("\n\n")}\n`).toMatchFileSnapshot("promised/flags.txt");
});
