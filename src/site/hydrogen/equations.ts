import { angularTex, LAST_WRITTEN_OUT, radialTex } from "./formula.js";
import type { HydrogenPlate } from "./section.js";

const LAGUERRE = "L\\text{: a generalised Laguerre polynomial}";
const LEGENDRE = "P^{(k)}\\text{: a Legendre polynomial's }k\\text{th derivative}";

/** The lines of TeX that spell out a plate's wavefunction. */
export function equations({
  kind,
  orbital,
  atom: { charge, reducedMass },
}: HydrogenPlate): string[] {
  const scales = [
    { symbol: "Z", value: charge },
    { symbol: "\\mu", value: reducedMass },
  ].filter(({ value }) => value !== 1);
  const radius = scales.length > 0 ? "a" : "a_0";
  const divisor = scales.map(({ symbol }) => symbol).join("");
  const meanings = [
    `\\sigma = r/${radius}`,
    ...(divisor ? [`a = a_0/${scales.length > 1 ? `(${divisor})` : divisor}`] : []),
  ].join(",\\quad ");
  const radial = `R = ${radialTex(orbital, radius)}`;
  const named = (...lines: string[]): string[] => (orbital.n > LAST_WRITTEN_OUT ? lines : []);
  if (kind === "radial") return [radial, meanings, ...named(LAGUERRE)];
  return [
    `\\psi = R(r)\\,Y(\\theta,\\varphi),\\quad ${meanings}`,
    radial,
    `Y = ${angularTex(orbital)}`,
    ...named(LAGUERRE, LEGENDRE),
  ];
}
