import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectations, matrixElement } from "../../../src/textbook/shared/numerics/observables.js";
import { superpose } from "../../../src/textbook/shared/numerics/superposition.js";
import { isPolynomial } from "../../../src/textbook/solver/scan.js";
import { solve } from "../../../src/textbook/solver/solve.js";
import { runOrbitals } from "../../support/cli.js";
import { expectNear } from "../../support/models.js";
import { WELLS } from "../../support/wells.js";

async function run(flags) {
  const { text, warnings } = await runOrbitals(`solve --potential ${flags} --json`);
  return { rows: JSON.parse(text), warnings };
}

/** The lowest level of −1/r − C/r². */
const kratzer = (c) => -0.5 / (0.5 + Math.sqrt(0.25 - 2 * c)) ** 2;

function expectOrthonormal(solution, count) {
  for (let i = 0; i < count; i++)
    for (let j = 0; j <= i; j++)
      expectNear(
        matrixElement(solution, i, j, () => 1),
        i === j ? 1 : 0,
        1e-7,
      );
}

test.each(Object.keys(WELLS))("%s at random is within ten times its stated error", (name) => {
  const shares = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat(2 ** 30 - 1))));
  const property = fc.property(shares, (stream) => {
    const { potential, levels, ...options } = WELLS[name](() => stream.next().value / 2 ** 30);
    const solution = solve(potential, options);
    for (const [n, exact] of levels.entries()) {
      expect(Math.abs(solution.energy(n) - exact)).toBeLessThan(10 * solution.error(n));
      expect(solution.error(n)).toBeLessThan(1e-5 * Math.abs(exact));
    }
  });
  fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 10) });
});

describe("a pole at an end", () => {
  test.each([
    ["-1/r-0.1/r^2 --from 0 --to 60", kratzer(0.1)],
    ["-1/r-0.125/r^2 --from 0 --to 60", -2],
    ["-1/(7-x)-0.1/(7-x)^2 --from -53 --to 7", kratzer(0.1)],
    ["r^2/2-0.08/r^2 --from 0 --to 10", 1.3],
    // Hulthén's potential, whose formula is all rounding close to the pole.
    ["-2exp(-r)/(1-exp(-r)) --from 0 --to 60", -1.125],
    [`-0.1/sin(x)^2 --from 0 --to ${Math.PI}`, -1 / (4 * kratzer(0.1))],
  ])("%s has its exact level, without a warning", async (flags, exact) => {
    const { rows, warnings } = await run(`${flags} -n 0`);
    expect(Math.abs(rows[0].energy - exact)).toBeLessThan(rows[0].error);
    expect(rows[0].error).toBeLessThan(1e-8);
    expect(warnings).toEqual([]);
  });

  test.each(["-1/r-0.12501/r^2", "-0.001/r^2.1", "-1e-9/r^3", "-0.13/(5-x)^2"])(
    "%s has no lowest level, and is refused",
    (formula) => expect(() => solve(formula, { from: 0, to: 5 })).toThrow(/falls too steeply/),
  );

  test("a pole that rounding blurs gets a warning", async () => {
    const { rows, warnings } = await run(`-0.125/sin(x)^2 --from 0 --to ${Math.PI} -n 0`);
    expect(Math.abs(rows[0].energy - 0.125)).toBeLessThan(10 * rows[0].error);
    expect(warnings).toEqual([expect.stringMatching(/level 0 holds only to/)]);
  });

  test("⟨V⟩ takes in the pole, as the virial theorem needs", () => {
    // For r²/2 − C/r², ⟨r²⟩ = E, and ⟨1/r²⟩ = −dE/dC = 1/√(¼ − 2C).
    const { meanPotential } = expectations(solve("r^2/2 - 0.08/r^2", { from: 0, to: 10 }), 0);
    expectNear(meanPotential, 1.3 / 2 - 0.08 / 0.3, 1e-8);
    const power = solve("-1/r^1.5", { from: 0, to: 50 });
    expectNear(expectations(power, 0).meanPotential, 4 * power.energy(0), 1e-8);
  });
});

