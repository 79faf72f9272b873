import { LIMITS } from "../../base/limits.js";
import { grouped, optional } from "../../options/option.js";
import { decimal, integer, oneOf } from "../../options/types.js";
import { showFlag } from "../shared/reports/options.js";
import { parameterFlags, UNIT_OPTIONS } from "../shared/reports/quantities.js";
import { STILL_OPTIONS } from "../shared/reports/report.js";
import { HELIUM, ZETA_RANGE } from "./parameters.js";

export const METHODS = ["perturbation", "ci", "variational", "hylleraas"] as const;
export const USUAL_DEGREE = 6;

export const HELIUM_OPTIONS = {
  ...parameterFlags(HELIUM),
  ...grouped("Report", {
    method: optional("--method <name>", `${METHODS.join(", ")} (default: all)`, oneOf(METHODS)),
    zeta: optional(
      "--zeta <number>",
      "the exponent of the trial function (default: the best)",
      decimal(...ZETA_RANGE),
    ),
    degree: optional(
      "--degree <D>",
      `Hylleraas: all terms up to this degree (default: ${USUAL_DEGREE})`,
      integer(0, LIMITS.hylleraas.degree),
    ),
    terms: optional(
      "--terms <N>",
      "Hylleraas: the first N of the ten classic terms",
      integer(1, LIMITS.hylleraas.terms),
    ),
    show: showFlag(["energy", "integrals", "coefficients"]),
  }),
  lab: UNIT_OPTIONS.lab,
  energyUnit: UNIT_OPTIONS.energyUnit,
  ...STILL_OPTIONS,
};
