import { expect, test } from "vitest";
import { sphericalHarmonic } from "../../../src/index.js";
import { runOrbitals } from "../../support/cli.js";
import { figureFrom, textFaults } from "../../support/figure.js";
import { expectNear, rowsOf, ruleOver } from "../../support/models.js";

test("the first line of HCl lies at 2B, from its masses and its bond length", async () => {
  const rows = await rowsOf(
    "model rotor --masses 1.007825u,34.968853u --distance 127.46pm -l 0..1",
  );
  const inertia = ((1.007825 * 34.968853) / 35.976678) * 1.66053906892e-27 * 127.46e-12 ** 2;
  expectNear(
    rows[1].wavenumberPerCm,
    6.62607015e-34 / (4 * Math.PI ** 2 * 29979245800 * inertia),
    1e-9,
  );
  expect(rows[1].wavenumberPerCm.toFixed(2)).toBe("21.19");
});

test.each([
  ["x", (phi, { re }) => Math.cos(phi) * re],
  ["y", (phi, { im }) => Math.sin(phi) * im],
])("the elements of %s are their integrals over the sphere", async (component, part) => {
  const rows = await rowsOf(`model rotor -l 0..3 --component ${component}`);
  expect(rows).toHaveLength(2 * (1 + 3 + 5));
  const [polar, azimuthal] = [ruleOver(0, Math.PI, 3), ruleOver(0, 2 * Math.PI, 3)];
  for (const { l1, m1, l2, m2, dipole } of rows) {
    const [first, second] = [sphericalHarmonic(l1, m1), sphericalHarmonic(l2, m2)];
    const integrand = (theta, phi) => {
      const [a, b] = [first(theta, phi), second(theta, phi)];
      const product = { re: a.re * b.re + a.im * b.im, im: a.re * b.im - a.im * b.re };
      return Math.sin(theta) ** 2 * part(phi, product);
    };
    expectNear(
      dipole,
      polar.integral((theta) => azimuthal.integral((phi) => integrand(theta, phi))),
      1e-10,
    );
  }
});

test.each([1, -1])("the axis of Y₀₀ + Y₁,%d circles in the plane, in the sense of m", async (m) => {
  const line = `model rotor --superpose 0:0,1:${m} --time 0.7 --component`;
  const [[x], [y]] = [await rowsOf(`${line} x`), await rowsOf(`${line} y`)];
  expectNear(x.meanSinThetaCosPhi, (-m * Math.cos(0.7)) / Math.sqrt(6), 1e-14);
  expectNear(y.meanSinThetaSinPhi, -Math.sin(0.7) / Math.sqrt(6), 1e-14);
});

test("a superposition whose ⟨cos θ⟩ cannot move names the components that do", async () => {
  const { warnings } = await runOrbitals("model rotor --superpose 0:0,1:1");
  expect(warnings).toEqual([expect.stringContaining("--component x or y")]);
});

test("the numbers beside slanting arrows stay apart", async () => {
  expect(textFaults(await figureFrom("model rotor -l 0..3 --component y"))).toEqual([]);
});

test.each([
  ["--superpose 0:1,1:1", /no level m = 1 with l = 0/],
  ["--superpose 1:1,1 -m 1", /only once/],
  ["--superpose 0:0,1:1 -m 1", /leave out -m/],
  ["--component x --show levels", /do not go together/],
])("model rotor %s is refused", (flags, message) =>
  expect(runOrbitals(`model rotor ${flags}`)).rejects.toThrow(message),
);
