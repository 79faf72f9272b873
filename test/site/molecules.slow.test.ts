import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { renderTiny, TINY } from "../support/atlas.js";
import { inBrowser } from "../support/browser.js";
import { runOrbitals, scratchFolder } from "../support/cli.js";
import { MOLECULES, madeUpWavefunction, moldenText, referenceText } from "../support/molecules.js";
import {
  click,
  coloursAt,
  fileUrl,
  fitsEverywhere,
  link,
  loaded,
  open,
  press,
  sharedSite,
  text,
  tiles,
} from "../support/site.js";

const EV = 27.211386;

/** The site is made when the files are gone. */
const atlas = sharedSite(async (home) => {
  const [jobs, folder] = [join(home, "jobs"), join(home, "mos")];
  mkdirSync(jobs);
  const files = {
    "cation.molden.gz": "psi4_water_cation_cart.molden.gz",
    "water.molden.gz": "psi4_water_pure.molden.gz",
    "silicon.cube.gz": "qe_silicon_density.cube.gz",
  };
  for (const [name, from] of Object.entries(files)) cpSync(join(MOLECULES, from), join(jobs, name));
  await renderTiny(folder, `${jobs}/cation.molden.gz ${jobs}/water.molden.gz --mo homo-1..lumo`);
  await renderTiny(folder, `${jobs}/cation.molden.gz --density spin`);
  await renderTiny(folder, `${jobs}/silicon.cube.gz`);
  rmSync(jobs, { recursive: true });
  await runOrbitals(`site ${folder} -j 1`);
  return folder;
});

/** In eV, as the file lists them. */
const energiesIn = (name, spin) =>
  [...referenceText(name).matchAll(/Ene=\s*(\S+)\s+Spin=\s*(\w+)/g)]
    .filter((match) => match[2] === spin)
    .map((match) => EV * Number(match[1]));

const stems = async (page) => (await tiles(page)).map((id) => id.replace("surface_", "")).join(" ");

fitsEverywhere(atlas, ["", "?surface_cation_004b", "?surface_silicon_001"]);

inBrowser(
  "orbitals stand by energy, alpha beside beta, on the two sides of their gap",
  async () => {
    const { page } = await open(fileUrl(await atlas()));
    expect(await stems(page)).toBe(
      "cation_006 cation_005b cation_005 cation_004b cation_004 cation_003b cation_spin-density water_006 water_005 water_004 silicon_001",
    );
    const [lumo, gap, alpha, beta] = await Promise.all(
      [
        "#surface_cation_006",
        "#molecule-1 .gap",
        "#surface_cation_005",
        "#surface_cation_004b",
      ].map((part) => page.locator(part).boundingBox()),
    );
    expect([lumo.y < gap.y, gap.y < alpha.y, alpha.y === beta.y, alpha.x < beta.x]).not.toContain(
      false,
    );
    // The cation has five alpha electrons and four beta ones.
    const [a, b] = ["Alpha", "Beta"].map((spin) =>
      energiesIn("psi4_water_cation_cart.molden", spin),
    );
    expect(await text(page, "#molecule-1 .gap")).toBe(
      `HOMO–LUMO gap ${(a[5] - a[4]).toFixed(2)} eV (α), ${(b[4] - b[3]).toFixed(2)} eV (β)`,
    );
  },
);

