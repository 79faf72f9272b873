import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { exportState, renderAnimation, renderAtlas, wavefunction } from "../../src/index.js";
import { checksumsIn, filesIn, manifestIn, renderTiny } from "../support/atlas.js";
import { runOrbitals, scratchFolder } from "../support/cli.js";

const TINY = { size: [48, 36], grid: 16, jobs: 1 };

/** Options that abort their run when it has done `count` things. */
function abortingAt(count) {
  const controller = new AbortController();
  const onProgress = ({ done }) => done === count && controller.abort();
  return { signal: controller.signal, onProgress };
}

const ABORTED = { name: "AbortError" };

test("a state may be given as { n, l, m }", () => {
  // ψ of 2px is x·exp(−r/2) / (4√(2π)).
  expect(wavefunction({ n: 2, l: 1, m: 1 }, { real: true })(1, 0, 0).re).toBeCloseTo(
    Math.exp(-0.5) / (4 * Math.sqrt(2 * Math.PI)),
    14,
  );
  for (const state of [
    { n: 2, l: 1 },
    { n: 2, l: 2, m: 0 },
    { n: 2, l: 1, m: 1, form: "real" },
  ])
    expect(() => wavefunction(state)).toThrow(InputError);
});

describe("renderAtlas", () => {
  test("writes the command's folder, and tells of its progress and its warnings", async () => {
    const [output, other, steps, warnings] = [scratchFolder(), scratchFolder(), [], []];
    const summary = await renderAtlas([1, "2s", { n: 2, l: 1, m: -1 }], {
      ...{ ...TINY, output, kinds: ["cross"], axisColors: "rgb" },
      onProgress: (progress) => steps.push(progress),
      onWarning: (warning) => warnings.push(warning),
    });
    await renderTiny(other, "1 2s 2,1,-1 --kinds cross");
    expect(checksumsIn(output)).toEqual(checksumsIn(other));
    expect(summary).toMatchObject({ total: 3, drawn: 3, upToDate: 0, warnings });
    expect(warnings).toEqual([expect.stringMatching(/^axisColors has no effect .* in kinds$/)]);
    expect(steps.map(({ done }) => done)).toEqual([1, 2, 3]);
    expect(steps[2]).toEqual({ done: 3, total: 3, fraction: 1 });
  });

  test("when aborted, leaves a sound atlas that the next run finishes", async () => {
    const options = { ...TINY, output: scratchFolder(), nmax: 5, kinds: ["cross"] };
    await expect(renderAtlas({ ...options, ...abortingAt(2) })).rejects.toMatchObject(ABORTED);
    const listed = manifestIn(options.output).pictures.map(({ path }) => path);
    expect(listed.length).toBeLessThan(55);
    expect(filesIn(options.output)).toEqual([...listed, "manifest.json"].sort());
    expect(await renderAtlas(options)).toMatchObject({ total: 55, upToDate: listed.length });
  });

  test("writes nothing with a signal that is already aborted, and rejects with its reason", async () => {
    const [output, signal] = [scratchFolder(), AbortSignal.abort("enough")];
    await expect(renderAtlas({ output, signal })).rejects.toBe("enough");
    expect(readdirSync(output)).toEqual([]);
  });

  test("can be aborted while it waits for another run", async () => {
    const output = scratchFolder();
    writeFileSync(join(output, `.orbitals-1-1@elsewhere.lock`), "");
    await expect(renderAtlas({ output, signal: AbortSignal.timeout(300) })).rejects.toMatchObject({
      name: "TimeoutError",
    });
  });

  test.each([
    [{ nmax: 0 }, /^nmax 0: use a whole number/],
    [{ quantity: "wavefunction" }, /^quantity wavefunction is for radial .* to kinds$/],
    [{ json: true }, /no option json/],
    [{ signal: true }, /AbortSignal/],
    [null, /options/],
  ])("refuses %j in a program's words", (options, message) =>
    expect(renderAtlas(options)).rejects.toThrow(message),
  );
});

describe("renderAnimation", () => {
  test("gives the command's bytes, or writes them", async () => {
    const output = join(scratchFolder(), "a.gif");
    const { bytes } = await runOrbitals("animate 2px --size 48x36 --grid 16 -j 1 --frames 2 -o -");
    expect(bytes.equals(await renderAnimation("2px", { ...TINY, frames: 2 }))).toBe(true);
    expect(await renderAnimation("2px", { ...TINY, frames: 2, output })).toBe(output);
    expect(bytes.equals(readFileSync(output))).toBe(true);
  });

  test.each(["a.gif", "a.webp", "frames/"])("leaves no %s when aborted", async (name) => {
    const folder = scratchFolder();
    const options = { ...TINY, frames: 30, output: join(folder, name), ...abortingAt(12) };
    await expect(renderAnimation("2px", options)).rejects.toMatchObject(ABORTED);
    expect(filesIn(folder)).toEqual([]);
  });
});

describe("exportState", () => {
  test.each(["cube", "npy", "csv", "stl", "glb"])("gives the command's %s", async (format) => {
    const { bytes } = await runOrbitals(`export 2,1,1 --grid 20 --format ${format} -o -`);
    const steps = [];
    const options = { grid: 20, format, onProgress: ({ fraction }) => steps.push(fraction) };
    expect(bytes.equals(await exportState({ n: 2, l: 1, m: 1 }, options))).toBe(true);
    expect(steps.at(-1)).toBe(1);
  });

  test("names the file in a folder as the command does", async () => {
    const output = scratchFolder();
    const { text } = await runOrbitals(`export 3dz2 --grid 4 -o ${output}`);
    expect(await exportState("3dz2", { grid: 4, output })).toBe(text.trim());
  });

  test.each(["a.cube", "a.stl"])("leaves an earlier %s as it was when aborted", async (name) => {
    const folder = scratchFolder();
    const output = join(folder, name);
    writeFileSync(output, "earlier");
    await expect(exportState("2px", { grid: 20, output, ...abortingAt(1) })).rejects.toMatchObject(
      ABORTED,
    );
    expect([filesIn(folder), readFileSync(output, "utf8")]).toEqual([[name], "earlier"]);
  });
});
