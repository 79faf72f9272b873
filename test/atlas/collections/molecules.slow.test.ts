import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { checksumsIn, filesIn } from "../../support/atlas.js";
import { BIN, scratchFolder, spawnOrbitals, start } from "../../support/cli.js";
import { mixedJobs, writeJobs } from "../../support/jobs.js";

test("after kill -9 the next run keeps the molecules that were drawn, and ends as a whole run does", async () => {
  const [whole, folder] = [scratchFolder(), scratchFolder()];
  const words = [
    "render",
    ...writeJobs(mixedJobs()),
    "--size",
    "320x240",
    "-j",
    "1",
    "--json",
    "-o",
  ];
  const { total } = JSON.parse(spawnOrbitals([...words, whole]).stdout);
  const surface = join(folder, "surface");
  const drawn = () =>
    (existsSync(surface) ? readdirSync(surface) : []).filter((name) => name.endsWith(".png"))
      .length;

  const { child, ended } = start(process.execPath, [BIN, ...words, folder]);
  await vi.waitUntil(() => drawn() >= 5, { interval: 2, timeout: 120_000 });
  child.kill("SIGKILL");
  await ended;
  const done = drawn();
  expect(done).toBeLessThan(total);
  expect(filesIn(folder)).toContain(".orbitals-journal");
  expect(spawnOrbitals(["verify", folder]).stderr).toMatch(/has not finished/);

  const { upToDate } = JSON.parse(spawnOrbitals([...words, folder]).stdout);
  expect(upToDate).toBeGreaterThanOrEqual(done - 2);
  expect(checksumsIn(folder)).toEqual(checksumsIn(whole));
});
