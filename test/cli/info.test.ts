import { expect, test } from "vitest";
import { runOrbitals } from "../support/cli.js";

const info = async (line) => JSON.parse((await runOrbitals(`info ${line} --json`)).text);
const close = (value, digits = 10) => expect.closeTo(value, digits);

test("1s has its textbook energy and radii", async () => {
  const [facts] = await info("1s");
  expect(facts).toMatchObject({
    name: "1s",
    energy: -0.5,
    energyEv: close(-13.60569312299),
    meanRadius: 1.5,
    meanSquareRadius: 3,
    meanInverseRadius: 1,
    mostProbableRadius: close(1, 7),
    radialNodes: [],
  });
  const inside = (r) => 1 - Math.exp(-2 * r) * (1 + 2 * r + 2 * r * r);
  expect([facts.radius50, facts.radius90, facts.radius99].map(inside)).toEqual(
    [0.5, 0.9, 0.99].map((share) => close(share)),
  );
});

test("nodes are given as radii and as angles in degrees", async () => {
  const magicAngle = (Math.acos(3 ** -0.5) * 180) / Math.PI;
  expect(await info("3s 3dz2 3dx2-y2 3,2,1 2s")).toMatchObject([
    { radialNodes: [close(4.5 - 1.5 * Math.sqrt(3)), close(4.5 + 1.5 * Math.sqrt(3))] },
    { nodalCones: [close(magicAngle, 8), close(180 - magicAngle, 8)], nodalPlanes: [] },
    { nodalCones: [], nodalPlanes: [45, 135], mostProbableRadius: close(9, 6) },
    { name: "(3,2,1)", nodalCones: [90], nodalPlanes: [] },
    { radialNodes: [close(2)], mostProbableRadius: close(3 + Math.sqrt(5), 6) },
  ]);
});

test("the charge, the reduced mass and the unit scale energies and lengths", async () => {
  expect(await info("2s -Z 4 --reduced-mass 0.5 --unit pm")).toMatchObject([
    { energy: -1, meanRadius: close(3 * 52.9177210544), radialNodes: [close(52.9177210544)] },
  ]);
});

test("a sum has a mean energy, and an ⟨r⟩ that beats in time", async () => {
  // ⟨1s|r|2s⟩ = −32√2/81, and half a beat takes π/(3/8).
  const cross = (32 * Math.SQRT2) / 81;
  expect(await info("1s+2s")).toMatchObject([
    { n: null, energy: close(-5 / 16), meanRadius: close(3.75 - cross), radialNodes: null },
  ]);
  expect(await info(`1s+2s --time ${(8 * Math.PI) / 3}`)).toMatchObject([
    { meanRadius: close(3.75 + cross) },
  ]);
});

test("the highest shell has all its nodes, and the circular orbital peaks at n²", async () => {
  const [round, circular] = await info("500s 500,499,499");
  expect(round.radialNodes).toHaveLength(499);
  expect(circular.mostProbableRadius / 500 ** 2).toBeCloseTo(1, 7);
});

test("a subshell gives a CSV row for each of its real orbitals", async () => {
  const lines = (await runOrbitals("info 2p")).text.trimEnd().split("\n");
  expect(lines.map((line) => line.split(",")[0])).toEqual(["name", "2py", "2pz", "2px"]);
});

test("a state on several centres is refused", async () => {
  await expect(info("1s+1s@(0,0,1)")).rejects.toThrow("several centres");
});
