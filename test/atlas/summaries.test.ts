import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesIn, TINY } from "../support/atlas.js";
import { runOrbitals, scratchFolder, spawnOrbitals } from "../support/cli.js";

const summaryOf = async (line) => JSON.parse((await runOrbitals(`${line} --json`)).text);
const bytesIn = (folder) =>
  filesIn(folder)
    .filter((path) => path.endsWith(".png"))
    .reduce((sum, path) => sum + statSync(join(folder, path)).size, 0);

test("render, merge and verify give a script their counts", async () => {
  const [first, second, merged] = [scratchFolder(), scratchFolder(), scratchFolder()];
  const render = `render ${TINY} --kinds cross`;
  await summaryOf(`${render} 1s -o ${first}`);
  expect(await summaryOf(`${render} 1s 2p -o ${first}`)).toMatchObject({
    total: 4,
    drawn: 3,
    upToDate: 1,
    bytes: bytesIn(first),
    warnings: [],
  });
  await summaryOf(`${render} 2s -o ${second}`);
  expect(await summaryOf(`merge ${first} ${second} -o ${merged}`)).toMatchObject({
    total: 5,
    copied: 5,
    bytes: bytesIn(first) + bytesIn(second),
  });
  expect(await summaryOf(`verify ${merged}`)).toMatchObject({ ok: true, total: 5, faults: [] });

  rmSync(join(merged, "cross/1_0_0.png"));
  const { status, stdout } = spawnOrbitals(["verify", merged, "--json"]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ ok: false, faults: [{ path: "cross/1_0_0.png" }] });
});
