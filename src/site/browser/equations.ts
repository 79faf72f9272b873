import type { Plate } from "../catalogue.js";
import { angularTex, radialTex } from "../formula.js";

/** The lines of TeX that spell out a plate's wavefunction. */
export function equations({ kind, orbital, atom: { charge, reducedMass } }: Plate): string[] {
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
  if (kind === "radial") return [radial, meanings];
  return [
    `\\psi = R(r)\\,Y(\\theta,\\varphi),\\quad ${meanings}`,
    radial,
    `Y = ${angularTex(orbital)}`,
  ];
}
