import { expect, test } from "vitest";
import { orbital } from "../../src/hydrogen/orbital.js";
import { orbitalState, wavefunction } from "../../src/hydrogen/state.js";
import { angularTex, radialTex } from "../../src/site/hydrogen/formula.js";
import { referenceRows } from "../support/reference.js";

const factorial = (k) => (k > 0 ? k * factorial(k - 1) : 1);
const choose = (a, b) => factorial(a) / factorial(b) / factorial(a - b);
const sumTo = (last, term) =>
  Array.from({ length: last + 1 }, (_, j) => term(j)).reduce((a, b) => a + b);

/** The named functions, by their defining sums. */
const NAMED = {
  factorial,
  L: (k, alpha, x) => sumTo(k, (j) => (choose(k + alpha, k - j) * (-x) ** j) / factorial(j)),
  P: (l, k, x) =>
    sumTo(
      l - k,
      (j) =>
        (factorial(l + k + j) * ((x - 1) / 2) ** j) /
        (factorial(l - k - j) * factorial(k + j) * factorial(j)),
    ) /
    2 ** k,
};

/** Evaluates the TeX as a reader would. A factor e^{kiφ} is returned apart, as its k. */
function read(tex, given) {
  const variables = { ...NAMED, ...given };
  const turn = /e\^\{(-?)(\d*)i\\varphi\}/.exec(tex);
  const script = tex
    .replace(turn?.[0] ?? /^$/, "1")
    .replace(/\\,|\\cdot/g, "*")
    .replace(/(\d+)!/g, "factorial($1)")
    .replace(/([LP])_\{(\d+)\}\^\{\(?(\d+)\)?\}\(/g, "$1($2,$3,")
    .replace(/\\(sin|cos)(?:\^\{(\d+)\})?\\theta/g, (_, f, k) => `(Math.${f}(theta)**${k ?? 1})`)
    .replace(/\\(sin|cos) (\d*)\\varphi/g, (_, f, k) => `(Math.${f}(${k || 1}*phi))`)
    .replaceAll("\\sigma", "(sigma)")
    .replaceAll("\\pi", "(Math.PI)")
    .replaceAll("e^{", "(Math.E)^{")
    .replace(/\^\{([^}]*)\}/g, "**($1)")
    .replace(/\\sqrt\{(\d+)\}/g, "(Math.sqrt($1))")
    .replace(/\\frac\{([^}]*)\}\{([^}]*)\}/g, "(($1)/($2))")
    .replace(/\\sqrt\{([^}]*)\}/g, "Math.sqrt($1)")
    .replace(/(\d)\(/g, "$1*(");
  return {
    size: new Function(...Object.keys(variables), `return ${script}`)(...Object.values(variables)),
    turns: turn ? Number(`${turn[1]}${turn[2] || 1}`) : 0,
  };
}

function printedValue(chosen, charge, x, y, z) {
  const r = Math.hypot(x, y, z);
  const [theta, phi] = [Math.atan2(Math.hypot(x, y), z), Math.atan2(y, x)];
  const radial = read(radialTex(chosen, "a"), { a: 1 / charge, sigma: r * charge });
  const { size, turns } = read(angularTex(chosen), { theta, phi });
  return {
    re: radial.size * size * Math.cos(turns * phi),
    im: radial.size * size * Math.sin(turns * phi),
  };
}

const distance = (a, b) => Math.hypot(a.re - b.re, a.im - b.im);

test("the printed formula meets the reference values up to n = 10", () => {
  const rows = referenceRows("hydrogen.csv").filter(({ n }) => n <= 10);
  expect(rows.length).toBeGreaterThan(200);
  for (const { n, l, m, form, charge, x, y, z, re, im } of rows) {
    const printed = printedValue(orbital(+n, +l, +m, form), +charge, +x, +y, +z);
    expect(distance(printed, { re, im }), `${form} ${n},${l},${m}`).toBeLessThan(
      1e-9 * Math.hypot(re, im) + 1e-15,
    );
  }
});

test.each(["real", "complex"])(
  "the printed formula is ψ for every %s orbital to n = 12",
  (form) => {
    const point = [1.3, -2.1, 0.8];
    for (let n = 1; n <= 12; n++)
      for (let l = 0; l < n; l++)
        for (let m = -l; m <= l; m++) {
          const chosen = orbital(n, l, m, form);
          const psi = wavefunction(orbitalState(chosen))(...point);
          expect(distance(printedValue(chosen, 1, ...point), psi), `${n},${l},${m}`).toBeLessThan(
            1e-10 * Math.hypot(psi.re, psi.im),
          );
        }
  },
);

test("the highest shell's formula is still a line or two", () => {
  const chosen = orbital(500, 250, 3);
  expect(radialTex(chosen, "a").length + angularTex(chosen).length).toBeLessThan(300);
});

test("formulas come in lowest terms, as textbooks print them", () => {
  expect(radialTex(orbital(3, 0, 0), "a")).toBe(
    String.raw`\frac{2}{81\sqrt{3}}\,a^{-3/2}\,(27-18\sigma+2\sigma^{2})\,e^{-\sigma/3}`,
  );
  expect(angularTex(orbital(3, 2, 0))).toBe(
    String.raw`\sqrt{\frac{5}{16\pi}}\,(3\cos^{2}\theta-1)`,
  );
  expect(angularTex(orbital(2, 1, 1))).toBe(
    String.raw`-\sqrt{\frac{3}{8\pi}}\,\sin\theta\,e^{i\varphi}`,
  );
});
