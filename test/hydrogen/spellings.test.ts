import { expect, test } from "vitest";
import { orbital } from "../../src/hydrogen/orbital.js";
import { parseState, STATE_DEFAULTS } from "../../src/hydrogen/parse-state.js";
import { stateText } from "../../src/hydrogen/state-text.js";
import { hyperfineLine } from "../../src/library/spectrum.js";
import { parseState as parseInLibrary } from "../../src/library/states.js";
import { search } from "../../src/site/hydrogen/search.js";

const read = (text, form = "complex") => stateText(parseState(text, { ...STATE_DEFAULTS, form }));

test.each([
  [
    "(2,1,0)",
    ["2p0", "|2,1,0>", "|2 1 0⟩", "psi_210", "Ψ₂₁₀", "n=2,l=1,m=0", "m_l = 0, n = 2, ℓ = 1"],
  ],
  [
    "(2,1,-1)",
    [
      "2p-1",
      "2p₋₁",
      "2p_{-1}",
      "p-1",
      "$\\psi_{21-1}$",
      "\\left|2,1,-1\\right\\rangle",
      "[2,1,-1]",
      "n2l1m-1",
    ],
  ],
  ["(3,2,2)", ["3d+2", "3d2", "3d(+2)", "psi(3,2,2)"]],
  ["3dxz", ["3dzx", "3d(xz)", "3d xz", "3d<sub>xz</sub>", "\\ket{3d_{xz}}"]],
  ["3dz2", ["dz2", "3d3z2-r2", "3d_{3z^2 - r^2}"]],
  ["3dx2-y2", ["3dx2y2", "3dx2_y2"]],
  ["3dxy", ["$3d_{xy}$", "$3\\mathrm{d}_{xy}$"]],
  ["4fx(x2-3y2)", ["fx3-3xy2"]],
  ["5g0", ["5g0", "g0"]],
  ["sp3d2", ["d2sp3", "d²sp³"]],
])("%s is read as people and programs write it", (usual, spellings) => {
  for (const text of spellings) expect(read(text), text).toBe(usual);
});

test("a number for m follows --real, and sums keep their meaning", () => {
  expect(read("2p-1", "real")).toBe("2py");
  expect(read("0.6|100> + 0.8|2p+1>")).toBe(read("0.6*(1,0,0) + 0.8*(2,1,1)"));
  expect(read("2px-21y0")).toBe(read("2px - real(21,19,0)"));
  expect(read("(7i-1)*1s+2s")).toBe(read("(-1+7*i)*1s+2s"));
});

test.each([
  ["2p3/2", "value of j"],
  ["2p1/2", "value of j"],
  ["3d²", "counts electrons"],
  ["2p-1+2s", "2p_-1 or (2,1,-1)"],
  ["2p+1*2s", "is a subshell"],
  ["3dy2-x2", "no such orbital"],
  ["4fx3", "no such orbital"],
  ["3sp3", "made of shell 2"],
  ["n=2,l=1", "m is missing"],
  ["psi_1010", "with commas"],
])("%s is not taken for another orbital", (text, reason) => {
  expect(() => parseState(text)).toThrow(reason);
});

test("the site's search reads the same names", () => {
  const plates = [3, 4].flatMap((n) =>
    [-1, 1].map((m) => ({ kind: "3d-real", orbital: orbital(n, 2, m, "real") })),
  );
  expect(search(plates, "dzx")).toEqual([plates[1], plates[3]]);
  for (const query of ["4d-1", "|4,2,-1>", "psi_42-1", "$4d_{yz}$"])
    expect(search(plates, query), query).toEqual([plates[2]]);
});

test("helium is a reduced mass, leaves the charge alone, and has no hyperfine line", () => {
  expect(parseInLibrary("1s", { reducedMass: "helium" })).toMatchObject({
    charge: 1,
    reducedMass: expect.closeTo(0.999863, 6),
  });
  expect(() => hyperfineLine({ reducedMass: "helium" })).toThrow("no spin");
});
