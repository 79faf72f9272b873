import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cleaningUp } from "../../base/interrupt.js";
import { makeFolder } from "../files/atomic.js";
import { renamePatiently } from "../files/rename.js";
import { inPlainWords } from "../files/system-error.js";

const FRAME_NAME = /^frame-\d{4}\.png$/;

/**
 * Writes frame-0000.png and onwards in place of the frames of an earlier run. Those stay until
 * all the new ones are there, so a run that fails leaves no mixture. Other files are left alone.
 */
export async function writeFrameFolder(
  folder: string,
  frames: AsyncIterable<Uint8Array>,
): Promise<void> {
  let staging: string | undefined;
  const discard = (): void => {
    if (staging) rmSync(staging, { recursive: true, force: true });
  };
  try {
    await cleaningUp(discard, async () => {
      makeFolder(folder);
      staging = mkdtempSync(join(folder, ".orbitals-frames-"));
      const names = new Set<string>();
      for await (const bytes of frames) {
        const name = `frame-${`${names.size}`.padStart(4, "0")}.png`;
        writeFileSync(join(staging, name), bytes);
        names.add(name);
      }
      for (const name of names) renamePatiently(join(staging, name), join(folder, name));
      for (const name of readdirSync(folder)) {
        if (FRAME_NAME.test(name) && !names.has(name)) rmSync(join(folder, name));
      }
    });
  } catch (error) {
    throw inPlainWords(error, `write frames in ${folder}`);
  } finally {
    discard();
  }
}