describe("narrow features and wide boxes", () => {
  test.each([
    ["-(abs(x-0.3)<0.005)*100", -0.496692],
    ["x^2/2-(abs(x-0.3)<0.0025)*200", -0.307259],
  ])("the narrow well of %s is found", async (formula, exact) => {
    const { rows } = await run(`${formula} --from -20 --to 20 -n 0`);
    expect(rows[0].energy).toBeCloseTo(exact, 6);
  });

  test("only a polynomial is spared the search for narrow features", () => {
    const plain = ["x^2/2", "(x^2 - 4)^2/4", "-3*r + 0.5r^4"];
    const others = [
      "1/(x^2 + 1)",
      "1/x",
      "(1 - x^2)^900",
      "x^-2",
      "x**-2",
      "x^9^9",
      "2^x",
      "x < 1",
    ];
    expect([...plain, ...others].filter(isPolynomial)).toEqual(plain);
  });

  test("⟨V⟩ takes in a thin barrier, as the slope of E with its height", () => {
    const withBarrier = (height) => solve(`${height}*(abs(x - 0.3) < 1e-5)`, { from: 0, to: 1 });
    const slope = (withBarrier(10_001).energy(0) - withBarrier(9999).energy(0)) / 2;
    expectNear(expectations(withBarrier(1e4), 0).meanPotential, 1e4 * slope, 1e-6);
  });

  test.each([
    ["(x - 0.3)^2/2", -1e12, 1e12, 0.5],
    ["-1/cosh(x - 2)^2", -1e8, 1e8, -0.5],
    ["-1/r", 0, 1e10, -0.5],
    ["1e30*(abs(x - 0.123) > 1)", -1e10, 1e10, Math.PI ** 2 / 8],
  ])("%s from %d to %d holds to its error", (formula, from, to, exact) => {
    const solution = solve(formula, { from, to });
    expect(Math.abs(solution.energy(0) - exact)).toBeLessThan(solution.error(0));
    expect(solution.error(0)).toBeLessThan(1e-9);
  });
});

describe("levels that nearly coincide", () => {
  test.each([
    ["(x^2 - 4)^2", -6, 7],
    ["(x^2 - 6)^2", -6, 7],
    ["(x^2 - 9)^2", -6, 7],
    ["(x^2 - 1e6)^2/8e6", -2000, 3000],
    ["100*(abs(abs(x) - 4) > 1)", -8, 9],
    ["1000cos(2pi x)", 0, 4.3],
    ["1000cos(2pi x)", 0, 4],
  ])("%s from %d to %d has orthonormal states", (formula, from, to) => {
    expectOrthonormal(solve(formula, { from, to }), 4);
  });

  test.each(["-6 --to 7", "-7 --to 7"])("twin levels from %s add up to one well", async (ends) => {
    const { rows } = await run(`(x^2-9)^2 --from ${ends} --superpose 0,1 --snapshots 3`);
    expect(rows).toHaveLength(3);
    for (const { meanX, spreadX } of rows) {
      expect(meanX).toBeCloseTo(2.97, 3);
      expect(spreadX).toBeCloseTo(0.245, 3);
    }
  });

  test("a splitting that is lost in rounding moves nothing, and says so", async () => {
    const { rows, warnings } = await run(
      "(x^2-16)^2 --from -7 --to 7 --superpose 0,1 --snapshots 3",
    );
    expectNear(rows[1].meanX, rows[0].meanX, 1e-12);
    expect(warnings).toEqual([
      expect.stringMatching(/splitting of levels 0 and 1 is too small to tell/),
    ]);
    const mean = superpose(solve("(x^2 - 16)^2", { from: -7, to: 7 }), [0, 1]).mean((x) => x);
    expectNear(mean(7e14), mean(0), 1e-12);
  });

  test("a splitting that can be told still tunnels", async () => {
    const { rows, warnings } = await run("double-well --superpose 0,1 --snapshots 3");
    expectNear(rows[1].meanX, -rows[0].meanX, 1e-9);
    expect(warnings).toEqual([]);
  });

  test("a state gets a warning for a twin that was not asked for", async () => {
    const { warnings } = await run("(x^2-9)^2 --from -6 --to 7 -n 0 --at 3");
    expect(warnings).toEqual([expect.stringMatching(/levels 0 and 1 are too close/)]);
  });
});
