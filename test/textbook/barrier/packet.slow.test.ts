import fc from "fast-check";
import { expect, test } from "vitest";
import { barrier } from "../../../src/textbook/barrier/model.js";
import { wavePacket } from "../../../src/textbook/barrier/packet.js";
import { runOrbitals } from "../../support/cli.js";
import { expectNear } from "../../support/models.js";

/** The textbook T over the whole Gaussian, by brute force: midpoints far closer than any resonance here. */
function averagedTransmission({ height, width, mass }, energy, spread) {
  const [mean, sigma] = [Math.sqrt(2 * mass * energy), 1 / (2 * spread)];
  const [count, from] = [400_000, Math.max(0, mean - 15 * sigma)];
  const step = (mean + 39 * sigma - from) / count;
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const k = from + (i + 0.5) * step;
    const e = (k * k) / (2 * mass);
    const swing = (e < height ? Math.sinh : Math.sin)(
      Math.sqrt(2 * mass * Math.abs(e - height)) * width,
    );
    const passes = 1 / (1 + (height * swing) ** 2 / (4 * e * Math.abs(e - height)));
    sum += passes * Math.exp(-(((k - mean) / sigma) ** 2) / 2);
  }
  return (sum * step) / (sigma * Math.sqrt(2 * Math.PI));
}

const packetRun = (flags) =>
  runOrbitals(`model barrier ${flags} --show packet --snapshots 2 --json`);

test.each([
  [4, 20, 1.31e-24, 4e-3],
  [3, 30, 2.628e-14, 2e-4],
  [10, 13.5, averagedTransmission({ height: 10, width: 13.5, mass: 1 }, 1, 5 / Math.SQRT2), 1e-8],
])(
  "a barrier %d high and %d wide passes %d of a packet",
  async (height, width, share, tolerance) => {
    const { text, warnings } = await packetRun(`--height ${height} --width ${width} --energy 1`);
    const last = JSON.parse(text).at(-1);
    expectNear(last.exactTransmission, share, tolerance);
    expectNear(last.transmitted, last.exactTransmission, 0.01);
    expectNear(last.norm, 1, 1e-8);
    expect(warnings).toEqual([]);
  },
);

test("a packet that cannot be followed to the end says how much of it came out", async () => {
  const { text, warnings } = await packetRun("--height 3 --width 150 --energy 1");
  const { transmitted, exactTransmission } = JSON.parse(text).at(-1);
  const [, percent] = /the transmitted part is ([\d.]+) %/.exec(warnings.join());
  expectNear(Number(percent) / 100, transmitted / exactTransmission, 0.01);
});

test("a packet that overlaps a barely bound state says how good its parts are", async () => {
  const { text, warnings } = await packetRun(
    "--height -0.01 --width 0.05 --energy 0.2 --spread 1.8",
  );
  const [, stated] = /good only to about (\S+):/.exec(warnings.join());
  for (const { norm } of JSON.parse(text)) expectNear(norm, 1, Number(stated));
});

test("any packet passes the average of T over its whole Gaussian, or owns up to the gap", () => {
  const hundredths = (min, max) => fc.integer({ min, max }).map((n) => n / 100);
  const cases = fc.record({
    height: hundredths(-400, 1000),
    width: hundredths(5, 1400),
    mass: hundredths(50, 200),
    energy: hundredths(20, 500),
    spreadTimesK: hundredths(110, 1500),
  });
  fc.assert(
    fc.property(cases, ({ energy, spreadTimesK, ...shape }) => {
      const spread = spreadTimesK / Math.sqrt(2 * shape.mass * energy);
      const packet = wavePacket(barrier(shape), energy, spread);
      const exact = averagedTransmission(shape, energy, spread);
      expectNear(packet.transmission, exact, 1e-8);
      const { before, inside, after } = packet.shares(packet.duration);
      expectNear(after, exact, Math.max(0.01, 1.001 * Math.abs(packet.shortfall)));
      expectNear(before + inside + after, 1, Math.max(1e-8, 10 * packet.error));
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 10, endOnFailure: true },
  );
});
