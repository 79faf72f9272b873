import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { filesIn } from "../support/atlas.js";
import { inBrowser, serve, visit } from "../support/browser.js";
import { runOrbitals, scratchFolder } from "../support/cli.js";
import {
  coloursAt,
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

const threeShells = sharedSite((home) =>
  siteOf(home, "--nmax 3 --kinds cross,3d-real,3d-complex,radial"),
);

const PLACES = { "a sub-path": async (folder) => (await serve(folder)).url, "file://": fileUrl };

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
    await press(page, "k", "k", "Escape");
    expect([await page.isVisible("dialog"), await focused(page)]).toEqual([
      false,
      "3d-complex_3_1_-1",
    ]);
  });
});

fitsEverywhere(threeShells, ["", "?3d-real_3_2_0", "?cross_3_2_1"]);

inBrowser(
  "an atlas of the default kinds shows real orbitals by sign, without the viewer",
  async () => {
    const { page, requests } = await open(`${fileUrl(await threeShells())}?3d-real_2_1_0`);
    await page.click("dialog >> text=By sign");
    expect(await link(page)).toBe("?sign_2_1_0");
    // 2pz is positive above the nucleus and negative below: blue over orange.
    const [above, below] = await coloursAt(page, [0.5, 0.38], [0.5, 0.7]);
    expect(above[2]).toBeGreaterThan(above[0] + 60);
    expect(below[0]).toBeGreaterThan(below[2] + 60);
    expect(requests.filter((url) => url.includes("viewer"))).toEqual([]);
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    expect(download.suggestedFilename()).toBe("sign_2_1_0.png");
  },
);

inBrowser("the cross-section of a real orbital says that it is of the complex one", async () => {
  const { page } = await open(`${fileUrl(await threeShells())}?3d-real_3_2_1`);
  expect(await page.isVisible("#remark")).toBe(false);
  await page.click("dialog >> text=Cross-section");
  expect(await text(page, "#remark")).toContain(
    "complex orbital with m = +1, not of the real 3dxz",
  );
  await loaded(page);
  await press(page, "ArrowLeft");
  expect([await link(page), await page.isVisible("#remark")]).toEqual(["?cross_3_2_0", false]);
});

inBrowser(
  "the picture is the atlas's own where that suits, and else is drawn to suit",
  async () => {
    const folder = scratchFolder();
    await runOrbitals(`render 2,1,0 --kinds cross --size 1200x900 -j 1 -o ${folder}`);
    await runOrbitals(`site ${folder} -j 1`);
    const url = `${fileUrl(folder)}?cross_2_1_0`;
    const { page } = await open(url, { colorScheme: "dark" });
    expect(await page.getAttribute("#picture img", "src")).toMatch(/^(cross|site)\/.*2_1_0/);
    await page.emulateMedia({ colorScheme: "light" });
    await page.waitForSelector("#picture img.drawn");
    expect(await coloursAt(page, [0.002, 0.998])).toEqual([[255, 255, 255]]);
    // Shrunk to a phone's width, the atlas's text would be under five pixels high.
    const phone = await open(url, { ...PHONE, colorScheme: "dark", deviceScaleFactor: 2 });
    expect(await coloursAt(phone.page, [0.002, 0.998])).toEqual([[11, 13, 20]]);
    expect(await phone.page.$eval("#picture img", (image) => image.naturalWidth)).toBe(2 * 370);
  },
);

inBrowser("a picture too small to read is drawn again, though its theme suits", async () => {
  const url = `${fileUrl(await threeShells())}?cross_2_1_0`;
  const { page } = await open(url, { colorScheme: "dark" });
  expect(await page.$eval("#picture img", (image) => image.naturalWidth)).toBeGreaterThan(800);
});

inBrowser("on a phone, a link jumps to a shell", async () => {
  const { page } = await open(fileUrl(await threeShells()), PHONE);
  await page.click("#jumps >> text=n = 3");
  const [bar, shell] = await Promise.all(
    ["header", "#shell-3 h2"].map((part) => page.locator(part).boundingBox()),
  );
  expect(shell.y).toBeGreaterThanOrEqual(bar.height - 1);
  expect(shell.y).toBeLessThan(bar.height + 40);
});

inBrowser("every address of release 1.0's site opens its picture", async () => {
  const folder = scratchFolder();
  cpSync("test/fixtures/atlas-v1", folder, { recursive: true });
  const files = filesIn(folder).filter((file) => file.includes("/"));
  expect(files).toHaveLength(8);
  // Elements of the same kinds must not take the addresses over.
  await siteOf(folder, "--element He --kinds cross,surface");
  const { page } = await open(fileUrl(folder));
  const opens = async (file, address) => {
    await loaded(page);
    expect(await page.isVisible("#picture img"), address).toBe(true);
    expect(await page.getAttribute("#download", "href"), address).toBe(file);
  };
  // The page reads its address as it does on loading, without starting the painter again.
  const go = (address) =>
    page.evaluate((search) => {
      history.pushState(null, "", search);
      dispatchEvent(new PopStateEvent("popstate"));
    }, `?${address}`);
  for (const file of files) {
    const [kind, stem] = file.split(/[/.]/);
    const id = `${kind}_${stem}`;
    await page.goto(`${fileUrl(folder)}?${id}`);
    await opens(file, id);
    for (const address of [`${id}=&utm_source=mail`, ...(kind === "radial" ? [`${id}_0`] : [])]) {
      await go(kind);
      await loaded(page);
      expect(await tiles(page)).toContain(id);
      await go(address);
      await opens(file, address);
    }
  }
});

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
  expect(readFileSync(await download.path())).toEqual(
    readFileSync(join(await threeShells(), "cross/3_2_1.png")),
  );
});

inBrowser(
  "the first view of seven shells weighs under 1.5 MB, with every thumbnail in",
  async () => {
    const server = await serve(await siteOf(scratchFolder(), "--nmax 7 --kinds 3d-real"));
    const { page, requests } = await visit(server.url);
    expect(await page.locator("img[loading=lazy][src$='.webp']").count()).toBe(140);
    await loaded(page);
    expect(requests.filter((url) => /viewer|painter|typesetter|\.png/.test(url))).toEqual([]);
    expect(server.sent).toBeLessThan(1.5e6);
    const linked = await open(`${server.url}?3d-real_7_2_1`);
    await linked.page.waitForSelector("#formula .katex");
    // Its own thumbnail stands in while the picture is drawn.
    expect(linked.requests.filter((url) => /(?<!7_2_1\.\w+)\.webp$/.test(url))).toEqual([]);
    await linked.page.keyboard.press("Escape");
    expect(await focused(linked.page)).toBe("3d-real_7_2_1");
  },
);

inBrowser("a partial atlas shows what it has, and names what a link misses", async () => {
  const folder = await siteOf(scratchFolder(), "2pz 5,4,-3 --kinds 3d-real");
  const { page } = await open(`${fileUrl(folder)}?cross_1_0_0`);
  expect(await text(page, "#status")).toBe("This atlas has no picture called cross_1_0_0.");
  expect(await page.locator("header .switch a").allTextContents()).toEqual(["Real", "By sign"]);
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
