import { expect, test } from "vitest";
import { ATLAS_OPTIONS } from "../../../src/atlas/options.js";
import { planOrder } from "../../../src/atlas/order.js";
import { sizedPosters } from "../../../src/atlas/sheets/poster.js";
import { pictureOf } from "../../../src/atlas/store/read-atlas.js";
import { readOptions } from "../../../src/options/option.js";
import { drawPicture } from "../../../src/pictures/picture.js";
import { plainText, textFaults, textsOf } from "../../support/figure.js";
import { smallMolden, writeJobs } from "../../support/jobs.js";
import { MOLECULES, madeUpWavefunction, moldenText } from "../../support/molecules.js";

const CATION = `${MOLECULES}/psi4_water_cation_cart.molden.gz`;
const HSOH = `${MOLECULES}/xtb_hsoh.molden.gz`;

/** The figures of a PDF's pages, with coarse pictures. */
async function pagesOf(files, flags, title?) {
  const values = readOptions(ATLAS_OPTIONS, { grid: 16, output: "unwritten", ...flags });
  const { pictures } = await planOrder(files, values);
  const pages = [];
  for (const { cells, fit, figure } of await sizedPosters(pictures, { dpi: 72, title }, true)) {
    const drawings = [];
    for (const cell of cells) {
      const { legend, ...drawing } = await drawPicture(fit(cell, await pictureOf("", cell.entry)));
      drawings.push({ ...drawing, legend: legend?.() });
    }
    pages.push(figure(drawings));
  }
  return pages;
}

const wordsOn = (page) => textsOf(page).map(plainText);

function placeOf(page, start) {
  const found = textsOf(page).filter((mark) => plainText(mark).startsWith(start));
  expect(found, start).toHaveLength(1);
  return { x: found[0].at[0], y: found[0].at[1] };
}

test("alpha stands beside beta, energy rises up the page, and the gap lies between", async () => {
  const [page] = await pagesOf([CATION], { mo: "homo-3..lumo+1" });
  const gap = placeOf(page, "HOMO–LUMO gap 24.76 eV (α), 19.50 eV (β)");
  const heights = ["LUMO", "HOMO", "HOMO−2"].map((label) => {
    const [alpha, beta] = ["α", "β"].map((spin) => placeOf(page, `${label} ${spin}`));
    expect(beta.y).toBe(alpha.y);
    expect(beta.x).toBeGreaterThan(alpha.x);
    return alpha.y;
  });
  const downwards = heights.toSpliced(1, 0, gap.y);
  expect(downwards).toEqual(downwards.toSorted((a, b) => a - b));
  expect(wordsOn(page)).toContain("−29.46 eV · occ. 1 · ±0.1");
  expect(textFaults(page)).toEqual([]);
});

test("the level diagram has each level at its energy, with its electrons", async () => {
  const [page] = await pagesOf([HSOH], { mo: "homo,lumo" });
  const rungs = page.marks
    .filter(({ lineWidth }) => lineWidth === 0.7)
    .map(({ lines }) => lines[0][0][1]);
  const [low, high] = ["−10", "−8"].map((tick) =>
    textsOf(page).find((mark) => plainText(mark) === tick),
  );
  const energyAt = (y) => -10 + (2 * (low.at[1] - 0.37 * low.size - y)) / (low.at[1] - high.at[1]);
  expect(rungs.map(energyAt)).toEqual([expect.closeTo(-10.2502, 3), expect.closeTo(-6.7291, 3)]);
  const arrows = page.marks.filter(({ lineWidth }) => lineWidth === 0.3);
  expect(arrows.map(({ lines }) => lines.length)).toEqual([2, 0]);
});

test("natural orbitals go by falling occupation, with no energy and no gap", async () => {
  const { orbitals, ...basis } = madeUpWavefunction(1, true);
  const occupations = [1.9, 1.99, 1.4, 0.6, 0.01, 0.1];
  const natural = orbitals.map((each, i) => ({ ...each, energy: 0, occupation: occupations[i] }));
  const [page] = await pagesOf(
    writeJobs({ "cas.molden": moldenText({ ...basis, orbitals: natural }) }),
    { mo: "all" },
  );
  const shown = wordsOn(page).flatMap((text) => /^occ\. ([\d.]+)/.exec(text)?.[1] ?? []);
  expect(shown.map(Number)).toEqual([1.99, 1.9, 1.4, 0.6, 0.1, 0.01]);
  expect(wordsOn(page).join()).not.toMatch(/eV|gap/);
  expect(textFaults(page)).toEqual([]);
});

test("many files share numbered pages of A4, and long names stay clear", async () => {
  const names = ["job10", "job2", `<b>&${"long ".repeat(40)}`];
  const files = writeJobs(
    Object.fromEntries(names.map((name) => [`${name}.molden`, smallMolden()])),
  );
  const pages = await pagesOf(files, { mo: "homo-1..lumo+1" }, "Figure S1");
  expect(
    pages.map((page) => wordsOn(page).filter((text) => /^(job|\d \/)|long/.test(text))),
  ).toEqual([
    [expect.stringContaining("long long"), "job2", "1 / 2"],
    ["job10", "2 / 2"],
  ]);
  for (const figure of pages) {
    expect(figure.page.height / figure.page.width).toBeCloseTo(297 / 210, 2);
    expect(textFaults(figure)).toEqual([]);
  }
});

test("a slice in another plane than the rest gets a footnote", async () => {
  const [page] = await pagesOf(["examples/pyridine.molden"], {
    mo: "homo-2..homo",
    kinds: "cross",
  });
  // Pyridine's HOMO−2 is the lone pair, and the two above it are π orbitals.
  expect(wordsOn(page).filter((text) => /^HOMO.* a$/.test(text))).toEqual([
    expect.stringContaining("HOMO−2"),
  ]);
  expect(wordsOn(page).filter((text) => text.includes("Probability density"))).toEqual([
    expect.stringMatching(/^a (?!.*above)/),
    expect.stringContaining("above"),
  ]);
  expect(textFaults(page)).toEqual([]);
});
