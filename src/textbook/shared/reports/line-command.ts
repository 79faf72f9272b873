import { type Command, defineCommand } from "../../../cli/command.js";
import { grouped } from "../../../options/option.js";
import { OSCILLATOR_COMMAND } from "../../oscillator/report.js";
import { LINE_MODELS } from "../../systems.js";
import type { Definition, LineModel } from "../numerics/model.js";
import { comparisonReport, lineReport } from "./line.js";
import { COMPARE_OPTION, LINE_OPTIONS } from "./options.js";
import { parameterFlags, UNIT_OPTIONS } from "./quantities.js";
import { MOVING_OPTIONS, reportWork } from "./report.js";
import { setUp } from "./setting.js";

function lineCommand(definition: Definition<string, LineModel>): Command {
  const { name, summary, examples } = definition.about;
  return defineCommand({
    name,
    summary,
    examples,
    flags: {
      ...parameterFlags(definition.about),
      ...LINE_OPTIONS,
      ...grouped("Report", { compare: COMPARE_OPTION }),
      ...UNIT_OPTIONS,
      ...MOVING_OPTIONS,
    },
    plan(_, values) {
      const setting = setUp(definition, values);
      return reportWork(
        values.compare ? comparisonReport(setting.model, values) : lineReport(setting, values),
        values,
        name,
      );
    },
  });
}

export const LINE_COMMANDS = Object.values(LINE_MODELS).map((definition) =>
  definition === LINE_MODELS.oscillator ? OSCILLATOR_COMMAND : lineCommand(definition),
);
