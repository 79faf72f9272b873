import { type Monomial, polarForm, radialForm } from "../hydrogen/closed-form.js";
import type { Orbital } from "../hydrogen/orbital.js";
import { type Ratio, ratio, splitRoot } from "../math/exact.js";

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

/** Y_lm(θ, φ) in TeX. */
export function angularTex(orbital: Orbital): string {
  const { m, form } = orbital;
  const { squaredFactor, polynomial } = polarForm(orbital);
  const sign = form === "complex" && m > 0 && m % 2 === 1 ? "-" : "";
  return product(
    `${sign}\\sqrt{\\frac{${squaredFactor.top}}{${squaredFactor.bottom}\\pi}}`,
    trigonometric("sin", Math.abs(m)),
    polynomialTex(polynomial, (power) => trigonometric("cos", power)),
    azimuthalTex(orbital),
  );
}
