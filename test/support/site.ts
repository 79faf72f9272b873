import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import sharp from "sharp";
import { afterAll, expect } from "vitest";
import { renderTiny } from "./atlas.js";
import { accessibilityFaults, inBrowser, serve, visit } from "./browser.js";
import { runOrbitals } from "./cli.js";

export const PHONE = { viewport: { width: 390, height: 844 } };

export async function siteOf(folder, selection, ...flags) {
  await renderTiny(folder, selection);
  await runOrbitals(["site", folder, "-j", "1", ...flags]);
  return folder;
}

/** A site that a file's tests share, which `make` puts in a folder when the first one asks. */
export function sharedSite(make) {
  const home = mkdtempSync(join(tmpdir(), "orbitals-"));
  afterAll(() => rmSync(home, { recursive: true }));
  let made: Promise<string> | undefined;
  return () => (made ??= make(home));
}

export const fileUrl = (folder) => pathToFileURL(join(folder, "index.html")).href;
export const text = async (page, selector) =>
  (await page.textContent(selector)).replace(/\s+/g, " ");
export const link = (page) => page.evaluate(() => location.search);
export const focused = (page) => page.evaluate(() => document.activeElement.id);
export const tiles = (page) => page.$$eval("#table .tile", (all) => all.map(({ id }) => id));

/** Leaving a picture that is still loading would cancel its request. */
export async function loaded(page) {
  await page.waitForFunction(
    () => !document.querySelector("dialog[open] #picture[aria-busy=true]"),
  );
  await page.evaluate(() =>
    Promise.all(
      [...document.images]
        .filter(({ src }) => src)
        .map((image) => Object.assign(image, { loading: "eager" }).decode()),
    ),
  );
}

export async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await loaded(page);
  }
}

export async function click(page, selector) {
  await page.click(selector);
  await loaded(page);
}

export async function open(url, options) {
  const visited = await visit(url, options);
  await loaded(visited.page);
  return visited;
}

/** The large picture's colours, at shares of its width and height. */
export async function coloursAt(page, ...places) {
  await loaded(page);
  const style = "#picture img { border-radius: 0 !important }";
  const shot = await page.locator("#picture img").screenshot({ style });
  const { data, info } = await sharp(shot)
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return places.map(([x, y]) => {
    const at = 3 * (Math.floor(y * info.height) * info.width + Math.floor(x * info.width));
    return [...data.subarray(at, at + 3)];
  });
}

/** Tests each address on a desk and on a phone, in both themes. */
export function fitsEverywhere(site, addresses) {
  for (const width of [1440, 390])
    for (const colorScheme of ["dark", "light"])
      inBrowser(
        `${width} pixels wide and ${colorScheme}, all fits and axe-core finds nothing`,
        async () => {
          const { url } = await serve(await site());
          for (const address of addresses) {
            const { page } = await open(url + address, {
              viewport: { width, height: 844 },
              colorScheme,
            });
            await page.waitForFunction(() => !document.querySelector("#formula p:empty"));
            expect(await accessibilityFaults(page), address).toEqual([]);
            for (const part of ["html", "#sheet", "#notes"])
              expect(
                await page.$eval(part, (box) => box.scrollWidth - box.clientWidth),
                `${address} ${part}`,
              ).toBe(0);
            if (await page.isVisible("dialog"))
              expect((await page.locator("#picture").boundingBox()).y).toBeGreaterThanOrEqual(0);
          }
        },
      );
}
