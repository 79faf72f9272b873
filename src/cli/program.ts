import { Command as Commander, CommanderError, Option } from "commander";
import packageJson from "../../package.json" with { type: "json" };
import { InputError, OptionError } from "../base/errors.js";
import type { ValuesOf } from "../options/option.js";
import { grouped, longName, readOptions, type Schema, toggle } from "../options/option.js";
import { inkNotes, inkWarnings } from "../pictures/look.js";
import type { Work } from "../work/work.js";
import { type Command, leftOver } from "./command.js";

export const COMMON_OPTIONS = grouped("General", {
  quiet: toggle("-q, --quiet", "show no progress"),
  debug: toggle("--debug", "show the stack trace of a failure"),
});

/** Commands under the headings that help lists them by. */
export type CommandTable = Record<string, readonly Command[]>;

export interface Plan {
  /** The name of the top-level command, or "help" for help and the version. */
  readonly command: string;
  readonly work: Work;
  readonly quiet: boolean;
}

const HELP_WIDTH = 80;

const EXAMPLES = [
  "orbitals render --nmax 7",
  "orbitals slice 3dz2 --quantity real --nodes",
  "orbitals surface sp3 --theme light -o sp3.png",
  "orbitals surface job.molden --mo lumo",
  "orbitals info --element Fe -o levels.png",
];

/** Reads and checks one command line. Nothing is drawn or written until the plan's work runs. */
export async function planCommandLine(
  table: CommandTable,
  words: readonly string[],
): Promise<Plan> {
  let [printed, complaint] = ["", ""];
  let plan: Plan | undefined;
  const program = new Commander("orbitals")
    .description(
      "Draws the orbitals of hydrogen, real atoms and molecules, and the textbook quantum systems.",
    )
    .version(packageJson.version, "-V, --version", "show the version")
    .helpOption("-h, --help", "show help")
    .helpCommand(false)
    .exitOverride()
    .enablePositionalOptions()
    .configureHelp({
      helpWidth: HELP_WIDTH,
      minWidthToWrap: 30,
      subcommandTerm: (command) => command.name(),
    })
    .configureOutput({
      writeOut: (text) => {
        printed += text;
      },
      writeErr: (text) => {
        printed += text;
      },
      outputError: (text) => {
        complaint = text;
      },
    })
    .addHelpText("after", examplesText(EXAMPLES));
  const line = commandFirst(words);
  const all = Object.values(table).flat();
  const named = all.find(({ name }) => name === line[0]);
  if (!named) await checkCommandIsThere(all, line[0]);
  // Only the command that is named: setting them all up would slow each line of a batch.
  const wanted = named ? [named] : all;
  const subcommands = (await named?.subcommands?.(line[1])) ?? [];
  for (const [heading, commands] of Object.entries(table)) {
    program.commandsGroup(`${heading}:`);
    for (const command of commands.filter((candidate) => wanted.includes(candidate))) {
      register(program, command, subcommands, (work, quiet) => {
        plan = { command: command.name, work, quiet };
      });
    }
  }
  try {
    await program.parseAsync(
      wanted[0].signedOperands ? signedOperandsLast(wanted[0], line) : line,
      { from: "user" },
    );
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (complaint) throw new InputError(oneLine(complaint));
  }
  return plan ?? { command: "help", work: ({ print }) => print(printed), quiet: false };
}

/** Accepts `orbitals help slice`, and the general flags before the command's name. */
function commandFirst(words: readonly string[]): readonly string[] {
  const [first, ...rest] = words;
  if (first === "help") return [...rest, "--help"];
  if (!["-q", "--quiet", "--debug"].includes(first) || rest.length === 0) return words;
  const [name, ...others] = commandFirst(rest);
  return others.includes("--") ? [name, first, ...others] : [name, ...others, first];
}

/** Moves words such as -1/r, which are neither a flag nor its value, behind a "--". */
function signedOperandsLast({ flags }: Command, words: readonly string[]): readonly string[] {
  if (words.includes("--")) return words;
  const usages = Object.values({ ...flags, ...COMMON_OPTIONS }).map(({ usage }) => usage);
  const usageOf = (name: string): string | undefined =>
    usages.find((usage) => usage.split(/,? /).includes(name));
  const isOperand = (word: string, i: number): boolean =>
    /^-(?![-h]|[^xr\d]?$)/.test(word) &&
    !usageOf(word.slice(0, 2)) &&
    !usageOf(words[i - 1])?.includes("<");
  const operands = words.filter(isOperand);
  if (operands.length === 0) return words;
  return [...words.filter((word, i) => !isOperand(word, i)), "--", ...operands];
}

