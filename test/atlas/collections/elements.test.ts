import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { THEMES } from "../../../renderers/figure/theme.js";
import { posterOf } from "../../../src/atlas/collections/elements/poster.js";
import { readManifest } from "../../../src/atlas/store/read-atlas.js";
import { stateInfo } from "../../../src/index.js";
import {
  checksumsIn,
  editManifest,
  manifestIn,
  renderTiny,
  stampsIn,
} from "../../support/atlas.js";
import { runOrbitals, scratchFolder } from "../../support/cli.js";

async function planned(flags) {
  const { text, warnings } = await runOrbitals(`render ${flags} --dry-run -o ${scratchFolder()}`);
  return {
    stems: text
      .trim()
      .split("\n")
      .map((path) => basename(path, ".png"))
      .join(" "),
    warnings,
  };
}

describe("the selection", () => {
  test.each([
    ["--element C --kinds surface", "C_2_0_0 C_2_1_-1 C_2_1_0 C_2_1_1"],
    ["--element Fe,C,Fe2+ --kinds radial", "C_2_0 C_2_1 Fe_3_2 Fe_4_0 Fe2+_3_2"],
    ["--element K..Ti -l d -m 0 --kinds cross", "Sc_3_2_0 Ti_3_2_0"],
    ["--element K..Sc -m 2 --kinds cross", "Sc_3_2_2"],
    ["dz2 1s --element Ni,Pt --kinds surface", "Ni_1_0_0 Ni_3_2_0 Pt_1_0_0 Pt_5_2_0"],
    ["--element Ar --nmax 2 --kinds radial", "Ar_1_0 Ar_2_0 Ar_2_1"],
  ])("%s is %s", async (flags, stems) =>
    expect(await planned(flags)).toEqual({ stems, warnings: [] }),
  );

  test("a shell stands for its bound subshells, and the others are named", async () => {
    const { stems, warnings } = await planned("4 --element Fe --kinds radial");
    expect(stems).toBe("Fe_4_0 Fe_4_1");
    expect(warnings.join()).toMatch(/left out: Fe \(4d, 4f\)/);
  });

  test("an atom that cannot be solved is named, the others are drawn, and the run fails", async () => {
    const folder = scratchFolder();
    await expect(renderTiny(folder, "--element F-,Li --kinds cross")).rejects.toThrow(/1 input/);
    expect(Object.keys(checksumsIn(folder))).toEqual(["cross/Li_2_0_0.png", "manifest.json"]);
  });

  test.each([
    ["3d --element C", /empty 3d subshell of C/],
    ["--element C -l f", /within -l/],
    ["--element C -m 3", /no orbital has m = 3/],
    ["--element C -Z 6", /hydrogen-like atoms only/],
    ["sp3 --element C", /single orbitals/],
    ["13s --element Na", /up to n = 12/],
    ["--configuration 1s2", /add --element/],
  ])("%s is refused", (flags, message) => expect(planned(flags)).rejects.toThrow(message));
});

describe("an atlas", () => {
  test("solves each atom once, whatever the threads", () => {
    const [folder, counts] = [scratchFolder(), scratchFolder()];
    const options = { element: "Al,Si", size: "48x36", grid: 16, jobs: 2, output: folder };
    // Through the library, whose bundle keeps the functions' names.
    const program = `import("./dist/index.js").then((it) => it.renderAtlas(${JSON.stringify(options)}))`;
    // V8 writes how often each function was called, in a file for each thread.
    execFileSync(process.execPath, ["-e", program], {
      env: { ...process.env, NODE_V8_COVERAGE: counts },
    });
    const calls = readdirSync(counts)
      .flatMap((name) => JSON.parse(readFileSync(join(counts, name), "utf8")).result)
      .flatMap(({ functions }) => functions)
      .filter(({ functionName }) => functionName === "solveKohnSham");
    expect(readdirSync(counts).length).toBeGreaterThan(1);
    expect(calls.reduce((sum, { ranges }) => sum + ranges[0].count, 0)).toBe(2);
  });

  test("draws nothing on a rerun", async () => {
    const [folder, flags] = [scratchFolder(), "--element Al,Si --kinds cross,surface,radial"];
    await renderTiny(folder, flags);
    const stamps = stampsIn(folder);
    await renderTiny(folder, flags);
    expect(stampsIn(folder)).toEqual(stamps);
  });

  test("draws an element again in another configuration", async () => {
    const folder = scratchFolder();
    await renderTiny(folder, "2s --element Be --kinds cross");
    const before = manifestIn(folder).pictures[0];
    await renderTiny(folder, "2s --element Be --kinds cross --configuration [He]2s1,2p1");
    const [after] = manifestIn(folder).pictures;
    expect(after.state.configuration).toBe("[He] 2s1 2p1");
    expect(after.sha256).not.toBe(before.sha256);
  });

  test("merged from shards is the one drawn whole", async () => {
    const [whole, first, second, merged] = [1, 2, 3, 4].map(scratchFolder);
    const flags = "--element B,Na+ --kinds cross,radial";
    await renderTiny(whole, flags);
    await renderTiny(first, `${flags} --shard 1/2`);
    await renderTiny(second, `${flags} --shard 2/2`);
    await runOrbitals(`merge ${first} ${second} -o ${merged}`);
    expect(checksumsIn(merged)).toEqual(checksumsIn(whole));
  });
});

