import { defineCommand } from "../../cli/command.js";
import type { Row } from "../../formats/table/write.js";
import { grouped, repeated, type ValuesOf } from "../../options/option.js";
import { inElectronVolts, inPicometres } from "../shared/reports/columns.js";
import { showFlag } from "../shared/reports/options.js";
import { parameterFlags, quantity, UNIT_OPTIONS } from "../shared/reports/quantities.js";
import {
  type Report,
  refuseTogether,
  reportWork,
  STILL_OPTIONS,
} from "../shared/reports/report.js";
import { type Setting, setUp } from "../shared/reports/setting.js";
import { DISTANCES, type H2, h2 } from "./model.js";
import { h2EnergyPlot, h2IntegralPlot } from "./plots.js";

/** From 0.4 to 8 bohr, in steps of 0.2. */
const USUAL_DISTANCES = Array.from({ length: 39 }, (_, i) => (i + 2) / 5);

const OPTIONS = {
  ...parameterFlags(h2.about),
  ...grouped("Report", {
    distance: repeated(
      "--distance <length>",
      "between the protons, such as 1.4 or 74pm (repeatable; default: 0.4 to 8 bohr)",
      quantity("length", DISTANCES),
    ),
    show: showFlag(["energy", "integrals", "minimum"]),
  }),
  ...UNIT_OPTIONS,
  ...STILL_OPTIONS,
};

function reportOf(
  { model, sheet, laboratory }: Setting<H2>,
  values: ValuesOf<typeof OPTIONS>,
): Report {
  const { show = "energy" } = values;
  const asked = `--show ${show}`;
  const marked = values.distance.map(({ value }) => value);
  const distances = marked.length > 0 ? marked : USUAL_DISTANCES;
  const columns = (distance: number, energies: Readonly<Record<string, number>>): Row => ({
    distance,
    ...energies,
    ...(laboratory && { ...inPicometres({ distance }), ...inElectronVolts(energies) }),
  });
  const plot = () => (show === "integrals" ? h2IntegralPlot : h2EnergyPlot)(sheet, model, marked);
  refuseTogether({ "--show minimum": show === "minimum", "--distance": marked });
  const rows = {
    energy: () => distances.map((distance) => columns(distance, { ...model.energies(distance) })),
    integrals: () =>
      distances.flatMap((distance) =>
        Object.entries(model.integrals(distance)).map(([integral, value]) => ({
          distance,
          integral,
          value,
        })),
      ),
    minimum: () =>
      (["mo", "ci"] as const).map((method) => {
        const { distance, ...energies } = model.minimum(method);
        return { method, ...columns(distance, energies) };
      }),
  };
  return { asked, plot, rows: rows[show] };
}

export const H2_COMMAND = defineCommand({
  name: h2.about.name,
  summary: h2.about.summary,
  description:
    "The hydrogen molecule with one 1s orbital on each proton. With -o, draws the energies or the integrals over the distance.",
  examples: h2.about.examples,
  flags: OPTIONS,
  plan: (_, values) =>
    reportWork(reportOf(setUp(h2, values, values.distance), values), values, "h2"),
});
