import { EULER_GAMMA, scaledExponentialIntegral } from "../../math/exponential-integral.js";

/**
 * Over the 1s orbitals 1 and 2 on protons A and B. Each attraction V is to one proton, and (ij|kl)
 * is the repulsion between the densities ij and kl.
 */
export type AtomicIntegrals = Readonly<
  Record<
    "S" | "T11" | "T12" | "V11A" | "V11B" | "V12" | "(11|11)" | "(11|22)" | "(11|12)" | "(12|12)",
    number
  >
>;

/** Over the molecular orbitals g and u: J11 = (gg|gg), J12 = (gg|uu), J22 = (uu|uu), K12 = (gu|gu). */
export type MolecularIntegrals = Readonly<Record<"J11" | "J12" | "J22" | "K12", number>>;

export function atomicIntegrals(distance: number, zeta: number): AtomicIntegrals {
  const w = zeta * distance;
  const decay = Math.exp(-w);
  /** (1 − e^(−2w))/w */
  const filled = -Math.expm1(-2 * w) / w;
  return {
    S: decay * (1 + w + (w * w) / 3),
    T11: zeta ** 2 / 2,
    T12: (zeta ** 2 * decay * (1 + w - (w * w) / 3)) / 2,
    V11A: -zeta,
    V11B: zeta * (decay ** 2 - filled),
    V12: -zeta * decay * (1 + w),
    "(11|11)": (5 / 8) * zeta,
    "(11|22)": zeta * (filled - decay ** 2 * (11 / 8 + (3 / 4) * w + (w * w) / 6)),
    "(11|12)": zeta * decay * (w + (1 / 8 + 5 / (16 * w)) * w * filled),
    "(12|12)": zeta * decay ** 2 * sugiura(w),
  };
}

/** Sugiura's exchange integral at ζ = 1, without its factor e^(−2w). */
function sugiura(w: number): number {
  const [plus, minus] = [1 + w + (w * w) / 3, 1 - w + (w * w) / 3];
  const logarithmic =
    plus ** 2 * (EULER_GAMMA + Math.log(w)) +
    2 * plus * minus * scaledExponentialIntegral(2 * w) -
    minus ** 2 * scaledExponentialIntegral(4 * w);
  return ((6 / w) * logarithmic + 25 / 8 - (23 / 4) * w - 3 * w * w - w ** 3 / 3) / 5;
}

export function molecularIntegrals(atomic: AtomicIntegrals): MolecularIntegrals {
  const { S, "(11|11)": same, "(11|22)": apart, "(11|12)": hybrid, "(12|12)": exchange } = atomic;
  return {
    J11: (same + apart + 4 * hybrid + 2 * exchange) / (2 * (1 + S) ** 2),
    J12: (same + apart - 2 * exchange) / (2 * (1 - S * S)),
    J22: (same + apart - 4 * hybrid + 2 * exchange) / (2 * (1 - S) ** 2),
    K12: (same - apart) / (2 * (1 - S * S)),
  };
}
