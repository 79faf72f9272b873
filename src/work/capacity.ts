import { readFileSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";
import { posix } from "node:path";

/** In bytes: what an atlas of the default size takes, with a margin. */
const BASE_MEMORY = 200 * 2 ** 20;
const THREAD_MEMORY = 150 * 2 ** 20;

interface Machine {
  readonly cores: number;
  /** In bytes. */
  readonly memory: number;
  /** The folder that holds `proc` and `sys`. */
  readonly root: string;
}

/** One thread for each core, as far as the memory and the process's control groups allow. */
export function defaultThreads(
  { cores, memory, root }: Machine = {
    cores: availableParallelism(),
    memory: totalmem(),
    root: "/",
  },
): number {
  // cgroup v2's file comes first, then v1's. "No limit" is "max" in one and −1 in the other.
  const quotas = controlGroups(root, "cpu").flatMap((group) => {
    const [quota, period] = textOf(group, "cpu.max").split(" ");
    return [
      Number(quota) / Number(period),
      Number(textOf(group, "cpu.cfs_quota_us")) / Number(textOf(group, "cpu.cfs_period_us")),
    ];
  });
  const limits = controlGroups(root, "memory").flatMap((group) =>
    ["memory.max", "memory.high", "memory.limit_in_bytes"].map((name) =>
      Number(textOf(group, name)),
    ),
  );
  const least = (values: number[]): number => Math.min(...values.filter((value) => value > 0));
  const room = (least([memory, ...limits]) - BASE_MEMORY) / THREAD_MEMORY;
  return Math.max(1, Math.floor(Math.min(least([cores, ...quotas]), room)));
}

/** The folders of the process's groups for a controller, and those above them, whose limits hold too. */
function controlGroups(root: string, controller: string): string[] {
  const memberships = [...textOf(root, "proc/self/cgroup").matchAll(/^\d+:([^:]*):(.*)$/gm)];
  const mounts = textOf(root, "proc/self/mountinfo").matchAll(
    /^\S+ \S+ \S+ (\S+) (\S+) .* - (cgroup2?) \S+ (\S+)$/gm,
  );
  const names = (list: string): boolean => list.split(",").includes(controller);
  return [...mounts].flatMap(([, top, mountPoint, type, options]) => {
    const membership = memberships.find(([, controllers]) =>
      type === "cgroup2" ? controllers === "" : names(controllers) && names(options),
    );
    if (!membership) return [];
    // A container mounts only its own part of the tree, from `top` down.
    const way = posix.relative(top, membership[2]).split("/");
    const steps = way[0] === ".." ? [] : way;
    return ["", ...steps].map((_, depth) => posix.join(root, mountPoint, ...steps.slice(0, depth)));
  });
}

/** Empty where there is no such file, as on every system but Linux. */
function textOf(folder: string, name: string): string {
  try {
    return readFileSync(posix.join(folder, name), "utf8");
  } catch {
    return "";
  }
}
