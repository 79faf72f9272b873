import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { runOrbitals, scratchFolder } from "../support/cli.js";

test("⟨z⟩ of 1s + 2pz, read from the frames' pixels, swings once with the amplitude 128√2/243", async () => {
  const [folder, side, extent, frames] = [scratchFolder(), 320, 16, 8];
  const grey = `--bare --colormap gray --scale 0.25 --extent ${extent} --size ${side}x${side}`;
  await runOrbitals(
    `animate 1s+2pz --motion time --view slice ${grey} --frames ${frames} -j 1 -o ${folder}`,
  );
  const names = readdirSync(folder);
  expect(names).toHaveLength(frames);
  const place = (index) => extent * ((2 * index + 1) / side - 1);
  const norms = [];
  for (const [frame, name] of names.entries()) {
    const tones = await sharp(join(folder, name)).extractChannel(0).raw().toBuffer();
    let [norm, moment] = [0, 0];
    for (const [i, tone] of tones.entries()) {
      // The state is the same all round the z axis, so a pixel stands for a ring.
      const weight = tone ** 4 * Math.abs(place(i % side));
      norm += weight;
      moment -= weight * place(Math.floor(i / side));
    }
    const expected = ((128 * Math.SQRT2) / 243) * Math.cos((2 * Math.PI * frame) / frames);
    expect(moment / norm).toBeCloseTo(expected, 2);
    norms.push(norm);
  }
  // Probability is conserved, so a colour scale that changed would show here.
  expect(Math.max(...norms) / Math.min(...norms)).toBeLessThan(1.005);
});

test("a quarter turn shows what a camera 90° further round sees", async () => {
  const folder = scratchFolder();
  const view = "2px+3dxy --bare --extent 14 --grid 32 --size 64x48 --cutaway none";
  await runOrbitals(`animate ${view} --view surface --camera 10,20 --frames 4 -j 1 -o ${folder}`);
  const { bytes } = await runOrbitals(`surface ${view} --camera 100,20 -o -`);
  const pixels = (image) => sharp(image).raw().toBuffer();
  const still = await pixels(bytes);
  const frames = await Promise.all(readdirSync(folder).map((name) => pixels(join(folder, name))));
  expect(frames.map((frame) => frame.equals(still))).toEqual([false, true, false, false]);
});

test("a stationary state still makes its file, with a warning", async () => {
  const line = `animate 2pz --motion time --view slice --frames 2 -j 1 --size 32x24 -o -`;
  const { bytes, warnings } = await runOrbitals(line);
  expect((await sharp(bytes).metadata()).format).toBe("gif");
  expect(warnings).toEqual([expect.stringMatching(/stationary.*"1s \+ 2pz"/)]);
});

test.each([
  ["1s@(0,0,1)+1s@(0,0,-1) --motion time", /not eigenstates/],
  ["3d", /3dxy/],
  ["1s --motion spin --view slice", /no camera/],
  ["1s --motion sweep --view cloud", /moves a slice/],
  ["1s --motion sweep --offset 1", /--from and --to/],
  ["1s --motion sweep --from 2 --to 1", /--from below --to/],
  ["1s --enclose 0.5", /--enclose does nothing.*--view surface/],
  ["1s --duration 1fs", /--duration does nothing.*--motion time/],
  ["1s --motion time --duration 0", /above 0/],
  ["1s --frames 10001", /10000/],
  ["1s --frames 140", /268 million/],
  ["51s", /up to 50/],
])("animate %s is refused, and writes nothing", async (words, message) => {
  const folder = join(scratchFolder(), "new");
  await expect(runOrbitals(`animate ${words} -o ${folder}/a.gif`)).rejects.toThrow(message);
  expect(existsSync(folder)).toBe(false);
});
