import { LIMITS } from "../../limits.js";
import { HELIUM, ZETA_RANGE } from "../../models/helium-parameters.js";
import { grouped } from "../command.js";
import { optional } from "../flag.js";
import { decimal, integer, oneOf } from "../parsers.js";
import { showFlag } from "./line-flags.js";
import { parameterFlags, UNIT_FLAGS } from "./quantity-flags.js";
import { STILL_FLAGS } from "./report.js";

export const METHODS = ["perturbation", "ci", "variational", "hylleraas"] as const;
export const USUAL_DEGREE = 6;

export const HELIUM_FLAGS = {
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
  lab: UNIT_FLAGS.lab,
  energyUnit: UNIT_FLAGS.energyUnit,
  ...STILL_FLAGS,
};
