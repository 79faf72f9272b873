import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { expect } from "vitest";
import { renderTiny } from "../support/atlas.js";
import { accessibilityFaults, inBrowser, serve, visit } from "../support/browser.js";
import { runOrbitals, scratchFolder } from "../support/cli.js";
import { MOLECULES } from "../support/molecules.js";

const SMALL = { viewport: { width: 480, height: 560 }, colorScheme: "dark" };

const withoutWebGl = () => {
  HTMLCanvasElement.prototype.getContext = () => null;
};

async function smallSite() {
  const folder = scratchFolder();
  await renderTiny(folder, "--nmax 2 --kinds 3d-real");
  await runOrbitals(`site ${folder} -j 1`);
  return folder;
}

async function pageOf(...words) {
  const folder = scratchFolder();
  await runOrbitals(["surface", ...words, "--size", "80x60", "-o", join(folder, "state.html")]);
  expect(readdirSync(folder)).toEqual(["state.html"]);
  return pathToFileURL(join(folder, "state.html")).href;
}

const finished = (page) => page.waitForSelector('#viewer[aria-busy="false"]');

async function viewOf(page) {
  await finished(page);
  return page.locator("canvas").screenshot();
}

/** The blue and the orange part of the finished view: area and middle, in pixels. */
async function lobes(page) {
  await finished(page);
  const shot = await page.locator("canvas").screenshot({ style: ".marks { display: none }" });
  const { data, width } = PNG.sync.read(shot);
  const [blue, orange] = [0, 1].map(() => ({ area: 0, x: 0, y: 0 }));
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    const blueness = data[4 * pixel + 2] - data[4 * pixel];
    if (Math.abs(blueness) < 45) continue;
    const lobe = blueness > 0 ? blue : orange;
    lobe.area++;
    lobe.x += ((pixel % width) - lobe.x) / lobe.area;
    lobe.y += (Math.floor(pixel / width) - lobe.y) / lobe.area;
  }
  return { blue, orange };
}

/** Draws the pointer down from the view's middle, by a share of its height. The whole is one turn. */
async function drag(page, share) {
  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height * (0.5 + share));
  await page.mouse.up();
}

/** Works every control on a view of 2pz, whose positive lobe is the upper one. */
async function handle2pz(page) {
  const first = await lobes(page);
  expect(first.blue.y).toBeLessThan(first.orange.y - 50);
  await page.getByRole("slider").fill("40");
  const shrunk = await lobes(page);
  expect(shrunk.blue.area).toBeLessThan(0.6 * first.blue.area);
  await drag(page, 0.25);
  const fromAbove = await lobes(page);
  expect(shrunk.orange.area).toBeGreaterThan(1000);
  expect(fromAbove.orange.area).toBeLessThan(0.02 * fromAbove.blue.area);
  await page.mouse.wheel(0, -400);
  await expect
    .poll(async () => (await lobes(page)).blue.area, { timeout: 60_000 })
    .toBeGreaterThan(1.2 * fromAbove.blue.area);
}

inBrowser("the site loads its viewer when asked, and drag, slider and wheel all act", async () => {
  const { url } = await serve(await smallSite());
  const { page, requests } = await visit(`${url}?3d-real_2_1_0`, SMALL);
  await page.waitForSelector("#formula .katex");
  expect(requests.join()).not.toContain("viewer");
  await page.click("#turn");
  await handle2pz(page);
  expect(requests.join()).toContain("viewer");
  expect(await accessibilityFaults(page)).toEqual([]);
});

inBrowser("from file://, the viewer follows to the next orbital and cuts it open", async () => {
  const url = pathToFileURL(join(await smallSite(), "index.html"));
  const { page } = await visit(`${url}?3d-real_1_0_0`, SMALL);
  await page.click("#turn");
  expect((await lobes(page)).orange.area).toBe(0);
  await page.click("#next");
  // 2s is negative outside its node, and positive in the core that only a cut shows.
  expect((await lobes(page)).blue.area).toBeGreaterThan(50);
  await page.getByLabel("Cut open").uncheck();
  const whole = await lobes(page);
  expect([whole.blue.area, whole.orange.area > 10_000]).toEqual([0, true]);
  await page.click("text=Back to the picture");
  expect([await page.isVisible("#picture img"), await page.isVisible("canvas")]).toEqual([
    true,
    false,
  ]);
});

inBrowser("surface -o FILE.html is the same viewer, and loads nothing else", async () => {
  const url = await pageOf("2pz");
  const { page, requests } = await visit(url, SMALL);
  await handle2pz(page);
  expect(requests).toEqual([url]);
  expect(await accessibilityFaults(page)).toEqual([]);
});

inBrowser("the 1s ball has the radius that its scale bar and the exact integral give", async () => {
  // Within r = 2 lies 1 − e^(−2r) (1 + 2r + 2r²) of the probability.
  const share = 1 - 13 * Math.exp(-4);
  const { page } = await visit(await pageOf("1s", "--enclose", `${share}`), SMALL);
  const pixels = Math.sqrt((await lobes(page)).blue.area / Math.PI);
  const bar = await page.$eval(
    ".scale",
    (scale) => scale.clientWidth / parseFloat(scale.textContent),
  );
  expect(pixels / bar).toBeCloseTo(2, 1);
});

