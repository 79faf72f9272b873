import { type Monomial, polarForm, radialForm } from "../../hydrogen/closed-form.js";
import type { Orbital } from "../../hydrogen/orbital.js";
import { type Ratio, ratio, splitRoot } from "../../math/exact.js";

/** Past this shell the written-out coefficients fill pages, so the polynomials go by their names. */
export const LAST_WRITTEN_OUT = 10;

const raised = (base: string, power: number): string =>
  power === 0 ? "" : power === 1 ? base : `${base}^{${power}}`;

const trigonometric = (name: "sin" | "cos", power: number): string =>
  power === 0 ? "" : `${raised(`\\${name}`, power)}\\theta`;

const product = (...factors: string[]): string => factors.filter(Boolean).join("\\,");

/** The sum in plain brackets, inside which a line may break. */
function polynomialTex(terms: readonly Monomial[], powerOf: (power: number) => string): string {
  if (terms.length === 1) return powerOf(terms[0].power);
  const parts = terms.map(({ coefficient, power }, index) => {
    const size = coefficient < 0n ? -coefficient : coefficient;
    const sign = coefficient < 0n ? "-" : index > 0 ? "+" : "";
    return `${sign}${size === 1n && power > 0 ? "" : size}${powerOf(power)}`;
  });
  return `(${parts.join("")})`;
}

/** √square as tables of hydrogen's functions print it, with the root below the line. */
function rootTex(square: Ratio): string {
  const { outside, inside } = splitRoot(square.top * square.bottom);
  const { top, bottom } = ratio(outside * inside, square.bottom);
  const below = `${bottom > 1n ? bottom : ""}${inside > 1n ? `\\sqrt{${inside}}` : ""}`;
  return below ? `\\frac{${top}}{${below}}` : `${top}`;
}

/** R_nl in TeX, with σ = r / a, where `radius` is the symbol of the atom's own Bohr radius a. */
export function radialTex({ n, l }: Orbital, radius: string): string {
  if (n > LAST_WRITTEN_OUT) {
    const argument = `2\\sigma/${n}`;
    return product(
      `\\frac{2}{${n * n}}`,
      `\\sqrt{\\frac{${n - l - 1}!}{${n + l}!}}`,
      `${radius}^{-3/2}`,
      raised(`(${argument})`, l),
      `L_{${n - l - 1}}^{${2 * l + 1}}(${argument})`,
      `e^{-\\sigma/${n}}`,
    );
  }
  const { squaredFactor, polynomial } = radialForm(n, l);
  return product(
    rootTex(squaredFactor),
    `${radius}^{-3/2}`,
    raised("\\sigma", l),
    polynomialTex(polynomial, (power) => raised("\\sigma", power)),
    `e^{-\\sigma${n > 1 ? `/${n}` : ""}}`,
  );
}

function azimuthalTex({ m, form }: Orbital): string {
  if (m === 0) return "";
  const order = Math.abs(m) > 1 ? Math.abs(m) : "";
  if (form === "real") return `\\${m > 0 ? "cos" : "sin"} ${order}\\varphi`;
  return `e^{${m < 0 ? "-" : ""}${order}i\\varphi}`;
}

/** The two sides of Y's squared factor without its π, and its polynomial in cos θ. */
function polarTex(orbital: Orbital): string[] {
  const { n, l, m, form } = orbital;
  const order = Math.abs(m);
  if (n > LAST_WRITTEN_OUT) {
    return [
      `${2 * l + 1}\\cdot${l - order}!`,
      `${form === "real" && order > 0 ? 2 : 4}\\cdot${l + order}!\\,`,
      `P_{${l}}^{(${order})}(\\cos\\theta)`,
    ];
  }
  const { squaredFactor, polynomial } = polarForm(orbital);
  const cosines = polynomialTex(polynomial, (power) => trigonometric("cos", power));
  return [`${squaredFactor.top}`, `${squaredFactor.bottom}`, cosines];
}

/** Y_lm(θ, φ) in TeX. */
export function angularTex(orbital: Orbital): string {
  const { m, form } = orbital;
  const [top, bottom, polynomial] = polarTex(orbital);
  const sign = form === "complex" && m > 0 && m % 2 === 1 ? "-" : "";
  return product(
    `${sign}\\sqrt{\\frac{${top}}{${bottom}\\pi}}`,
    trigonometric("sin", Math.abs(m)),
    polynomial,
    azimuthalTex(orbital),
  );
}
