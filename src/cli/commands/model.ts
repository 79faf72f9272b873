import { InputError } from "../../base/errors.js";
import { suggestion } from "../../base/wording.js";
import type { System } from "../../textbook/systems.js";
import { optionsOf, reportWork, topicOf } from "../../textbook/work.js";
import { JSON_OPTIONS, tableOf, tableWork } from "../../work/table-work.js";
import { type Command, defineCommand } from "../command.js";

const systems = async (): Promise<System[]> =>
  Object.values((await import("../../textbook/systems.js")).SYSTEMS);

async function commandOf(system: System): Promise<Command> {
  const topic = await topicOf(system);
  const { name, summary, examples } = system.model.about;
  return {
    name,
    summary,
    examples,
    description: topic.description,
    flags: optionsOf(topic),
    plan: (_, values) => reportWork(topic, values),
  };
}

export const model = defineCommand({
  name: "model",
  summary: "the exactly solvable systems of a first course",
  description:
    "Levels, states and pictures of the textbook systems. Without a name, lists them; " +
    "each has its own --help. A number without a unit is in atomic units.",
  operands: "[name]",
  flags: JSON_OPTIONS,
  async subcommands(wanted) {
    const all = await systems();
    const named = all.filter(({ model }) => model.about.name === wanted);
    return Promise.all((named.length > 0 ? named : all).map(commandOf));
  },
  examples: [
    "orbitals model",
    "orbitals model oscillator -n 0..6 --show density -o levels.png",
    "orbitals model oscillator --k 516.3N/m --masses 1.008u,34.969u -o hcl.png",
    "orbitals model box --superpose 1,2 -o beat.gif",
  ],
  async plan([name], { json }) {
    const rows = (await systems()).map(({ model: { about } }) => ({
      name: about.name,
      summary: about.summary,
    }));
    if (name !== undefined) {
      const names = rows.map((row) => row.name);
      throw new InputError(
        `there is no model ${JSON.stringify(name)}${suggestion(name, names)}: use ${names.join(", ")}`,
      );
    }
    return tableWork(tableOf(rows), { json }, "models");
  },
});
