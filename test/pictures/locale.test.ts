import { expect, test } from "vitest";
import { spawnOrbitals } from "../support/cli.js";

test("a Cyrillic title is the same in a Serbian locale", () => {
  const words = "slice 1s --size 400x300 --title бгдпт -o -".split(" ");
  const [plain, serbian] = ["C", "sr_RS.UTF-8"].map(
    (name) =>
      spawnOrbitals(words, { env: { ...process.env, LANG: name, LC_ALL: name }, encoding: "hex" })
        .stdout,
  );
  expect(plain).toMatch(/^89504e47/);
  expect(serbian === plain).toBe(true);
});
