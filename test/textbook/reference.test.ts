import { expect, test } from "vitest";
import { expectNear, rowsOf } from "../support/models.js";
import { referenceRows } from "../support/reference.js";

const pairs = (text) => Object.fromEntries(text.split(" ").map((pair) => pair.split("=")));

const POTENTIALS = {
  quartic: "x^4 --from -5 --to 5",
  "double-well": "(x^2-4)^2/4 --from -6 --to 6",
  "soft-coulomb": "coulomb-well",
  "soft-coulomb-double": "coulomb-double-well",
};

const FLAG_NAMES = { E0: "force", omega_f: "frequency" };

function commandOf({ model, parameters }) {
  if (model in POTENTIALS) return `solve --potential ${POTENTIALS[model]}`;
  const { k_N_per_m: k, mass1_u: first, mass2_u: second, ...plain } = pairs(parameters);
  if (k) return `model ${model} --k ${k}N/m --masses ${first}u,${second}u`;
  const flags = Object.entries(plain).map(([key, value]) => `--${FLAG_NAMES[key] ?? key} ${value}`);
  return `model ${model} ${flags.join(" ")}`;
}

const stateOf = (given) =>
  ["n", "l", "nx", "ny", "nz"]
    .filter((key) => key in given)
    .map((key) => `${key.length > 1 ? "--" : "-"}${key} ${given[key]}`)
    .join(" ");

const atComplex = (a) => `-n ${a.n} --at ${a["x.re"]}+${a["x.im"]}i`;
const dipoleOf = (a) => (rows) =>
  rows.find(
    ({ l1, m1, l2, m2 }) =>
      l1 === Math.min(a.l1, a.l2) && l2 === Math.max(a.l1, a.l2) && m1 === +a.m1 && m2 === +a.m2,
  )?.dipole ?? 0;

/** For each quantity: the flags that ask for it, and its column or how to read it off the rows. */
const QUESTIONS = {
  E: (a) => [stateOf(a), "energy"],
  psi: (a) => [`${stateOf(a)} --at ${[a.x ?? a.r, a.y ?? []].flat()}`, "re"],
  R: (a) => [`${stateOf(a)} --at ${a.r}`, "re"],
  "psi.re": (a) => [atComplex(a), "re"],
  "psi.im": (a) => [atComplex(a), "im"],
  probability: (a) => [`-n ${a.n} --show probability --between ${a.from},${a.to}`, "probability"],
  forbidden_probability: (a) => [`-n ${a.n} --show probability`, "forbiddenProbability"],
  wigner: (a) => [`-n ${a.n} --show wigner --at ${a.x} --momentum ${a.p}`, "wigner"],
  mean_x: (a, model) => [
    `${model === "box" ? "--superpose 1,2" : "--show position"} --time ${a.t}`,
    "meanX",
  ],
  wavenumber: () => ["-n 0,1", ([low, high]) => high.wavenumberPerCm - low.wavenumberPerCm],
  zero_point_energy: () => ["-n 0", "energyKjPerMol"],
  bound_states: () => ["-n all", (rows) => rows.length],
  dipole: (a) => ["-l 0..3 --show dipole", dipoleOf(a)],
  mean_cos_theta: (a) => [`--superpose ${a.l1},${a.l2} -m ${a.m} --time ${a.t}`, "meanCosTheta"],
  T: (a) => [`--energy ${a.energy}`, "transmission"],
  population: (a) => [`-n ${a.n} --time ${a.t}`, "population"],
  splitting: () => ["-n 0,1", ([low, high]) => high.energy - low.energy],
};

// The atoms and molecules of two electrons have tests of their own.
const ROWS = referenceRows("models.csv").filter(({ model }) => !["helium", "h2"].includes(model));
const isLong = ({ quantity }) => quantity === "psi_50_digits";

test.each(ROWS.filter((row) => !isLong(row)))(
  "$model has its $quantity at $argument",
  async (row) => {
    const [flags, read] = QUESTIONS[row.quantity](pairs(row.argument), row.model);
    const rows = await rowsOf(`${commandOf(row)} ${flags}`);
    const value = typeof read === "string" ? rows[0][read] : read(rows);
    expectNear(value, Number(row.value), row.model in POTENTIALS ? 1e-8 : 1e-10);
  },
);

test.each(ROWS.filter(isLong))("the oscillator has fifty digits at $argument", async (row) => {
  const { n, x } = pairs(row.argument);
  const [{ re }] = await rowsOf(`${commandOf(row)} -n ${n} --at ${x} --digits 50`);
  expect(re).toBe(row.value);
});
