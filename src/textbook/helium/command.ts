import { defineCommand } from "../../cli/command.js";
import { reportWork } from "../shared/reports/report.js";
import { HELIUM_OPTIONS } from "./options.js";
import { HELIUM } from "./parameters.js";

export const HELIUM_COMMAND = defineCommand({
  name: HELIUM.name,
  summary: HELIUM.summary,
  description:
    "The ground state of helium, or of another two-electron ion, by four approximations. " +
    "--show integrals lists the elements of the CI matrix, and --show coefficients the Hylleraas terms.",
  examples: HELIUM.examples,
  flags: HELIUM_OPTIONS,
  async plan(_, values) {
    const { heliumReport } = await import("./report.js");
    return reportWork(heliumReport(values), values, "helium");
  },
});
