import { HELIUM } from "../../models/helium-parameters.js";
import { defineCommand } from "../command.js";
import { HELIUM_OPTIONS } from "./helium-flags.js";
import { reportWork } from "./report.js";

export const HELIUM_COMMAND = defineCommand({
  name: HELIUM.name,
  summary: HELIUM.summary,
  description:
    "The ground state of helium, or of another two-electron ion, by four approximations. " +
    "--show integrals lists the elements of the CI matrix, and --show coefficients the Hylleraas terms.",
  examples: HELIUM.examples,
  flags: HELIUM_OPTIONS,
  async plan(_, values) {
    const { heliumReport } = await import("./helium-report.js");
    return reportWork(heliumReport(values), values, "helium");
  },
});
