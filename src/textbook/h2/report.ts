import type { Row } from "../../formats/table/write.js";
import { grouped, repeated, type ValuesOf } from "../../options/option.js";
import { inElectronVolts, inPicometres } from "../shared/reports/columns.js";
import { showOption } from "../shared/reports/options.js";
import { quantity, UNIT_OPTIONS } from "../shared/reports/quantities.js";
import { defineReporter, type Report, refuseTogether } from "../shared/reports/report.js";
import type { Setting } from "../shared/reports/setting.js";
import { DISTANCES, type H2 } from "./model.js";
import { h2EnergyPlot, h2IntegralPlot } from "./plots.js";

/** From 0.4 to 8 bohr, in steps of 0.2. */
const USUAL_DISTANCES = Array.from({ length: 39 }, (_, i) => (i + 2) / 5);

const OPTIONS = {
  ...grouped("Report", {
    distance: repeated(
      "--distance <length>",
      "between the protons, such as 1.4 or 74pm (repeatable; default: 0.4 to 8 bohr)",
      quantity("length", DISTANCES),
    ),
    show: showOption(["energy", "integrals", "minimum"]),
  }),
  ...UNIT_OPTIONS,
};

function reportOf(
  { model, labelling, laboratory }: Setting<H2>,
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
  const plot = () =>
    (show === "integrals" ? h2IntegralPlot : h2EnergyPlot)(labelling, model, marked);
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

export const reporter = defineReporter({
  description:
    "The hydrogen molecule with one 1s orbital on each proton. With -o, draws the energies or the integrals over the distance.",
  options: OPTIONS,
  quantities: ({ distance }) => distance,
  report: reportOf,
});
