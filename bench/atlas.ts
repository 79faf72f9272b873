import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileSize } from "../src/base/wording.js";
import { loadSharp } from "../src/formats/image/sharp.js";
import { type Result, type Run, ratio, type Section, timeOrbitals } from "./measure.js";

const ROUNDS = 5;

/** Decoded frames are held this many at a time. */
const FRAMES_AT_ONCE = 60;

const picturesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(png|webp)$/.test(name))
    .map((name) => join(folder, name));

const sizeOf = (folder: string): string =>
  fileSize(picturesIn(folder).reduce((sum, path) => sum + statSync(path).size, 0));

interface Encoding {
  readonly seconds: number;
  readonly bytes: number;
}

/** The one of median time. */
const middleOf = <Timed extends { seconds: number }>(all: readonly Timed[]): Timed =>
  all.toSorted((a, b) => a.seconds - b.seconds)[all.length >> 1];

/** sharp alone, encoding the pictures' pixels as PNG at level 2 on all cores. */
async function encodeWithSharp(
  paths: readonly string[],
  adaptiveFiltering: boolean,
): Promise<Encoding> {
  const sharp = await loadSharp();
  let [seconds, bytes] = [0, 0];
  for (let first = 0; first < paths.length; first += FRAMES_AT_ONCE) {
    const frames = await Promise.all(
      paths
        .slice(first, first + FRAMES_AT_ONCE)
        .map((path) => sharp(readFileSync(path)).raw().toBuffer({ resolveWithObject: true })),
    );
    const encodeTheRest = async (): Promise<void> => {
      for (let frame = frames.pop(); frame; frame = frames.pop()) {
        const image = sharp(frame.data, { raw: frame.info });
        const png = await image.png({ compressionLevel: 2, adaptiveFiltering }).toBuffer();
        bytes += png.length;
      }
    };
    const start = performance.now();
    await Promise.all(Array.from({ length: availableParallelism() }, encodeTheRest));
    seconds += (performance.now() - start) / 1000;
  }
  return { seconds, bytes };
}

/** By Amdahl's law, this caps the gain from many cores. `least` is a run with next to nothing to draw. */
function mainThreadShare(whole: Run, least: Run): Result[] {
  const [all, startUp] = [whole.mainThreadSeconds, least.mainThreadSeconds];
  if (!all || !startUp) return [{ what: "the main thread", measured: "skipped: needs Linux" }];
  const share = (seconds: number): string =>
    `${((100 * seconds) / whole.processorSeconds).toFixed(1)} % (${seconds.toFixed(2)} of ${whole.processorSeconds.toFixed(1)} s)`;
  return [
    { what: "the main thread's processor time", measured: share(all), target: "under 2 %" },
    { what: "the same without start-up", measured: share(all - startUp) },
  ];
}

export const atlas: Section = async (folder) => {
  const render = (name: string, ...words: string[]): Run =>
    timeOrbitals("render", "--nmax", "7", "-o", join(folder, name), ...words);
  const summary = (name: string, { seconds }: Run): string =>
    `${seconds.toFixed(1)} s, ${sizeOf(join(folder, name))}`;
  const paths = (): string[] => picturesIn(join(folder, "png"));
  const [wholes, floors]: [Run[], Encoding[]] = [[], []];
  // Taking turns spreads any disturbance evenly.
  for (let round = 0; round < ROUNDS; round++) {
    rmSync(join(folder, "png"), { recursive: true, force: true });
    wholes.push(render("png"));
    floors.push(await encodeWithSharp(paths(), false));
  }
  const [whole, floor] = [middleOf(wholes), middleOf(floors)];
  const filtered = await encodeWithSharp(paths(), true);
  const [one, two] = ["1", "2"].map((jobs) => render(`jobs-${jobs}`, "--jobs", jobs));
  const [best, webp] = [render("best", "--compress", "best"), render("webp", "--format", "webp")];
  return [
    { what: "420 PNGs", measured: summary("png", whole), target: "350 MB" },
    { what: "peak memory", measured: `${whole.peakMegabytes.toFixed(0)} MB`, target: "500 MB" },
    {
      what: "the floor: encoding alone",
      measured: `${floor.seconds.toFixed(1)} s, ${fileSize(floor.bytes)}`,
    },
    {
      what: "the same with row filters",
      measured: `${filtered.seconds.toFixed(1)} s, ${fileSize(filtered.bytes)}`,
    },
    { what: "atlas ÷ floor", measured: ratio(whole.seconds, floor.seconds), target: "at most 1×" },
    ...mainThreadShare(
      whole,
      timeOrbitals("render", "1s", "--size", "16x16", "-o", join(folder, "1s")),
    ),
    { what: "one worker ÷ two", measured: ratio(one.seconds, two.seconds) },
    { what: "with --compress best", measured: summary("best", best) },
    { what: "as WebP", measured: summary("webp", webp), target: "30 MB" },
  ];
};