/** A line may start with what the user has in mind, a state or a model, and no command. */
async function checkCommandIsThere(commands: readonly Command[], word = ""): Promise<void> {
  if (/^(-|$)/.test(word)) return;
  for (const parent of commands) {
    if ((await parent.subcommands?.(word))?.some(({ name }) => name === word))
      throw new InputError(`unknown command '${word}': use orbitals ${parent.name} ${word}`);
  }
  if (/^(\(?\d|sp([\d²³:]|$))/.test(word))
    throw new InputError(
      `unknown command '${word}': put slice, cloud, surface or info before a state`,
    );
}

function oneLine(complaint: string): string {
  const line = complaint
    .trim()
    .replace(/^error: /, "")
    .replace("\n(Did", " (did");
  const [, negative] = /^unknown option '(-[\d.(][^']*)'/.exec(line) ?? [];
  if (negative)
    return `${negative} looks like an option: put a state that starts with a minus in brackets, as in "(-2px)"`;
  return line.includes("(did") ? line : `${line.replace(/\.$/, "")}; see --help`;
}

const examplesText = (examples: readonly string[]): string =>
  `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`;

function register(
  parent: Commander,
  command: Command,
  subcommands: readonly Command[],
  planned: (work: Work, quiet: boolean) => void,
  givenToParent: ReadonlyMap<string, string[]> = new Map(),
): void {
  const commander = parent
    .command(command.name)
    .summary(command.summary)
    .description(command.description ?? command.summary)
    .enablePositionalOptions()
    .allowExcessArguments()
    .addHelpText("after", examplesText(command.examples));
  // After a mistyped model, its flags would be the first thing complained of.
  if (command.subcommands) commander.passThroughOptions();
  if (command.operands) commander.arguments(command.operands);
  const flags: Schema = { ...command.flags, ...COMMON_OPTIONS };
  const given = new Map<string, string[]>();
  const { common = [] } = command;
  for (const key of new Set([...common, ...Object.keys(flags)])) {
    const flag = flags[key];
    const group = common.includes(key) ? "Most used" : (flag.group ?? "Options");
    const texts = givenToParent.get(key) ?? [];
    given.set(key, texts);
    for (const [i, usage] of flag.usage.split(/, (?=--no-)/).entries()) {
      const option = new Option(usage, i === 0 ? flag.help : `turn ${longName(flag.usage)} off`);
      commander
        .addOption(option.helpGroup(`${group}:`))
        .on(`option:${option.name()}`, (text?: string) => texts.push(text ?? (i === 0 ? "" : OFF)));
    }
  }
  commander.addHelpOption(new Option("-h, --help", "show this help").helpGroup("General:"));
  for (const subcommand of subcommands) register(commander, subcommand, [], planned, given);
  commander.action(async () => {
    const { args, registeredArguments: operands } = commander;
    if (args.length > operands.length && !operands.at(-1)?.variadic && !command.subcommands)
      throw leftOver(args[operands.length]);
    const values = readFlags(flags, given);
    const work = await command.plan(args, values);
    const noted: Work = async (context) => {
      await work(context);
      for (const note of inkNotes(values)) context.note(note);
      for (const warning of inkWarnings(values)) context.warn(warning);
    };
    planned(noted, values.quiet === true);
  });
}

/** Stands among a flag's texts for its --no- form. */
const OFF = "off";

const isOn = (texts: readonly string[]): boolean | undefined =>
  texts.length > 0 ? texts.at(-1) !== OFF : undefined;

/** The values of a command's options, from the texts that were given for each flag. */
export function readFlags(
  schema: Schema,
  texts: ReadonlyMap<string, readonly string[]>,
): ValuesOf<Schema> {
  const given = [...texts].map(([key, all]) => {
    const { usage, repeats } = schema[key];
    const flag = all.find((text) => /^--[a-z]/.test(text));
    if (flag) throw new InputError(`${longName(usage)} needs a value, but is followed by ${flag}`);
    // Given twice, the last one holds.
    return [key, repeats ? all : usage.includes("<") ? all.at(-1) : isOn(all)];
  });
  try {
    return readOptions(schema, Object.fromEntries(given));
  } catch (error) {
    throw error instanceof OptionError
      ? error.spelledAs(longName(schema[error.option].usage))
      : error;
  }
}
