// What scripts and programs rely on. Each release adds its lines to the files in promised/.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { COMMON_OPTIONS } from "../src/cli/program.js";
import * as library from "../src/index.js";
import { ALL_COMMANDS } from "./support/commands.js";

test("the library's exports are as promised", () => {
  const text = ["index", "core"].map((name) => readFileSync(`src/${name}.ts`, "utf8")).join();
  const types = [...text.matchAll(/export (type )?\{(.*?)\}/gs)].flatMap(([, onlyTypes, list]) =>
    list
      .split(",")
      .map((item) => item.trim())
      .filter((item) => item && (onlyTypes || item.startsWith("type ")))
      .map((item) => `type ${item.split(" ").at(-1)}`),
  );
  const values = Object.entries(library).flatMap(([name, value]) =>
    typeof value === "object" ? Object.keys(value).map((member) => `${name}.${member}`) : [name],
  );
  const promised = readFileSync("test/promised/exports.txt", "utf8").split("\n").filter(Boolean);
  expect([...values, ...types]).toEqual(expect.arrayContaining(promised));
});

/** A flag's names and whether it takes a value, then one line for each word that it knows. */
function factsOf(command, usage, words) {
  const flag = `${command} ${usage.replace(/<.*>/, "<>")}`;
  return [flag, ...words.map((word) => `${flag} ${word}`)];
}

/** An operand may become optional. */
const headOf = (line) => line.trim().replace(/[<[](\S*)[>\]]/g, "$1");

test("the commands and their flags are as promised", () => {
  const offered = [{ name: "(any command)", flags: COMMON_OPTIONS }, ...ALL_COMMANDS].flatMap(
    ({ name, operands = "", flags }) => {
      const head = headOf(`${name} ${operands}`);
      const facts = Object.values(flags).map(({ usage, choices }) =>
        factsOf(head, usage, choices ?? []),
      );
      return [head, ...facts.flat()];
    },
  );
  const blocks = readFileSync("test/promised/flags.txt", "utf8").trim().split("\n\n");
  const promised = blocks.flatMap((block) => {
    const [first, ...flags] = block.split("\n  ");
    const head = headOf(first);
    const wordsOf = (usage) => usage.match(/<(.+)>/)?.[1].split("|") ?? [];
    return [head, ...flags.flatMap((usage) => factsOf(head, usage, wordsOf(usage)))];
  });
  expect(promised.filter((fact) => !offered.includes(fact))).toEqual([]);
});
