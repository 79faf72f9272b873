import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect } from "vitest";
import { renderTiny } from "../support/atlas.js";
import { accessibilityFaults, inBrowser, serve, visit } from "../support/browser.js";
import { runOrbitals, scratchFolder } from "../support/cli.js";

const home = mkdtempSync(join(tmpdir(), "orbitals-"));
afterAll(() => rmSync(home, { recursive: true }));

async function siteOf(folder, selection, ...flags) {
  await renderTiny(folder, selection);
  await runOrbitals(["site", folder, "-j", "1", ...flags]);
  return folder;
}

let made: Promise<string> | undefined;
const threeShells = () =>
  (made ??= siteOf(home, "--nmax 3 --kinds cross,3d-real,3d-complex,radial"));

const fileUrl = (folder) => pathToFileURL(join(folder, "index.html")).href;
const PLACES = { "a sub-path": async (folder) => (await serve(folder)).url, "file://": fileUrl };

const text = async (page, selector) => (await page.textContent(selector)).replace(/\s+/g, " ");
const link = (page) => page.evaluate(() => location.search);
const focused = (page) => page.evaluate(() => document.activeElement.id);
const tiles = (page) => page.$$eval(".tile", (all) => all.map(({ id }) => id));

/** Leaving a picture that is still loading would cancel its request. */
const loaded = (page) =>
  page.evaluate(() => Promise.all([...document.images].map((image) => image.decode())));

async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await loaded(page);
  }
}

async function open(url, options) {
  const visited = await visit(url, options);
  await loaded(visited.page);
  return visited;
}

describe.each(Object.keys(PLACES))("from %s", (place) => {
  const address = async () => PLACES[place](await threeShells());

  inBrowser("a link opens its orbital, with its facts, formula, curve and download", async () => {
    const { page } = await open(`${await address()}?3d-real_3_1_-1`);
    expect(await text(page, "#name")).toBe("3py");
    const facts = await text(page, "#facts");
    // −13.606 eV / 9; ⟨r⟩ = (3n² − l(l + 1)) / 2; R₃₁ ∝ r (6 − r).
    for (const fact of [
      "−1.512 eV",
      "12.5 a0",
      "1 sphere at 6 a0",
      "1 plane",
      "aluminium to argon",
    ])
      expect(facts).toContain(fact);
    await page.waitForSelector("#formula .katex");
    expect(await text(page, "#formula")).toContain("(6−σ)");
    expect(await page.locator(".curve circle").count()).toBe(1);
    expect(await page.getAttribute("#picture img", "alt")).toContain("real orbital 3p y");
    expect(await text(page, "#command")).toMatch(/^orbitals cloud 3py /);
    expect(await page.getAttribute("#download", "href")).toBe("3d-real/3_1_-1.png");
  });

  inBrowser("the switch changes the kind, and Back and Forward retrace the way", async () => {
    const { page } = await open(await address());
    expect(await tiles(page)).toHaveLength(1 + 4 + 9);
    await page.click("header >> text=Cross-section");
    await loaded(page);
    await page.click("#cross_2_1_1");
    await loaded(page);
    await page.click("dialog >> text=Complex");
    await loaded(page);
    expect(await link(page)).toBe("?3d-complex_2_1_1");
    await page.goBack();
    await loaded(page);
    expect([await link(page), await page.isVisible("dialog")]).toEqual(["?cross", false]);
    await page.goForward();
    await loaded(page);
    expect(await text(page, "#name")).toBe("2p m = +1");
  });

  inBrowser("a search finds 3dxy from any kind, and Enter opens it", async () => {
    const { page } = await open(`${await address()}?cross`);
    await press(page, "/", ..."3dxy");
    expect(await tiles(page)).toEqual(["3d-real_3_2_-2"]);
    await press(page, "Enter");
    expect(await link(page)).toBe("?3d-real_3_2_-2");
    await press(page, "Escape");
    await page.fill("#search", "9z");
    expect(await text(page, "#status")).toContain("Nothing here is called 9z");
  });

  inBrowser("the keys move over the table, and between open orbitals", async () => {
    const { page } = await open(await address());
    await press(page, "ArrowRight", "ArrowDown", "ArrowRight", "ArrowRight");
    expect(await focused(page)).toBe("3d-real_2_1_0");
    await press(page, "Enter", "ArrowDown", "ArrowLeft");
    expect(await link(page)).toBe("?3d-real_3_1_-1");
    await press(page, "k", "Escape");
    expect([await page.isVisible("dialog"), await focused(page)]).toEqual([
      false,
      "3d-complex_3_1_-1",
    ]);
  });
});

