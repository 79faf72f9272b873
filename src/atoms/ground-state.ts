import { type Configuration, electronsIn, filled, withElectrons } from "./configuration.js";
import { parseConfiguration } from "./configuration-text.js";
import { tablePlace } from "./periodic-table.js";

/** The atoms whose measured ground configuration breaks the Madelung rule, by atomic number. */
const EXCEPTIONS: Readonly<Record<number, string>> = {
  24: "[Ar] 3d5 4s1",
  29: "[Ar] 3d10 4s1",
  41: "[Kr] 4d4 5s1",
  42: "[Kr] 4d5 5s1",
  44: "[Kr] 4d7 5s1",
  45: "[Kr] 4d8 5s1",
  46: "[Kr] 4d10",
  47: "[Kr] 4d10 5s1",
  57: "[Xe] 5d1 6s2",
  58: "[Xe] 4f1 5d1 6s2",
  64: "[Xe] 4f7 5d1 6s2",
  78: "[Xe] 4f14 5d9 6s1",
  79: "[Xe] 4f14 5d10 6s1",
  89: "[Rn] 6d1 7s2",
  90: "[Rn] 6d2 7s2",
  91: "[Rn] 5f2 6d1 7s2",
  92: "[Rn] 5f3 6d1 7s2",
};

/**
 * An atom's measured ground configuration, or an ion's by the textbook's rules: a cation loses np,
 * ns, (n−1)d and (n−2)f, period by period, and an anion fills up by the Madelung rule.
 */
export function groundConfiguration(atomicNumber: number, charge = 0): Configuration {
  const exception = EXCEPTIONS[atomicNumber];
  let configuration = exception ? parseConfiguration(exception) : filled([], atomicNumber);
  if (charge <= 0) return filled(configuration, -charge);
  let left = charge;
  for (let n = tablePlace(atomicNumber).period; n > 0; n--)
    for (const l of [1, 0, 2, 3]) {
      const subshell = { n: n - Math.max(l - 1, 0), l };
      const lost = Math.min(left, electronsIn(configuration, subshell));
      configuration = withElectrons(configuration, subshell, -lost);
      left -= lost;
    }
  return configuration;
}
