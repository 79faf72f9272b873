import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { wavelengthColour } from "../../../renderers/colour/wavelength.js";
import { hyperfineLine, spectralLines } from "../../../src/library/spectrum.js";
import { expectNear, rowsOf } from "../../support/models.js";

const RYDBERG_PER_CM = 109_737.31568157;

describe("lines", () => {
  test("follow Rydberg's formula, with no digits lost between high levels", () => {
    const lines = [...spectralLines(), ...spectralLines({ series: 499, nmax: 500 })];
    expect(lines).toHaveLength(46);
    for (const { upper, lower, wavenumberPerCm, wavelengthNm, frequencyThz, energyEv } of lines) {
      expectNear(wavenumberPerCm, RYDBERG_PER_CM * (1 / lower ** 2 - 1 / upper ** 2), 1e-11);
      expectNear(wavelengthNm * frequencyThz, 299_792.458, 1e-12);
      expectNear(wavelengthNm * energyEv, 1239.841984332, 1e-11);
    }
  });

  test("Lyman α is at 121.50227 nm, and at 121.568 nm with a proton for a nucleus", () => {
    const [fixed] = spectralLines({ series: "lyman" });
    expect(fixed).toMatchObject({ name: "Lyman α", upper: 2, lower: 1, colour: "" });
    expect(fixed.wavelengthNm).toBeCloseTo(121.50227, 5);
    expect(spectralLines({ reducedMass: "hydrogen" })[0].wavelengthNm).toBeCloseTo(121.568, 3);
  });

  test("every other line of He⁺ that ends on n = 4 falls on a Balmer line", () => {
    const ion = spectralLines({ charge: 2, series: 4, nmax: 8 });
    const balmer = spectralLines({ series: "Balmer", nmax: 4 });
    expect([ion[1].energy, ion[3].energy]).toEqual(balmer.map(({ energy }) => energy));
  });

  test("series are chosen by name, number, list or range", () => {
    const lowers = (series) => [...new Set(spectralLines({ series }).map(({ lower }) => lower))];
    expect(lowers(["pfund", 1])).toEqual([1, 5]);
    expect(lowers("balmer..brackett,7")).toEqual([2, 3, 4, 7]);
    expect(() => lowers("balmr")).toThrow("did you mean balmer");
    expect(() => lowers("1lyman")).toThrow("use whole numbers");
    expect(() => spectralLines({ series: "paschen", nmax: 3 })).toThrow("raise nmax to 4");
  });

  test("any text for a series gives lines or one line of refusal", () => {
    const pieces = fc.oneof(
      fc.constantFrom("lyman", "Pfund", "..", ",", "3", "0", "-", " "),
      fc.string({ unit: "binary", maxLength: 3 }),
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 6 }), (parts) => {
        let lines = [];
        try {
          lines = spectralLines({ series: parts.join("") });
        } catch (error) {
          return error.name === "InputError" && !error.message.includes("\n");
        }
        return lines.length > 0 && lines.every(({ wavelengthNm }) => wavelengthNm > 90);
      }),
    );
  });

  test("the command prints what the library returns", async () => {
    expect(await rowsOf("spectrum --series balmer --nmax 7 -Z 2 --reduced-mass 0.5")).toEqual(
      spectralLines({ series: 2, nmax: 7, charge: 2, reducedMass: 0.5 }),
    );
    expect(await rowsOf("spectrum --hyperfine")).toEqual([hyperfineLine()]);
  });
});

test.each([
  ["violet", 410, "brg"],
  ["blue-green", 486, "bgr"],
  ["yellow-green", 560, "grb"],
  ["orange", 595, "rgb"],
])("%s light has its colour", (_, nanometres, order) => {
  const hex = wavelengthColour(nanometres);
  const level = (name) => Number.parseInt(hex.substr(1 + 2 * "rgb".indexOf(name), 2), 16);
  expect([..."rgb"].sort((a, b) => level(b) - level(a)).join("")).toBe(order);
});

test("deep red stays red, and light outside 380 to 750 nm has no colour", () => {
  expect(wavelengthColour(740)).toMatch(/^#[4-9a-f].0000$/);
  expect([379, 751, NaN].map(wavelengthColour)).toEqual([undefined, undefined, undefined]);
});

describe("the hyperfine line", () => {
  test("is at 1422.8076 MHz for a fixed nucleus", () => {
    const line = hyperfineLine();
    expect(line.frequencyMhz).toBeCloseTo(1422.8076, 4);
    expectNear(line.densityAtNucleus, 1 / Math.PI, 1e-13);
    expectNear(line.wavelengthCm * line.frequencyMhz, 29_979.2458, 1e-12);
  });

  test.each([
    ["hydrogen", 1420.405752, 1],
    ["deuterium", 327.384353, 1.5],
    ["tritium", 1516.701471, 1],
    ["muonium", 4463.302765, 1],
  ])("of %s is within 3 parts in 10,000 of the measured one", (reducedMass, measured, upper) => {
    const line = hyperfineLine({ reducedMass });
    expectNear(line.frequencyMhz, measured, 3e-4);
    expect([line.upper, line.lower]).toEqual([upper, upper - 1]);
  });

  test("of muonic hydrogen comes from the muon's magnet", () => {
    expect(hyperfineLine({ reducedMass: "muonic-hydrogen" }).energyEv).toBeCloseTo(0.1827, 3);
  });

  test("of positronium is refused, since the contact term is only part of it", () => {
    expect(() => hyperfineLine({ reducedMass: "positronium" })).toThrow("annihilation");
  });
});
