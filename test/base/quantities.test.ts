import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { readQuantity, UNITS } from "../../src/base/quantities.js";
import { expectNear } from "../support/models.js";

// One atomic unit of each kind, as CODATA lists it in other units.
test.each([
  ["52.917721pm", "length"],
  ["0.52917721 Å", "length"],
  ["0.52917721A", "length"],
  ["5.2917721e-11m", "length"],
  ["5.4857991e-4u", "mass"],
  ["9.1093837e-31 kg", "mass"],
  ["27.211386eV", "energy"],
  ["27211.386meV", "energy"],
  ["219474.63cm-1", "energy"],
  ["219474.63 cm⁻¹", "energy"],
  ["219474.63 1/cm", "energy"],
  ["219474.63cm^-1", "energy"],
  ["2625.4996kJ/mol", "energy"],
  ["627.50947kcal/mol", "energy"],
  ["6579.6839THz", "energy"],
  ["1556.8931N/m", "stiffness"],
  ["15.568931 mdyn/Å", "stiffness"],
  ["97.173624 eV/Å²", "stiffness"],
  ["82.387235nN", "force"],
  ["51.422068eV/angstrom", "force"],
  ["1.4399645eV*nm", "strength"],
  ["1.5361802e-4 u·Å²", "inertia"],
  ["24.188843as", "time"],
  ["0.024188843fs", "time"],
  ["4.1341373e16rad/s", "frequency"],
  ["6579.6839THz", "frequency"],
  ["1 au", "energy"],
])("%s is the atomic unit of %s", (text, dimension) => {
  expectNear(readQuantity(text, dimension).value, 1, 1e-7);
});

test.each([
  ["3 furlongs", "length", /no unit of length: use bohr, angstrom, pm, nm or m/],
  ["1eV", "mass", /no unit of mass/],
  ["1MeV", "energy", /no unit of energy/],
  ["1,5nm", "length", /decimal point/],
  ["1e309", "number", /smaller/],
  ["nm", "length", /use a number/],
])("%s is refused as a %s", (text, dimension, message) => {
  expect(() => readQuantity(text, dimension)).toThrow(message);
});

const NAMED = Object.entries(UNITS).flatMap(([dimension, units]) =>
  Object.keys(units).map((unit) => [dimension, unit]),
);

test("any number with any unit is that many of the unit", () => {
  const number = fc.double({ min: -1e100, max: 1e100, noNaN: true });
  fc.assert(
    fc.property(
      number,
      fc.constantFrom(...NAMED),
      fc.constantFrom("", " "),
      (value, [dimension, unit], gap) => {
        expect(readQuantity(`${value}${gap}${unit}`, dimension).value + 0).toBe(
          value * UNITS[dimension][unit] + 0,
        );
      },
    ),
  );
});

test("any text is a finite quantity or refused in one line", () => {
  const piece = fc.constantFrom(..."019.,e+-−/*^ ²Å\n", "308", "eV", "cm", "m", "kg", "u");
  const texts = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: piece }));
  fc.assert(
    fc.property(texts, fc.constantFrom(...Object.keys(UNITS)), (text, dimension) => {
      let value = 0;
      try {
        value = readQuantity(text, dimension).value;
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).not.toContain("\n");
      }
      expect(Number.isFinite(value)).toBe(true);
    }),
  );
});
