import { expect, test } from "vitest";
import { findBonds } from "../../src/chemistry/bonds.js";
import { referenceMolecule } from "../support/molecules.js";

const carbon = (angstroms, ghost = false) => ({
  element: 6,
  charge: 6,
  ghost,
  position: angstroms.map((x) => x / 0.529177),
});

test("HSOH is a chain", async () => {
  const { atoms } = await referenceMolecule("xtb_hsoh.molden");
  expect(findBonds(atoms).join(" ")).toBe("0,1 0,2 2,3");
});

test("a cubic block of 1,728 atoms has a bond along each edge", () => {
  const atoms = Array.from({ length: 12 ** 3 }, (_, i) =>
    carbon([i % 12, Math.floor(i / 12) % 12, Math.floor(i / 144)].map((n) => 1.5 * n - 7)),
  );
  expect(findBonds(atoms)).toHaveLength(3 * 11 * 144);
});

test("ghosts, far atoms and atoms in one place are not bonded", () => {
  const count = (x, ghost) => findBonds([carbon([0, 0, 0]), carbon([x, 0, 0], ghost)]).length;
  expect([count(1.91), count(1.93), count(0.3), count(1.5, true)]).toEqual([1, 0, 0, 0]);
});