describe("the stored atlas of elements", () => {
  const FIXTURE = "test/fixtures/elements-v2";

  test("is whole, and gives a poster of each kind", async () => {
    await runOrbitals(`verify ${FIXTURE}`);
    expect((await readManifest(FIXTURE)).pictures).toHaveLength(16);
    for (const kind of ["cross", "3d-real", "surface", "radial"]) {
      const { bytes } = await runOrbitals(`sheet ${FIXTURE} --kind ${kind} --cell 24 -j 1 -o -`);
      expect((await sharp(bytes).metadata()).width).toBeGreaterThan(18 * 24);
    }
  });

  test.each([
    ["element", "../Fe"],
    ["configuration", "1s3"],
    ["atomicNumber", "26"],
  ])("is refused with a wrong %s", async (key, value) => {
    const folder = scratchFolder();
    cpSync(FIXTURE, folder, { recursive: true });
    editManifest(folder, ({ pictures }) => {
      pictures[0].state[key] = value;
    });
    const line = `sheet ${folder} --kind cross -j 1 -o ${join(folder, "a.png")}`;
    await expect(runOrbitals(line)).rejects.toMatchObject({ name: "InputError" });
  });
});

describe("the poster", () => {
  async function posterFor(flags) {
    const folder = scratchFolder();
    await renderTiny(folder, `${flags} --kinds surface`);
    const { pictures } = await readManifest(folder);
    return { folder, poster: posterOf(pictures, { colours: THEMES.dark }) };
  }

  test("has each element's block's orbital with m = 0, in its column", async () => {
    const { poster } = await posterFor("--element He,C,Fe2+,Fe,La,Ce -m 0..1");
    const tiles = poster.cells.slice(0, 5);
    expect(tiles.map(({ entry }) => basename(entry.path, ".png"))).toEqual([
      "He_1_0_0",
      "C_2_1_0",
      "Fe_3_2_0",
      "La_5_2_0",
      "Ce_4_3_0",
    ]);
    expect(tiles.map(({ box }) => 18 + (box.x - tiles[0].box.x) / 100)).toEqual([18, 14, 8, 3, 4]);
  });

  test("draws spheres as large as its scale bar says", async () => {
    const { folder, poster } = await posterFor("--element H,He");
    const { bytes } = await runOrbitals(`sheet ${folder} --cell 100 -j 1 -o -`);
    const { data, info } = await sharp(bytes).raw().toBuffer({ resolveWithObject: true });
    const marks = poster.marks();
    const label = marks.findIndex(({ text }) => text?.at?.(-1)?.text === " pm in the table");
    const [[from], [to]] = marks[label - 1].lines[0];
    const picometresPerPixel = Number(marks[label].text[0].text) / (to - from);
    for (const [i, element] of ["H", "He"].entries()) {
      const { x, y, width } = poster.cells[i].box;
      const row = (y + width / 2) * info.width + x;
      const blues = Array.from({ length: width }, (_, k) => data[info.channels * (row + k) + 2]);
      const diameter = blues.filter((blue) => blue > 100).length * picometresPerPixel;
      const { radius90 } = stateInfo("1s", { element, unit: "pm" });
      expect(Math.abs(diameter / (2 * radius90) - 1)).toBeLessThan(0.04);
    }
  });
});
