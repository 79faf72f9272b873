import { LINE_MODELS } from "../../models/catalogue.js";
import type { Definition, LineModel } from "../../models/model.js";
import { type Command, defineCommand, grouped } from "../command.js";
import { COMPARE_FLAG, LINE_FLAGS } from "./line-flags.js";
import { comparisonReport, lineReport } from "./line-report.js";
import { OSCILLATOR_COMMAND } from "./oscillator.js";
import { parameterFlags, UNIT_FLAGS } from "./quantity-flags.js";
import { MOVING_FLAGS, reportWork } from "./report.js";
import { setUp } from "./setting.js";

function lineCommand(definition: Definition<string, LineModel>): Command {
  const { name, summary, examples } = definition.about;
  return defineCommand({
    name,
    summary,
    examples,
    flags: {
      ...parameterFlags(definition.about),
      ...LINE_FLAGS,
      ...grouped("Report", { compare: COMPARE_FLAG }),
      ...UNIT_FLAGS,
      ...MOVING_FLAGS,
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
