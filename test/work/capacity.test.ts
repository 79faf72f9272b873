import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { defaultThreads } from "../../src/work/capacity.js";
import { scratchFolder } from "../support/cli.js";

const GIB = 2 ** 30;

function threadsWith(files, machine = {}) {
  const root = scratchFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), `${text}\n`);
  }
  return defaultThreads({ cores: 64, memory: 256 * GIB, root, ...machine });
}

const inGroups = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`sys/fs/cgroup/${path}`, text]));

const v2 = (group, files) => ({
  "proc/self/cgroup": `0::${group}`,
  "proc/self/mountinfo": "30 24 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw,nsdelegate",
  ...inGroups(files),
});

const v1 = (top, group, files) => ({
  "proc/self/cgroup": `5:cpuset:/other\n4:memory:${group}\n3:cpu,cpuacct:${group}\n0::/`,
  "proc/self/mountinfo": ["cpuset", "cpu,cpuacct", "memory"]
    .map(
      (name, i) => `4${i} 31 0:3${i} ${top} /sys/fs/cgroup/${name} ro - cgroup cgroup rw,${name}`,
    )
    .join("\n"),
  ...inGroups(files),
});

const quota = (folder, microseconds) => ({
  [`cpu,cpuacct/${folder}/cpu.cfs_quota_us`]: microseconds,
  [`cpu,cpuacct/${folder}/cpu.cfs_period_us`]: 100000,
});

test.each([
  ["no control groups", {}, 64],
  ["v2 without limits", v2("/", { "cpu.max": "max 100000", "memory.max": "max" }), 64],
  ["v2 with 2.5 processors", v2("/", { "cpu.max": "250000 100000" }), 2],
  ["v2 with half a processor", v2("/", { "cpu.max": "25000 50000" }), 1],
  ["v2 with more processors than exist", v2("/", { "cpu.max": "9900000 100000" }), 64],
  [
    "v2 with a quota on a group above",
    v2("/job/step", { "job/cpu.max": "300000 100000", "job/step/cpu.max": "max 100000" }),
    3,
  ],
  ["v2 with 1 GiB", v2("/job", { "job/memory.max": GIB }), 5],
  ["v2 that throttles at 512 MiB", v2("/job", { "job/memory.high": GIB / 2 }), 2],
  ["v2 with too little memory", v2("/", { "memory.max": GIB / 8 }), 1],
  [
    "v1 without limits",
    v1("/", "/", { ...quota(".", -1), "memory/memory.limit_in_bytes": "9223372036854771712" }),
    64,
  ],
  ["v1 on the host", v1("/", "/slurm/job", quota("slurm/job", 400000)), 4],
  ["v1 in a container", v1("/docker/abc", "/docker/abc", quota(".", 200000)), 2],
  ["v1 with 1 GiB", v1("/", "/a/b", { "memory/a/memory.limit_in_bytes": GIB }), 5],
])("the default number of threads on 64 cores fits %s", (_, files, threads) =>
  expect(threadsWith(files)).toBe(threads),
);

test("a machine's own memory limits the threads too", () =>
  expect(threadsWith({}, { memory: GIB })).toBe(5));