for (const [width, colorScheme] of [
  [1440, "dark"],
  [1440, "light"],
  [390, "dark"],
  [390, "light"],
]) {
  inBrowser(
    `${width} pixels wide and ${colorScheme}, all fits and axe-core finds nothing`,
    async () => {
      const options = { viewport: { width, height: 844 }, colorScheme };
      const { page } = await visit((await serve(await threeShells())).url, options);
      const overflow = (selector) =>
        page.$eval(selector, (box) => box.scrollWidth - box.clientWidth);
      expect(await accessibilityFaults(page)).toEqual([]);
      expect(await overflow("html")).toBe(0);
      await page.click('[id="3d-real_3_2_0"]');
      await page.waitForSelector("#formula .katex");
      expect(await accessibilityFaults(page)).toEqual([]);
      expect(await overflow("#sheet")).toBe(0);
      expect((await page.locator("#picture").boundingBox()).y).toBeGreaterThanOrEqual(0);
    },
  );
}

inBrowser("the theme button overrides the system's theme, also after a reload", async () => {
  const { page } = await open((await serve(await threeShells())).url, { colorScheme: "dark" });
  const background = () => page.$eval("body", (body) => getComputedStyle(body).backgroundColor);
  expect(await background()).toBe("rgb(11, 13, 20)");
  await page.click("#theme");
  await page.reload();
  expect(await background()).toBe("rgb(255, 255, 255)");
});

inBrowser("the download is the atlas's own file", async () => {
  const { page } = await open(`${(await serve(await threeShells())).url}?cross_3_2_1`);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  expect(download.suggestedFilename()).toBe("cross_3_2_1.png");
  expect(readFileSync(await download.path())).toEqual(readFileSync(join(home, "cross/3_2_1.png")));
});

inBrowser(
  "the first view of seven shells weighs under 1.5 MB, with every thumbnail in",
  async () => {
    const server = await serve(await siteOf(scratchFolder(), "--nmax 7 --kinds 3d-real"));
    const { page, requests } = await open(server.url, { viewport: { width: 1440, height: 2400 } });
    expect(await page.locator("img[loading=lazy][src$='.webp']").count()).toBe(140);
    expect(requests.filter((url) => /viewer|typesetter|\.png/.test(url))).toEqual([]);
    expect(server.sent).toBeLessThan(1.5e6);
    const linked = await open(`${server.url}?3d-real_7_2_1`);
    await linked.page.waitForSelector("#formula .katex");
    expect(linked.requests.filter((url) => url.endsWith(".webp"))).toEqual([]);
    await linked.page.keyboard.press("Escape");
    expect(await focused(linked.page)).toBe("3d-real_7_2_1");
  },
);

inBrowser("a partial atlas shows what it has, and names what a link misses", async () => {
  const folder = await siteOf(scratchFolder(), "2pz 5,4,-3 --kinds 3d-real");
  const { page } = await open(`${fileUrl(folder)}?cross_1_0_0`);
  expect(await text(page, "#status")).toBe("This atlas has no picture called cross_1_0_0.");
  expect(await text(page, "header .switch")).toBe("Real");
  expect(await tiles(page)).toEqual(["3d-real_2_1_0", "3d-real_5_4_-3"]);
  await press(page, "ArrowRight", "Enter", "ArrowDown", "ArrowDown", "k");
  expect(await text(page, "#name")).toBe("5g sin 3φ");
});

inBrowser("markup in a title, a link or a search stays text", async () => {
  const title = '</script><b>&"';
  const folder = await siteOf(scratchFolder(), `1s --title ${title}`, "--title", title);
  const { page } = await open(`${fileUrl(folder)}?${encodeURIComponent(title)}`);
  expect([await page.title(), await text(page, "h1")]).toEqual([title, title]);
  expect(await text(page, "#status")).toContain(title);
  await page.click(".tile");
  await loaded(page);
  expect(await text(page, "#command")).toContain(`--title '${title}'`);
  await press(page, "Escape");
  await page.fill("#search", title);
  expect(await text(page, "#status")).toContain(title);
  expect(await page.locator("b").count()).toBe(0);
});
