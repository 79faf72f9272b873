import type { Profiler } from "node:inspector";
import { Session } from "node:inspector/promises";
import { join } from "node:path";
import { groupsOf } from "../src/atlas/groups.js";
import { KINDS } from "../src/atlas/kinds.js";
import { subjectsOf } from "../src/atlas/selection.js";
import { writeAtomically } from "../src/formats/files/atomic.js";
import { orbitalState } from "../src/hydrogen/state.js";
import { readOptions } from "../src/options/option.js";
import { DEFAULT_LOOK } from "../src/pictures/look.js";
import { type Picture, renderPicture } from "../src/pictures/picture.js";
import { SLICE_OPTIONS } from "../src/pictures/slice/options.js";
import { CLOUD_OPTIONS } from "../src/pictures/volume/options.js";
import { hydrogenSource } from "../src/sources/hydrogen/source.js";
import type { Section } from "./measure.js";

/** Time counts towards the innermost of these functions that it is spent in. */
const STAGE_OF = new Map(
  Object.entries({
    loadScene: "sample",
    sampleWindow: "sample",
    stagesOf: "levels",
    probePlane: "levels",
    castRays: "rays",
    drawHeatmap: "heat map",
    drawSlice: "figure",
    drawVolume: "figure",
    rasterise: "figure",
    pngOf: "encode",
  }),
);

function atlasPictures(): Picture[] {
  const names = [1, 2, 3, 4, 5, 6, 7].map((n) => ({ n }));
  return groupsOf(subjectsOf({ kinds: ["cross", "3d-real", "3d-complex"], names }))
    .flatMap((group) => group.subjects)
    .map(({ kind, orbital }) => {
      const view = {
        look: DEFAULT_LOOK,
        unit: "bohr",
        sources: [hydrogenSource(orbitalState(orbital))],
      } as const;
      return KINDS[kind].view === "slice"
        ? { ...view, ...readOptions(SLICE_OPTIONS), view: "slice", plane: "xz" }
        : { ...view, ...readOptions(CLOUD_OPTIONS), view: "cloud" };
    });
}

function addProfile(
  { nodes, samples = [], timeDeltas = [] }: Profiler.Profile,
  add: (stage: string, milliseconds: number) => void,
): void {
  // A node comes after its parent.
  const stages = new Map<number, string | undefined>();
  for (const { id, callFrame, children = [] } of nodes) {
    stages.set(id, STAGE_OF.get(callFrame.functionName) ?? stages.get(id));
    for (const child of children) stages.set(child, stages.get(id));
  }
  samples.forEach((id, i) => {
    const stage = stages.get(id);
    if (stage) add(stage, timeDeltas[i] / 1000);
  });
}

/** The atlas on one thread, one step after the other, under V8's sampling profiler. */
export const stages: Section = async (folder) => {
  const order = [...STAGE_OF.values(), "write"];
  const totals = new Map(order.map((stage) => [stage, 0]));
  const add = (stage: string, milliseconds: number): void => {
    totals.set(stage, (totals.get(stage) ?? 0) + milliseconds);
  };
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.start");
  for (const [i, picture] of atlasPictures().entries()) {
    const { bytes } = await renderPicture(picture, { format: "png" });
    const start = performance.now();
    await writeAtomically(join(folder, `${i}.png`), bytes);
    add("write", performance.now() - start);
  }
  addProfile((await session.post("Profiler.stop")).profile, add);
  session.disconnect();
  const total = [...totals.values()].reduce((a, b) => a + b);
  return [...totals].map(([what, milliseconds]) => ({
    what,
    measured: `${(milliseconds / 1000).toFixed(1)} s, ${((100 * milliseconds) / total).toFixed(0)} %`,
  }));
};
