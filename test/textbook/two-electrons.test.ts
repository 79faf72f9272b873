import { describe, expect, test } from "vitest";
import { models } from "../../src/library/models.js";
import { expectNear, ruleOver, slopeOf } from "../support/models.js";
import { referenceRows } from "../support/reference.js";

const { helium, h2 } = models;
const EXACT_HELIUM = -2.9037243770341;

const rowsOf = (name) =>
  referenceRows("models.csv")
    .filter(({ model }) => model === name)
    .map((row) => {
      const pairs = [...row.argument.matchAll(/(\w+)=(\S+)/g)];
      return { ...row, at: Object.fromEntries(pairs.map(([, key, text]) => [key, Number(text)])) };
    });

const toleranceOf = (quantity) => (/^(zeta|R)_.*min$/.test(quantity) ? 1e-6 : 1e-10);

describe("helium", () => {
  const atom = helium();
  const values = {
    E_first_order: () => atom.firstOrder,
    E_variational: ({ zeta }) => atom.variational(zeta).energy,
    zeta_variational_min: () => atom.variational().zeta,
    E_variational_min: () => atom.variational().energy,
    E_ci_lower: () => atom.ci.lower,
    E_ci_upper: () => atom.ci.upper,
    E_hylleraas: ({ zeta, ...basis }) => atom.hylleraas(basis, zeta).energy,
    zeta_hylleraas_min: (basis) => atom.hylleraas(basis).zeta,
    E_hylleraas_min: (basis) => atom.hylleraas(basis).energy,
  };

  test.each(rowsOf("helium"))("$quantity $argument", ({ quantity, at, value }) => {
    expectNear(values[quantity]?.(at) ?? atom.ci[quantity], Number(value), toleranceOf(quantity));
  });

  test("degree 6 comes within 2e-6 hartree of the exact energy, from above", () => {
    const excess = atom.hylleraas({ degree: 6 }).energy - EXACT_HELIUM;
    expect(excess).toBeGreaterThan(0);
    expect(excess).toBeLessThan(2e-6);
  });

  test("the highest degree agrees with 40-digit arithmetic", () => {
    expectNear(atom.hylleraas({ degree: 10 }, 2).energy, -2.90372430095777, 1e-12);
  });

  test("three terms have the coefficients that Hylleraas found", () => {
    // He gave 1 + 0.08 u + 0.010 t², with lengths in units of 1/(2ζ).
    const { zeta, terms } = atom.hylleraas({ terms: 3 });
    expect(terms.map(({ s, t, u }) => `${s}${t}${u}`)).toEqual(["000", "001", "020"]);
    expect(terms[1].coefficient / (2 * zeta)).toBeCloseTo(0.08, 2);
    expect(terms[2].coefficient / (2 * zeta) ** 2).toBeCloseTo(0.01, 3);
  });

  test.each([
    [1, -0.527751016544],
    [3, -7.279913412669],
  ])("the ion with Z = %i lies just above its known energy", (charge, known) => {
    const excess = helium({ charge }).hylleraas({ degree: 6 }).energy - known;
    expect(excess).toBeGreaterThan(0);
    expect(excess).toBeLessThan(2e-5);
  });

  test("without the repulsion every method gives two hydrogen-like electrons", () => {
    const free = helium({ charge: 3, lambda: 0 });
    const { unperturbed, firstOrder, ci } = free;
    const found = [free.variational(), free.hylleraas({ degree: 3 })].map(({ energy }) => energy);
    for (const energy of [unperturbed, firstOrder, ci.lower, ...found])
      expectNear(energy, -9, 1e-13);
    expectNear(ci.upper, -4.5 - 4.5 / 4, 1e-13);
  });

  test("first order is the slope of E(λ) at zero", () => {
    const weak = helium({ lambda: 1e-4 });
    const secondOrder = (weak.hylleraas({ degree: 4 }, 2).energy - weak.firstOrder) / 1e-8;
    expect(secondOrder).toBeCloseTo(-0.15767, 3);
  });

  test("what has no meaning is refused, with what is allowed", () => {
    for (const basis of [
      undefined,
      {},
      { terms: 0 },
      { terms: 11 },
      { degree: 11 },
      { degree: 1.5 },
      { terms: 1, degree: 1 },
    ])
      expect(() => atom.hylleraas(basis)).toThrow("terms from 1 to 10, or a degree from 0 to 10");
    expect(() => atom.hylleraas({ terms: 1 }, NaN)).toThrow("from 0.01 to 1000");
    expect(() => atom.variational(-1)).toThrow("from 0.01 to 1000");
    expect(() => helium({ lambda: 2 })).toThrow("from 0 to 1");
  });
});

describe("H₂", () => {
  const molecule = h2();
  const ENERGIES = {
    E_sigma_g2: "moBonding",
    E_sigma_u2: "moAntibonding",
    E_ci_lower: "ciLower",
    E_ci_upper: "ciUpper",
  };

  function find(quantity, distance) {
    const [, what, method] = /^(R|E)_(mo|ci)_min$/.exec(quantity) ?? [];
    if (method) return molecule.minimum(method)[what === "R" ? "distance" : "energy"];
    return (
      molecule.integrals(distance)[quantity] ?? molecule.energies(distance)[ENERGIES[quantity]]
    );
  }

  test.each(rowsOf("h2"))("$quantity $argument", ({ quantity, at, value }) => {
    expectNear(find(quantity, at.R), Number(value), toleranceOf(quantity));
  });

  test("at the shortest distance, where most digits cancel, it agrees with 40-digit arithmetic", () => {
    expectNear(molecule.integrals(0.2).J22, 0.662934553106757, 1e-10);
    expectNear(h2({ zeta: 0.5 }).integrals(0.2).J22, 0.665667031697271 / 2, 1e-8);
  });

  test("far apart, CI gives two atoms and the molecular orbital is half ionic", () => {
    const { ciLower, ciUpper, moBonding } = molecule.energies(1000);
    const ions = -1 + 5 / 8 - 1 / 1000;
    expectNear(ciLower, -1, 1e-13);
    expectNear(ciUpper, ions, 1e-13);
    expectNear(moBonding, (ions - 1) / 2, 1e-13);
  });

  test("the overlap at another ζ agrees with quadrature in spheroidal coordinates", () => {
    const w = 1.3 * 1.4;
    const integral = ruleOver(1, 30).integral((mu) => Math.exp(-w * mu) * (mu * mu - 1 / 3));
    expectNear(h2({ zeta: 1.3 }).integrals(1.4).S, (w ** 3 / 2) * integral, 1e-12);
  });

  test("the best ζ gives the known minima of Coulson and of Weinbaum", () => {
    const scaled = h2({ zeta: 1.193 });
    expect(scaled.minimum("mo").energy).toBeCloseTo(-1.1282, 4);
    expect(scaled.minimum("ci").binding).toBeCloseTo(0.1479, 4);
  });

  test.each([0.5, 2])("at ζ = %f, the end of its range, the minima are still found", (zeta) => {
    const model = h2({ zeta });
    const slope = (key, method) =>
      slopeOf((at) => model.energies(at)[key], model.minimum(method).distance);
    expect(slope("moBonding", "mo")).toBeCloseTo(0, 8);
    expect(slope("ciLower", "ci")).toBeCloseTo(0, 8);
  });
});