inBrowser("the levels lie to scale, and a click on one opens its orbital", async () => {
  const { page } = await open(fileUrl(await atlas()));
  const level = (stem, within = "#table") => `${within} .ladder a[href$='${stem}'] rect`;
  const heights = [];
  for (const number of [4, 5, 6]) {
    const { y, height } = await page
      .locator(level(`water_00${number}`))
      .first()
      .boundingBox();
    heights.push(y + height / 2);
  }
  const energies = energiesIn("psi4_water_pure.molden", "Alpha").slice(3, 6);
  const share = ([low, middle, high]) => (middle - low) / (high - low);
  expect(heights[0]).toBeGreaterThan(heights[2]);
  expect(share(heights)).toBeCloseTo(share(energies), 2);
  await click(page, level("water_005"));
  expect(await text(page, "#name")).toBe("HOMO");
  expect(await text(page, "#facts")).toContain(`−${(-energies[1]).toFixed(2)} eV`);
  await click(page, `${level("water_006", "dialog")} >> nth=1`);
  expect([await link(page), await text(page, "#name")]).toEqual(["?surface_water_006", "LUMO"]);
  await press(page, "ArrowDown", "ArrowDown", "ArrowDown");
  expect(await text(page, "#name")).toBe("HOMO−1");
});

inBrowser("a search takes labels, numbers, spins, names and formulas", async () => {
  const { page } = await open(fileUrl(await atlas()));
  for (const [query, expected] of [
    ["HOMO", "cation_005 cation_004b water_005"],
    ["homo − 1 beta", "cation_003b"],
    ["water lumo", "water_006"],
    ["orbital 6", "cation_006 water_006"],
    ["Si2", "silicon_001"],
    ["spin density", "cation_spin-density"],
    ["lumo+1", ""],
  ]) {
    await page.fill("#search", query);
    await loaded(page);
    expect(await stems(page), query).toBe(expected);
  }
});

for (const stem of ["water_005", "cation_spin-density", "silicon_001"])
  inBrowser(`without its file, ${stem} is drawn for a light page and turns in 3D`, async () => {
    const { page } = await open(`${fileUrl(await atlas())}?surface_${stem}`, {
      colorScheme: "light",
    });
    const places = Array.from({ length: 81 }, (_, i) => [
      0.3 + (i % 9) / 20,
      0.3 + Math.floor(i / 9) / 20,
    ]);
    const [corner, ...middle] = await coloursAt(page, [0.002, 0.998], ...places);
    expect(await page.getAttribute("#picture img", "class")).toBe("drawn");
    expect(corner).toEqual([255, 255, 255]);
    expect(middle.some(([red, , blue]) => blue > red + 60)).toBe(true);
    await page.click("#turn");
    await page.waitForSelector("#viewer[aria-busy=false]");
    expect([await page.isVisible("#viewer canvas"), await text(page, "#viewer-status")]).toEqual([
      true,
      "",
    ]);
  });

inBrowser("natural orbitals go by occupation, and markup from their file stays text", async () => {
  const [home, name, symmetry] = [scratchFolder(), `<u>é&"#?%20'`, "</script><u>"];
  const { orbitals, ...basis } = madeUpWavefunction(1, true, 3);
  const natural = [0.3, 1.98, 1.72].map((occupation, i) => ({
    ...orbitals[i],
    energy: 0,
    occupation,
  }));
  const [file, folder] = [join(home, `${name}.molden`), join(home, "mos")];
  const contents = moldenText({ ...basis, orbitals: natural }, "standard", symmetry);
  writeFileSync(file, contents.replaceAll("Sym= A", `Sym= ${symmetry}`));
  await runOrbitals(["render", file, "--mo", "1..3", ...TINY.split(" "), "-o", folder]);
  await runOrbitals(`site ${folder} -j 1`);
  const { page } = await open(fileUrl(folder));
  expect(await page.locator(".tile small").allTextContents()).toEqual([
    "occ. 1.98",
    "occ. 1.72",
    "occ. 0.3",
  ]);
  expect(await text(page, "#table")).not.toMatch(/eV|gap/);
  expect(await text(page, "#table h2")).toContain(name);
  await click(page, "#table .tile");
  await page.reload();
  await loaded(page);
  expect(await page.getAttribute("#picture img", "class")).toBe("drawn");
  expect(await page.title()).toContain(name);
  expect(await text(page, "#facts")).toContain(symmetry);
  expect(await page.locator("u").count()).toBe(0);
});
