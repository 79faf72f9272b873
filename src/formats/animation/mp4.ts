import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Raster } from "../../../renderers/figure/figure.js";
import { InputError } from "../../base/errors.js";
import { cleaningUp } from "../../base/interrupt.js";
import { inPlainWords } from "../files/system-error.js";

type Size = Pick<Raster, "width" | "height">;

const OTHER_WAYS = "or write a .webp, a .gif or a folder of frames";

function argumentsFor({ width, height }: Size, fps: number, file: string): string[] {
  // Chroma is stored for 2 × 2 pixels, so an odd side repeats its last line.
  const [right, bottom] = [width % 2, height % 2];
  const filters = [
    `pad=${width + right}:${height + bottom}`,
    `fillborders=right=${right}:bottom=${bottom}:mode=smear`,
    "scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd+full_chroma_int",
    "format=yuv420p",
    "setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1",
  ];
  const options = [
    `-v error -f rawvideo -pix_fmt rgba -s ${width}x${height} -framerate ${fps} -i -`,
    `-vf ${filters.join()} -c:v libx264 -crf 16 -profile:v high`,
    // x264's output depends on its number of threads. With faststart, a browser plays while it loads.
    "-threads 4 -bitexact -movflags +faststart -f mp4",
  ];
  return [...options.join(" ").split(" "), file];
}

/** H.264 in MP4, from the user's ffmpeg. No frame is asked for until that has started. */
export async function mp4Animation(
  frames: AsyncIterable<Raster>,
  size: Size,
  fps: number,
): Promise<Uint8Array> {
  // ffmpeg moves the index to the front when it is done, which it cannot do in a pipe.
  const folder = temporaryFolder();
  const file = join(folder, "animation.mp4");
  const ffmpeg = spawn("ffmpeg", argumentsFor(size, fps, file), {
    stdio: ["pipe", "ignore", "pipe"],
  });
  const closed = new Promise<number | null>((resolve) => ffmpeg.on("close", resolve));
  const discard = async (): Promise<void> => {
    if (ffmpeg.pid !== undefined) ffmpeg.kill("SIGKILL");
    await closed;
    rmSync(folder, { recursive: true, force: true });
  };
  let complaint = "";
  ffmpeg.stderr.on("data", (text) => {
    complaint += text;
  });
  let fault: unknown;
  async function* pixels(): AsyncGenerator<Uint8Array> {
    const frameIterator = frames[Symbol.asyncIterator]();
    for (;;) {
      const { done, value } = await frameIterator.next().catch((error) => {
        fault = error;
        return { done: true, value: undefined } as const;
      });
      if (done) return;
      yield value.data;
    }
  }
  try {
    return await cleaningUp(discard, async () => {
      await once(ffmpeg, "spawn").catch(({ code }) => {
        const why = code === "ENOENT" ? "is not on the PATH" : `cannot be run (${code})`;
        throw new InputError(`MP4 needs ffmpeg, which ${why}: install it, ${OTHER_WAYS}`);
      });
      // A broken pipe only means that ffmpeg has given up, and it says why itself.
      const whole = await pipeline(pixels, ffmpeg.stdin).then(
        () => true,
        () => false,
      );
      if (fault) throw fault;
      if ((await closed) !== 0 || !whole) throw failure(complaint);
      return readFileSync(file);
    });
  } finally {
    await discard();
  }
}

function temporaryFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), "orbitals-"));
  } catch (error) {
    throw inPlainWords(error, `write in ${tmpdir()}`);
  }
}

function failure(complaint: string): InputError {
  if (/Unknown encoder|Encoder not found|Unrecognized option 'crf'/.test(complaint))
    return new InputError(`this ffmpeg lacks libx264: install one that has it, ${OTHER_WAYS}`);
  const [line] = complaint.trim().split(/[\r\n]/);
  return new InputError(`ffmpeg failed${line ? ` (${line})` : ""}: check it, ${OTHER_WAYS}`);
}
