import type { Profiler } from "node:inspector";
import { Session } from "node:inspector/promises";
import { join } from "node:path";
import { groupsOf } from "../src/atlas/groups.js";
import { ATLAS_OPTIONS } from "../src/atlas/options.js";
import { planOrder } from "../src/atlas/order.js";
import { pictureOf } from "../src/atlas/store/read-atlas.js";
import { writeAtomically } from "../src/formats/files/atomic.js";
import { readOptions } from "../src/options/option.js";
import { type Picture, renderPicture } from "../src/pictures/picture.js";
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
    bandsOf: "figure",
    paint: "figure",
    pngOf: "encode",
  }),
);

async function atlasPictures(folder: string): Promise<Picture[]> {
  const { collection, pictures } = await planOrder(
    [],
    readOptions(ATLAS_OPTIONS, { output: folder }),
  );
  const grouped = groupsOf(collection, pictures).flatMap(({ items }) => items);
  return Promise.all(grouped.map((picture) => pictureOf(folder, picture)));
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
  for (const [i, picture] of (await atlasPictures(folder)).entries()) {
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
