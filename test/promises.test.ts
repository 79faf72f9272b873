// What a release offers stays. These lists may grow: `npm test -- --update` rewrites them.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { COMMON_FLAGS } from "../src/cli/program.js";
import * as library from "../src/index.js";
import { ALL_COMMANDS } from "./support/commands.js";

const asLines = (lines) => `${lines.sort().join("\n")}\n`;

const flagLines = (path, flags) =>
  Object.values(flags).map(({ usage, choices = [] }) =>
    `${path} ${usage} ${choices.join()}`.trim(),
  );

test("the commands, their flags and the flags' choices are those promised", async () => {
  const lines = ALL_COMMANDS.flatMap(({ name, operands = "", flags }) => [
    `orbitals ${name} ${operands}`.trim(),
    ...flagLines(`orbitals ${name}`, flags),
  ]);
  await expect(asLines([...flagLines("orbitals", COMMON_FLAGS), ...lines])).toMatchFileSnapshot(
    "snapshots/flags.txt",
  );
});

test("the library's values and types are those promised", async () => {
  const values = Object.entries(library).flatMap(([name, value]) =>
    typeof value === "object" ? Object.keys(value).map((key) => `${name}.${key}`) : name,
  );
  // Types leave nothing at run time, so they are read from the source.
  const lists = readFileSync("src/index.ts", "utf8").matchAll(/export (type )?\{([^}]*)\}/g);
  const types = [...lists].flatMap(([, allTypes, names]) =>
    names
      .split(",")
      .map((name) => name.trim())
      .filter((name) => name && (allTypes || name.startsWith("type ")))
      .map((name) => `type ${name.split(" ").at(-1)}`),
  );
  await expect(asLines([...values, ...types])).toMatchFileSnapshot("snapshots/exports.txt");
});
