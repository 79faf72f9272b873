import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { samplePlane, samplePoints, sampleVolume } from "../../src/library/grids.js";
import { parseState, stateInfo, wavefunction } from "../../src/library/states.js";
import { LOPSIDED, lopsided } from "../support/lopsided.js";

const valuesAt = (points) =>
  Object.fromEntries(
    ["re", "im"].map((part) => [
      part,
      points.map((at) => expect.closeTo(lopsided("complex", ...at)[part], 14)),
    ]),
  );
const plain = ({ re, im }) => ({ re: [...re], im: [...im] });
const STOPS = [-2, 0, 2];

test("points, planes and volumes hold ψ in the documented order", () => {
  const points = STOPS.flatMap((x) => STOPS.flatMap((y) => STOPS.map((z) => [x, y, z])));
  expect(plain(samplePoints(LOPSIDED.complex, new Float32Array(points.flat())))).toEqual(
    valuesAt(points),
  );
  const volume = sampleVolume(LOPSIDED.complex, { extent: 2, grid: 3 });
  expect([volume.shape, [...volume.coordinates]]).toEqual([[3, 3, 3], STOPS]);
  expect(plain(volume)).toEqual(valuesAt(points));
  const plane = samplePlane(LOPSIDED.complex, { extent: 2, grid: 3, plane: "yz", offset: 2 });
  expect(plane.shape).toEqual([3, 3]);
  expect(plain(plane)).toEqual(valuesAt(points.filter(([x]) => x === 2)));
});

test("a parsed state keeps its settings, also through JSON, and takes a unit", () => {
  const state = JSON.parse(
    JSON.stringify(parseState("1s", { charge: 4, reducedMass: "positronium" })),
  );
  expect(stateInfo(state).energy).toBe(-4);
  const bohr = 0.0529177210544 / 2;
  expect(wavefunction(state, { unit: "nm" })(bohr, 0, 0).re).toBeCloseTo(
    1 / Math.E / Math.sqrt(Math.PI * bohr ** 3),
    9,
  );
});

test.each([
  [() => parseState("2s + 2pw"), "use 2py, 2pz or 2px"],
  [() => parseState(3), "give a state as text"],
  [() => parseState("1s", null), "as an object"],
  [() => parseState("1s", { chrage: 2 }), "did you mean charge?"],
  [() => parseState("1s", { reducedMass: Number.NaN }), "reducedMass NaN: use a number"],
  [() => parseState("1s", { real: "no" }), 'real "no": use true or false'],
  [() => wavefunction(parseState("1s"), { charge: 2 }), "give it to parseState"],
  [() => samplePoints("1s", [1, 2]), "one flat list"],
  [
    () =>
      samplePoints("1s", [
        [1, 2, 3],
        [1, 2, 3],
        [1, 2, 3],
      ]),
    "one flat list",
  ],
  [() => sampleVolume("1s", { grid: 513 }), "up to 512"],
  [() => samplePlane("101s"), "n up to 100"],
])("bad input is refused: %#", (call, reason) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(reason);
});

test("a file in a state's place is sent to readMolecule", () => {
  expect(() => wavefunction("job.molden.gz")).toThrow(/readMolecule/);
});