inBrowser(
  "a page shows a state on two centres, by the keys too, under a title with markup",
  async () => {
    const title = '</script><b>&"';
    const state = "1s@(2,0,0) - 1s@(-2,0,0)";
    const { page } = await visit(await pageOf(state, "--camera", "-90,0", "--title", title), SMALL);
    // From −y, +x is on the right.
    const { blue, orange } = await lobes(page);
    expect(blue.x).toBeGreaterThan(orange.x + 50);
    for (let press = 0; press < 9; press++) await page.press("canvas", "ArrowLeft");
    const endOn = await lobes(page);
    expect(endOn.orange.area).toBeLessThan(0.02 * endOn.blue.area);
    expect([await page.title(), await page.textContent("h1")]).toEqual([title, title]);
    expect(await page.locator("b").count()).toBe(0);
  },
);

inBrowser("a camera straight above keeps its azimuth", async () => {
  const { page } = await visit(await pageOf("2px", "--camera", "0,90"), SMALL);
  const { blue, orange } = await lobes(page);
  expect(Math.abs(blue.x - orange.x)).toBeLessThan(5);
  expect(blue.y).toBeGreaterThan(orange.y + 50);
});

inBrowser("without WebGL, the site and the page keep the picture and say why", async () => {
  const options = { ...SMALL, before: withoutWebGl };
  const site = await visit(`${(await serve(await smallSite())).url}?3d-real_2_1_0`, options);
  await site.page.click("#turn");
  for (const { page } of [site, await visit(await pageOf("2pz"), options)]) {
    await page.waitForSelector("text=this browser has no WebGL");
    expect(await page.isVisible("#picture img")).toBe(true);
    expect(await page.$eval("#picture img", (image) => image.naturalWidth)).toBeGreaterThan(0);
  }
});

inBrowser(
  "each switch changes the view, and Reset undoes them with the turn and zoom",
  async () => {
    const { page } = await visit(await pageOf("2pz", "--grid", "45"), SMALL);
    const views = [await viewOf(page)];
    for (const name of ["Nodes", "Axes", "Nested", "Cut open"]) {
      await page.getByLabel(name).click();
      views.push(await viewOf(page));
    }
    expect(new Set(views.map((view) => view.toString("base64"))).size).toBe(5);
    for (const key of ["ArrowUp", "+"]) await page.press("canvas", key);
    await page.getByRole("slider").fill("40");
    await page.getByRole("button", { name: "Reset" }).click();
    await page.getByRole("button", { name: "Reset" }).blur();
    await page.mouse.move(0, 0);
    expect((await viewOf(page)).equals(views[0])).toBe(true);
    expect(await page.textContent("output")).toBe("90 %");
  },
);

/** Holds back what is sent to a thread, until `release()`. */
const withSlowThreads = () => {
  const send = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (job) {
    window.release = () => {
      window.release = undefined;
      send.call(this, job);
    };
  };
};

inBrowser("while it computes, the picture or the last surface stays, with progress", async () => {
  const url = await pageOf("2pz", "--grid", "45");
  const { page } = await visit(url, { ...SMALL, before: withSlowThreads });
  await page.getByRole("progressbar").waitFor();
  expect(await page.isVisible(".poster")).toBe(true);
  expect(await page.$eval(".poster", (image) => image.naturalWidth)).toBe(80);
  await page.evaluate("release()");
  const first = await viewOf(page);
  expect([await page.isVisible(".poster"), await page.isVisible("progress")]).toEqual([
    false,
    false,
  ]);
  await page.getByRole("slider").fill("40");
  await page.getByRole("progressbar").waitFor();
  const meanwhile = await page
    .locator("canvas")
    .screenshot({ style: ".busy { display: none !important }" });
  expect(meanwhile.equals(first)).toBe(true);
  await page.evaluate("release()");
  expect((await viewOf(page)).equals(first)).toBe(false);
  expect(await page.$eval("progress", (bar) => bar.value)).toBeGreaterThan(0.5);
});

inBrowser.each([
  [390, "light", "4pz --element Br", ["x", "y", "z"]],
  [1440, "dark", "sp3:all --overlay", ["x", "y", "z"]],
  [
    390,
    "dark",
    "examples/pyridine.molden --mo lumo --atom-labels",
    "C2 C3 C4 C5 C6 H10 H11 H7 H8 H9 N1".split(" "),
  ],
  [1440, "light", `${MOLECULES}/qe_silicon_density.cube.gz`, []],
])(
  "%d wide and %s, the page of %s is whole and accessible",
  async (width, theme, words, labels) => {
    const url = await pageOf(...words.split(" "), "--theme", theme, "--grid", "45");
    const { page } = await visit(url, { viewport: { width, height: 600 } });
    expect((await lobes(page)).blue.area).toBeGreaterThan(2000);
    expect((await page.locator(".labels > *").allTextContents()).sort()).toEqual(labels);
    const outside = (selector, frame) =>
      page.$$eval(
        selector,
        (parts, frame) => {
          const room = document.querySelector(frame).getBoundingClientRect();
          return parts.flatMap((part) => {
            const { left, right, top, bottom, width } = part.getBoundingClientRect();
            const isIn =
              left >= room.left && right <= room.right && top >= room.top && bottom <= room.bottom;
            return isIn || width === 0 ? [] : part.textContent;
          });
        },
        frame,
      );
    expect(await outside(".labels > *, .marks > *", "canvas")).toEqual([]);
    expect(await outside("h1, .legend li, .dials *", "main")).toEqual([]);
    expect(await accessibilityFaults(page)).toEqual([]);
  },
);
