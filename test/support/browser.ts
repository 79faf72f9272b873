import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)))
  .find((path) => existsSync(path));

/** A test that needs a browser. Without one it is skipped, but in CI it fails. */
export const inBrowser = test.skipIf(!executablePath && !process.env.CI);

/** Chromium takes only the last such list, so this one repeats Playwright's that concern the network. */
const UNWANTED_FEATURES = [
  ...["HttpsUpgrades", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints"],
  ...["AimEnabled", "HttpsFirstBalancedModeAutoEnable", "LensOverlay", "PreconnectToSearch"],
  // Each window would start renderers for its address bar, which cost more than the page.
  ...["InitialWebUI", "PreloadTopChromeWebUI", "WebUIOmniboxAimPopup", "WebUIOmniboxPopup"],
  "WebUIReloadButton",
];

const args = [
  // Without a graphics card, WebGL needs leave to run in software, and the rest is faster without it.
  "--enable-unsafe-swiftshader",
  "--disable-gpu-compositing",
  "--disable-gpu-rasterization",
  `--disable-features=${UNWANTED_FEATURES}`,
];

let launched: ReturnType<typeof chromium.launch> | undefined;
afterAll(async () => (await launched)?.close());

/**
 * Opens a page. When the test ends, it fails on any console error, failed request, or request
 * outside the page's folder. `before` runs in the page ahead of its scripts.
 */
export async function visit(url, { before = () => {}, ...options } = {}) {
  if (!executablePath) throw new Error(`no browser on PATH: install one of ${NAMES.join(", ")}`);
  launched ??= chromium.launch({ executablePath, args });
  const page = await (await launched).newPage({
    viewport: { width: 1440, height: 900 },
    reducedMotion: "reduce",
    ...options,
  });
  page.setDefaultTimeout(60_000);
  const [faults, requests] = [[], []];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("requestfailed", (request) => faults.push(`${request.url()} failed`));
  page.on("response", (reply) => reply.status() >= 400 && faults.push(`${reply.url()} refused`));
  page.on(
    "request",
    (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()),
  );
  onTestFinished(async () => {
    const seen = [...faults];
    await page.close();
    expect(seen).toEqual([]);
    expect(requests.filter((asked) => !asked.startsWith(new URL(".", url).href))).toEqual([]);
  });
  await page.addInitScript(before);
  await page.goto(url);
  return { page, requests };
}

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };
const SUB_PATH = "/courses/chem101/";

/** Serves a folder below a sub-path, until the test ends. `sent` counts the bytes. */
export async function serve(folder) {
  const site = { url: "", sent: 0 };
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, site.url);
    const file = join(folder, pathname.slice(SUB_PATH.length) || "index.html");
    if (!pathname.startsWith(SUB_PATH) || !existsSync(file)) return response.writeHead(404).end();
    const bytes = await readFile(file);
    site.sent += bytes.length;
    response.setHeader("content-type", TYPES[extname(file)] ?? "application/octet-stream");
    response.end(bytes);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  site.url = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
  return site;
}

/** What axe-core finds on the page as it is, of any severity. */
export async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ preload: false })");
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
}
