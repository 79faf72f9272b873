import { describe, expect, test } from "vitest";
import { runOrbitals } from "../support/cli.js";
import { expectNear, rowsOf } from "../support/models.js";

describe("tables", () => {
  test("helium lists each method's ground state, falling towards the exact one", async () => {
    const rows = await rowsOf("model helium --lab");
    expect(rows.map(({ method }) => method).join()).toBe(
      "unperturbed,perturbation,ci,variational,hylleraas",
    );
    const energies = [-4, -2.75, -2.830438, -2.847656, -2.903724];
    expect(rows.map(({ energy }) => Number(energy.toFixed(6)))).toEqual(energies);
    expect(rows[4].ionisationEv).toBeCloseTo(24.59, 2);
  });

  test.each([
    ["helium --method hylleraas --degree 6 --zeta 2", "energy", -2.90372299158261],
    ["helium --terms 3", "zeta", 1.8160676753317],
    ["helium --method variational --zeta 1.3", "energy", -2.6975],
    ["helium --method perturbation -Z 3 --lambda 0.5", "energy", -9 + 15 / 16],
    ["helium --method ci", "energy", -1.95591337269397],
    ["helium --show integrals", "value", -2.0363511659808],
    ["h2 --distance 1.4 --show integrals", "value", 0.14025103872531],
    ["h2 --distance 1.4 --distance 2", "ciLower", -1.10839501208297],
    ["h2 --distance 105.8354421088pm", "moBonding", -1.0808029771034],
    ["h2 --show minimum", "energy", -1.1186503620983],
  ])("the last row of model %s has its %s", async (line, key, value) => {
    expectNear((await rowsOf(`model ${line}`)).at(-1)[key], value, 1e-10);
  });

  test("the oscillator prints fifty digits, and the Wigner function", async () => {
    const [{ re }] = await rowsOf("model oscillator -n 100 --at 3 --digits 50");
    expect(re).toBe("-0.042258638664585352680328332022296759104968097255133");
    const [{ wigner }] = await rowsOf(
      "model oscillator -n 5 --show wigner --at 1.2 --momentum -0.8",
    );
    expectNear(wigner, 0.0495944821004314, 1e-10);
  });
});

test.each([
  ["spectrum", ["Humphreys", "656.1", "first 6 series"]],
  ["spectrum --series lyman --reduced-mass deuterium", ["Deuterium: Lyman series"]],
  ["spectrum --series 109 --nmax 110", ["110"]],
  ["spectrum --hyperfine", ["1422.8076"]],
  ["model helium --degree 2", ["Hylleraas expansions"]],
  ["model helium --lambda 0 --degree 0", ["−4"]],
  ["model helium", ["−2.830438", "−2.903724"]],
  ["model helium --method ci", ["−1.955913"]],
  ["model helium --method perturbation", ["−2.75", "−2.9037"]],
  ["model helium --method variational", ["1.6875", "−2.847656"]],
  ["model h2", ["1.6032", "−1.11865"]],
  ["model h2 --show integrals --lab", ["(12|12)", "pm"]],
])("the picture of %s shows its figures", async (line, texts) => {
  const { text } = await runOrbitals(`${line} --format svg -o -`);
  expect(text).not.toMatch(/NaN|Infinity|undefined/);
  const words = text.replace(/<[^>]*>/g, "");
  for (const expected of texts) expect(words).toContain(expected);
});

test.each([
  ["spectrum --hyperfine --series lyman", "do not go together"],
  ["spectrum --nmax 501", "from 2 to 500"],
  ["spectrum --from 700 --to 400 -o -", "put --from below --to"],
  ["model helium --degree 11", "from 0 to 10"],
  ["model helium --terms 3 --degree 2", "do not go together"],
  ["model helium --method ci --degree 2", "goes with --method hylleraas"],
  ["model helium --method ci --zeta 2", "variational or hylleraas"],
  ["model helium --from 1 -o -", "no horizontal scale"],
  ["model helium --method perturbation --to 2 -o -", "from 0 to 1"],
  ["model h2 --distance 0", "from 0.2 to 1e6"],
  ["model h2 --to 0.1 -o -", "from 0.2 to 1e6"],
  ["model h2 --show minimum --distance 1", "do not go together"],
])("%s is refused", async (line, message) => {
  await expect(runOrbitals(line)).rejects.toThrow(message);
});
