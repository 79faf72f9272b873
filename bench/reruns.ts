import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { median, type Result, ratio, type Section, timeOrbitals } from "./measure.js";

const SLICES = 200;
const REPEATS = 3;

function rerun(folder: string): Result[] {
  const render = (): number => timeOrbitals("render", "-o", join(folder, "atlas")).seconds;
  const first = render();
  const again = median(Array.from({ length: REPEATS }, render));
  return [
    { what: "the atlas, first run", measured: `${first.toFixed(1)} s` },
    {
      what: "rerun with nothing to do",
      measured: `${again.toFixed(2)} s, ${ratio(again, first)}`,
      target: "at most 0.1×",
    },
  ];
}

/** With m from 0 up, no two have one density, so the atlas shares no drawing between them. */
function distinctOrbitals(count: number): string[] {
  const triples: string[] = [];
  for (let n = 1; triples.length < count; n++)
    for (let l = 0; l < n; l++) for (let m = 0; m <= l; m++) triples.push(`${n},${l},${m}`);
  return triples.slice(0, count);
}

function batch(folder: string): Result[] {
  const triples = distinctOrbitals(SLICES);
  const file = join(folder, "slices.txt");
  const lines = triples.map((triple) => `slice ${triple} --plane xz -o '${folder}/slices/'\n`);
  writeFileSync(file, lines.join(""));
  const atlas = ["render", ...triples, "--kinds", "cross", "--force", "-o", join(folder, "cross")];
  const pairs = Array.from({ length: REPEATS }, () =>
    [atlas, ["batch", file]].map((words) => (1000 * timeOrbitals(...words).seconds) / SLICES),
  );
  const [inAtlas, inBatch] = [0, 1].map((i) => median(pairs.map((pair) => pair[i])));
  return [
    { what: `a cross-section in an atlas of ${SLICES}`, measured: `${inAtlas.toFixed(1)} ms` },
    {
      what: `a slice in a batch of ${SLICES}`,
      measured: `${inBatch.toFixed(1)} ms, ${ratio(inBatch, inAtlas)}`,
      target: "at most 1.3×",
    },
  ];
}

export const reruns: Section = async (folder) => [...rerun(folder), ...batch(folder)];
