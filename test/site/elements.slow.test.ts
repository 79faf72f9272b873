import { expect } from "vitest";
import { renderTiny } from "../support/atlas.js";
import { inBrowser } from "../support/browser.js";
import { scratchFolder } from "../support/cli.js";
import {
  click,
  fileUrl,
  fitsEverywhere,
  focused,
  link,
  loaded,
  open,
  PHONE,
  press,
  sharedSite,
  siteOf,
  text,
  tiles,
} from "../support/site.js";

const table = sharedSite((home) => siteOf(home, "--element H..Ar,Ca,Fe,Fe2+,Ce --kinds surface"));

fitsEverywhere(table, ["", "?Fe", "?Ce"]);

inBrowser(
  "the elements stand where the periodic table has them, and at true sizes shrink along a row",
  async () => {
    const { page } = await open(fileUrl(await table()));
    const box = (id, part = "") => page.locator(`#surface_${id} ${part}`).boundingBox();
    const [H, He, Li, B, Ne, Ca, Fe, Ce] = await Promise.all(
      "H_1_0_0 He_1_0_0 Li_2_0_0 B_2_1_0 Ne_2_1_0 Ca_4_0_0 Fe_3_2_0 Ce_4_3_0"
        .split(" ")
        .map((id) => box(id)),
    );
    const group = ({ x }) => 1 + Math.round((17 * (x - H.x)) / (He.x - H.x));
    const period = ({ y }) => 1 + Math.round((y - H.y) / (Li.y - H.y));
    expect([Li, B, Ne, Ca, Fe].map(group)).toEqual([1, 13, 18, 2, 8]);
    expect([He, B, Ca, Fe, Ce].map(period)).toEqual([1, 2, 4, 4, 8]);
    await page.check("#true-sizes");
    const widths = [];
    for (const symbol of ["B", "C", "N", "O", "F", "Ne"])
      widths.push((await box(`${symbol}_2_1_0`, "img")).width);
    expect(widths).toEqual(widths.toSorted((a, b) => b - a));
    expect(widths[0]).toBeGreaterThan(2 * widths[5]);
  },
);

inBrowser("iron opens with its configuration, levels, radial curves and orbitals", async () => {
  const { page } = await open(`${fileUrl(await table())}?Fe`);
  expect(await text(page, "#name")).toBe("Fe 3dz²");
  // NIST's atomic reference data, LDA.
  for (const fact of ["[Ar] 3d6 4s2", "−0.295 hartree", "−1261.093 hartree"])
    expect(await text(page, "#facts")).toContain(fact);
  expect(await page.locator(".level path").count()).toBe(26);
  expect(await page.locator(".curve g text").allTextContents()).toEqual(["4s", "3d"]);
  expect(await page.locator("#siblings .tile").count()).toBe(6);
  await click(page, "a.level >> text=/^4s$/");
  expect(await link(page)).toBe("?surface_Fe_4_0_0");
  expect(await text(page, "#facts")).toContain("3 spheres");
  await click(page, ".ions a:has(sup)");
  expect(await text(page, "#facts dd")).toBe("[Ar] 3d6 ");
  expect(await page.locator(".level path").count()).toBe(24);
  await press(page, "Escape");
  expect(await focused(page)).toBe("surface_Fe_3_2_0");
});

inBrowser("a search takes symbols, numbers, other spellings and subshells", async () => {
  const { page } = await open(fileUrl(await table()));
  for (const [query, subjects, first] of [
    ["Fe", "Fe_3_2 Fe_4_0 Fe2+_3_2", "Fe_3_2_0"],
    ["26", "Fe_3_2 Fe_4_0 Fe2+_3_2", "Fe_3_2_0"],
    ["aluminum", "Al_3_0 Al_3_1", "Al_3_1_0"],
    ["sulphur", "S_3_0 S_3_1", "S_3_1_0"],
    ["S", "S_3_0 S_3_1", "S_3_1_0"],
    ["iron 4s", "Fe_4_0", "Fe_4_0_0"],
    ["d orbitals", "Fe_3_2 Fe2+_3_2 Ce_5_2", "Fe_3_2_-2"],
  ]) {
    await page.fill("#search", query);
    const found = new Set((await tiles(page)).map((id) => id.split("_").slice(1, 4).join("_")));
    expect([...found].join(" "), query).toBe(subjects);
    await page.press("#search", "Enter");
    expect(await link(page), query).toBe(`?surface_${first}`);
    await loaded(page);
    await press(page, "Escape");
  }
});

inBrowser("on a phone, the small table leads to an element", async () => {
  const { page } = await open(fileUrl(await table()), PHONE);
  await click(page, ".symbols [title=Sulfur]");
  expect(await text(page, "#name")).toBe("S 3pz");
});

inBrowser("an atlas of hydrogen and of elements has a switch between the two", async () => {
  const folder = scratchFolder();
  await renderTiny(folder, "1s --kinds cross");
  const { page } = await open(fileUrl(await siteOf(folder, "--element Li+ --kinds radial")));
  expect(await tiles(page)).toEqual(["cross_1_0_0"]);
  await click(page, ".sections >> text=Elements");
  expect(await tiles(page)).toEqual(["radial_Li+_1_0"]);
  await click(page, "#table .tile");
  await page.reload();
  await loaded(page);
  expect(await text(page, "#name")).toContain("Li+ 1s");
});
