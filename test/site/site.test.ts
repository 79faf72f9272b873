import {
  appendFileSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { commandLines } from "../../src/formats/files/shell-words.js";
import {
  checksum,
  checksumsIn,
  editManifest,
  filesIn,
  renderTiny,
  stampsIn,
} from "../support/atlas.js";
import { runOrbitals, scratchFolder } from "../support/cli.js";
import { MOLECULES, referenceText } from "../support/molecules.js";

async function atlasOf(flags, folder = scratchFolder()) {
  await renderTiny(folder, flags);
  return folder;
}

const makeSite = (folder, ...flags) => runOrbitals(["site", folder, "-j", "1", ...flags]);
const pageIn = (folder) => readFileSync(join(folder, "index.html"), "utf8");
const platesIn = (folder) =>
  JSON.parse(/id="catalogue">(.*?)<\/script>/.exec(pageIn(folder))[1]).plates;
const thumbnailsIn = (folder) => filesIn(folder).filter((name) => name.endsWith(".webp"));

async function refusedUntouched(home, message, ...words) {
  const before = stampsIn(home);
  const refusal = await makeSite(...words).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toMatch(message);
  expect(stampsIn(home)).toEqual(before);
}

test("the command shown with a picture draws that very picture", async () => {
  const [folder, scratch] = [scratchFolder(), scratchFolder()];
  await runOrbitals([
    ...`render 3,2,-1 --kinds cross,3d-real,3d-complex,surface,radial -o ${folder} -j 1`.split(" "),
    ..."--size 160x120 --grid 16 -Z 2 --reduced-mass 0.9 --unit pm --extent 600 --offset -30".split(
      " ",
    ),
    ..."--camera -30,15 --axis-colors rgb --levels 0.2,0.6 --nodes --theme light --to 700".split(
      " ",
    ),
    ...["--title", 'it\'s "$HOME"'],
  ]);
  await makeSite(folder);
  expect(platesIn(folder)).toHaveLength(5);
  for (const { command, file } of platesIn(folder)) {
    const [{ words }] = commandLines(command, "command");
    await runOrbitals([...words.slice(1, -1), join(scratch, "again.png")]);
    expect(checksum(join(scratch, "again.png")), command).toBe(checksum(join(folder, file)));
  }
});

const WATER = `${MOLECULES}/psi4_water_cation_cart.fchk.gz`;
const SILICON = `${MOLECULES}/qe_silicon_density.cube.gz`;

test.each([
  ["4s --element Fe2+ --kinds surface,radial", 2],
  ["2,1,0 --element Li --configuration 1s2,2p1 --kinds cross", 1],
  [`${WATER} --mo lumo --kinds surface,cross,3d-real`, 6],
  [`${WATER} --density spin`, 1],
  [`${SILICON} --cube-holds signed`, 1],
])("so do the commands for %s", async (selection, count) => {
  const [folder, again] = [await atlasOf(selection), join(scratchFolder(), "again.png")];
  await makeSite(folder);
  expect(platesIn(folder)).toHaveLength(count);
  for (const { command, file } of platesIn(folder)) {
    const [{ words }] = commandLines(command.replace("FILE", selection.split(" ")[0]), "command");
    await runOrbitals([...words.slice(1, -1), again]);
    expect(checksum(again), command).toBe(checksum(join(folder, file)));
  }
});

test("a molecule's orbitals share one script of its basis, which goes with the last of them", async () => {
  const [home, folder] = [scratchFolder(), scratchFolder()];
  const job = join(home, "job.molden");
  const bases = () => filesIn(folder).filter((name) => /^site.job-basis/.test(name));
  writeFileSync(job, referenceText("psi4_water_pure.molden"));
  await makeSite(await atlasOf(`${job} --mo homo..lumo`, folder));
  const [first, ...others] = bases();
  expect([first.endsWith(".js"), others]).toEqual([true, []]);
  writeFileSync(job, referenceText("xtb_hsoh.molden"));
  await makeSite(await atlasOf(`${job} --mo homo`, folder));
  expect(bases()).toHaveLength(1);
  expect(bases()).not.toContain(first);
});

test("a rerun draws only new thumbnails, and removes only its own stale files", async () => {
  const folder = await atlasOf("1s --kinds 3d-real");
  await makeSite(folder);
  const [first, sums, [thumbnail]] = [stampsIn(folder), checksumsIn(folder), thumbnailsIn(folder)];
  await makeSite(folder);
  expect(stampsIn(folder)[thumbnail]).toBe(first[thumbnail]);
  expect(checksumsIn(folder)).toEqual(sums);

  writeFileSync(join(folder, "site/notes.txt"), "mine");
  const partial = join(folder, `site/.orbitals-${process.pid}-0-0.partial`);
  writeFileSync(partial, "left by a killed run, which had this process's id");
  const beforeStart = Date.now() / 1000 - process.uptime() - 1;
  utimesSync(partial, beforeStart, beforeStart);
  await makeSite(await atlasOf("1s --kinds 3d-real --color phase", folder));
  expect(thumbnailsIn(folder)).toHaveLength(1);
  expect(filesIn(folder)).not.toContain(thumbnail);
  expect(filesIn(folder)).toContain("site/notes.txt");
  expect(filesIn(folder).join()).not.toContain(".partial");
});

test("an edited page is replaced only with --force", async () => {
  const folder = await atlasOf("1s --kinds radial");
  await makeSite(folder);
  appendFileSync(join(folder, "index.html"), "<p>My notes</p>");
  await refusedUntouched(folder, /has been edited.*--force/, folder);
  await makeSite(folder, "--force");
  expect(pageIn(folder)).not.toContain("My notes");
});

test("paths and links that lead outside the folder are refused, and nothing is touched", async () => {
  const home = scratchFolder();
  const [folder, outside] = [join(home, "atlas"), join(home, "outside")];
  await atlasOf("1s --kinds radial", folder);
  mkdirSync(outside);
  writeFileSync(join(outside, "1_0.png"), readFileSync(join(folder, "radial/1_0.png")));
  const listAs = (path) =>
    editManifest(folder, ({ pictures }) => Object.assign(pictures[0], { path }));
  for (const path of ["../outside/1_0.png", join(outside, "1_0.png"), "..\\outside\\1_0.png"]) {
    listAs(path);
    await refusedUntouched(home, /leads outside/, folder, "--force");
  }
  listAs("radial/1_0.png");
  for (const name of ["site", "radial"]) {
    rmSync(join(folder, name), { recursive: true, force: true });
    symlinkSync(outside, join(folder, name));
    await refusedUntouched(home, new RegExp(`${name}.* leads outside`), folder, "--force");
  }
});

test("a missing picture or manifest, or an empty title, is refused before anything is written", async () => {
  const folder = await atlasOf("--nmax 2 --kinds radial");
  await refusedUntouched(folder, /needs a title/, folder, "--title", " ");
  rmSync(join(folder, "radial/2_1.png"));
  await refusedUntouched(folder, /2_1.png is missing/, folder);
  rmSync(join(folder, "manifest.json"));
  await refusedUntouched(folder, /not an atlas/, folder);
});

test("a recipe that was edited into nonsense is named", async () => {
  const folder = await atlasOf("1s --kinds cross");
  editManifest(folder, ({ recipes }) =>
    Object.assign(Object.values(recipes)[0].options, { plane: "foo" }),
  );
  await refusedUntouched(folder, /option "plane"/, folder);
});

test("a heavy picture is shown as a light preview of the same size and colours", async () => {
  const folder = scratchFolder();
  await runOrbitals(`render 4dxz --kinds 3d-real --size 1200x900 -j 1 -o ${folder}`);
  await makeSite(folder);
  const [{ file, preview }] = platesIn(folder);
  const [whole, light] = [file, preview].map((path) => readFileSync(join(folder, path)));
  expect(light.length).toBeLessThan(whole.length / 2);
  const [a, b] = await Promise.all([whole, light].map((bytes) => sharp(bytes).raw().toBuffer()));
  expect(b.length).toBe(a.length);
  expect(a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length).toBeLessThan(2);
});

test("one shard makes a site, with a warning of its gaps", async () => {
  const folder = await atlasOf("--nmax 3 --kinds radial --shard 1/2");
  expect((await makeSite(folder)).warnings.join()).toContain("shard 2 of 2 is missing");
  const drawn = filesIn(folder).filter((name) => name.startsWith("radial"));
  expect(platesIn(folder).map(({ file }) => file)).toEqual(drawn);
});

test.each([["3d", /one state, not 5/]])(
  "surface %s is refused as a page",
  async (words, message) => {
    await expect(runOrbitals(`surface ${words} --format html -o -`)).rejects.toThrow(message);
  },
);
