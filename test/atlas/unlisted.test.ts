import { copyFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { editManifest, filesIn, manifestIn, renderTiny, smallAtlas } from "../support/atlas.js";
import { runOrbitals, scratchFolder, spawnOrbitals } from "../support/cli.js";

const pathsIn = (folder) => manifestIn(folder).pictures.map(({ path }) => path);

test("verify and merge name a picture that the manifest has lost, and no file of the user's", async () => {
  const folder = await smallAtlas();
  for (const name of ["1_0_0.webp", "notes.png"])
    copyFileSync(join(folder, "cross/1_0_0.png"), join(folder, "cross", name));
  editManifest(folder, ({ pictures }) => pictures.splice(1, 1));
  expect(spawnOrbitals(["verify", ".", "-j", "1"], { cwd: folder })).toMatchObject({
    status: 1,
    stdout: "cross/2_0_0.png is not in the manifest\n",
  });
  const { warnings } = await runOrbitals(`merge ${folder} -o ${scratchFolder()}`);
  expect(warnings).toEqual([expect.stringMatching(/leaving out 1 picture .* cross\/2_0_0.png/)]);
});

test("what a killed run of release 1.0 left is merged, and taken up by the next run", async () => {
  const [folder, merged] = [scratchFolder(), scratchFolder()];
  cpSync("test/fixtures/killed-v1", folder, { recursive: true });
  const drawn = filesIn(folder).filter((name) => name.endsWith(".png"));
  expect(pathsIn(folder).length).toBeLessThan(drawn.length);
  await runOrbitals(`merge ${folder} -o ${merged}`);
  expect(pathsIn(merged).sort()).toEqual(drawn);
  await renderTiny(folder, "5s --kinds cross");
  expect(filesIn(folder)).toEqual([...drawn, "cross/5_0_0.png", "manifest.json"]);
  expect(pathsIn(folder).sort()).toEqual([...drawn, "cross/5_0_0.png"]);
});

test("shards that are merged one at a time add up to the whole atlas", async () => {
  const folder = scratchFolder();
  for (const shard of [1, 2]) {
    const part = scratchFolder();
    await renderTiny(part, `--nmax 2 --kinds cross --shard ${shard}/2`);
    await runOrbitals(`merge ${part} --partial -o ${folder}`);
  }
  expect(pathsIn(folder)).toHaveLength(5);
  expect(manifestIn(folder).shards).toBeUndefined();
});
