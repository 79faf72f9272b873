import type { Plot } from "../../../renderers/plot/plot.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { counted } from "../../base/wording.js";
import type { Row } from "../../formats/table/write.js";
import { grouped, optional, type ValuesOf } from "../../options/option.js";
import { decimal, integer, oneOf } from "../../options/types.js";
import { inElectronVolts } from "../shared/reports/columns.js";
import { showOption } from "../shared/reports/options.js";
import { UNIT_OPTIONS } from "../shared/reports/quantities.js";
import { defineReporter, type Report, refuseTogether } from "../shared/reports/report.js";
import type { Setting } from "../shared/reports/setting.js";
import type { HylleraasBasis } from "./hylleraas.js";
import { type Helium, ZETA_RANGE } from "./model.js";
import { ciPlot, hylleraasPlot, methodsPlot, perturbationPlot, variationalPlot } from "./plots.js";

const METHODS = ["perturbation", "ci", "variational", "hylleraas"] as const;
const USUAL_DEGREE = 6;

const OPTIONS = {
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
    show: showOption(["energy", "integrals", "coefficients"]),
  }),
  lab: UNIT_OPTIONS.lab,
  energyUnit: UNIT_OPTIONS.energyUnit,
};

type Values = ValuesOf<typeof OPTIONS>;
type Method = (typeof METHODS)[number];

interface Result {
  readonly method: string;
  readonly terms: number;
  readonly zeta: number;
  readonly energy: number;
}

/** The method that was named, or the one that another flag belongs to. None stands for all. */
function methodOf({ method, show, terms, degree, zeta }: Values): Method | undefined {
  refuseTogether({ "--terms": terms, "--degree": degree });
  const owners: [flag: string, given: boolean, owner: Method][] = [
    ["--show integrals", show === "integrals", "ci"],
    ["--show coefficients", show === "coefficients", "hylleraas"],
    ["--terms", terms !== undefined, "hylleraas"],
    ["--degree", degree !== undefined, "hylleraas"],
  ];
  const claims = owners.filter(([, given]) => given);
  const chosen = method ?? claims.at(0)?.[2];
  const stray = claims.find(([, , owner]) => owner !== chosen);
  if (stray) throw new InputError(`${stray[0]} goes with --method ${stray[2]}, not with ${chosen}`);
  if (zeta !== undefined && (chosen === "ci" || chosen === "perturbation"))
    throw new InputError(`--zeta goes with --method variational or hylleraas, not with ${chosen}`);
  return chosen;
}

function resultsOf(
  model: Helium,
  charge: number,
  basis: HylleraasBasis,
  zeta: number | undefined,
): Record<Method, () => Result[]> {
  const hydrogenic = (method: string, terms: number, energy: number): Result => ({
    method,
    terms,
    zeta: charge,
    energy,
  });
  return {
    perturbation: () => [
      hydrogenic("unperturbed", 1, model.unperturbed),
      hydrogenic("perturbation", 1, model.firstOrder),
    ],
    ci: () => [hydrogenic("ci", 2, model.ci.lower), hydrogenic("ci-upper", 2, model.ci.upper)],
    variational: () => [{ method: "variational", terms: 1, ...model.variational(zeta) }],
    hylleraas() {
      const state = model.hylleraas(basis, zeta);
      return [{ method: "hylleraas", ...state, terms: state.terms.length }];
    },
  };
}

function reportOf(
  { model, parameters, laboratory, labelling: general }: Setting<Helium>,
  values: Values,
): Report {
  const { show = "energy", terms, degree = USUAL_DEGREE, zeta } = values;
  const method = methodOf(values);
  const { charge, lambda } = parameters;
  const labelling = charge === 2 ? general : { ...general, title: "Helium-like ion" };
  const basis = terms === undefined ? { degree } : { terms };
  const results = resultsOf(model, charge, basis, zeta);

  const groundStates = (): Result[] =>
    METHODS.flatMap((name) => results[name]()).filter((result) => result.method !== "ci-upper");
  const energyRow = ({ method, terms, zeta, energy }: Result): Row => {
    const ionisation = model.threshold - energy;
    return {
      method,
      terms,
      zeta,
      energy,
      ionisation,
      ...(laboratory && inElectronVolts({ energy, ionisation })),
    };
  };
  const rows: Record<typeof show, () => readonly Row[]> = {
    energy: () => (method ? results[method]() : groundStates()).map(energyRow),
    integrals: () =>
      (["J", "K", "H11", "H12", "H22"] as const).map((integral) => ({
        integral,
        value: model.ci[integral],
      })),
    coefficients() {
      const state = model.hylleraas(basis, zeta);
      return state.terms.map((term) => ({ zeta: state.zeta, ...term }));
    },
  };
  const plots: Record<Method | "all", () => Plot> = {
    perturbation: () => perturbationPlot(labelling, charge, lambda),
    ci: () => ciPlot(labelling, model),
    variational: () => variationalPlot(labelling, model, zeta),
    hylleraas: () => hylleraasPlot(labelling, model, basis, zeta),
    all() {
      const [expansion] = results.hylleraas();
      return methodsPlot(labelling, [
        { name: "First order", energy: model.firstOrder },
        { name: "CI, 2 states", energy: model.ci.lower },
        { name: "Variational", energy: model.variational(zeta).energy },
        { name: `Hylleraas, ${counted(expansion.terms, "term")}`, energy: expansion.energy },
      ]);
    },
  };
  return {
    asked: `--show ${show}`,
    rows: rows[show],
    plot: show === "energy" ? plots[method ?? "all"] : undefined,
  };
}

export const reporter = defineReporter({
  description:
    "The ground state of helium, or of another two-electron ion, by four approximations. " +
    "--show integrals lists the elements of the CI matrix, and --show coefficients the Hylleraas terms.",
  options: OPTIONS,
  report: reportOf,
});
