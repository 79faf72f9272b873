import { quoted } from "../formats/files/shell-words.js";
import { type Option, toggle } from "../options/option.js";
import type { Command } from "./command.js";
import { COMMON_OPTIONS, type CommandTable } from "./program.js";

/** A command or subcommand, as completion sees it. */
interface Level {
  /** The words that lead to it: "orbitals model box". */
  readonly path: string;
  readonly flags: readonly Option[];
  readonly children: readonly Command[];
  readonly operands: string;
}

const HELP = toggle("-h, --help", "show help");
const VERSION = toggle("-V, --version", "show the version");

function levelsOf(table: CommandTable): Level[] {
  const below = (parent: string, command: Command): Level[] => {
    const { name, flags, subcommands: children = [], operands = "" } = command;
    const path = `${parent} ${name}`;
    return [
      {
        path,
        flags: [...Object.values({ ...flags, ...COMMON_OPTIONS }), HELP],
        children,
        operands,
      },
      ...children.flatMap((child) => below(path, child)),
    ];
  };
  const children = Object.values(table).flat();
  const top = { path: "orbitals", flags: [VERSION, HELP], children, operands: "" };
  return [top, ...children.flatMap((child) => below(top.path, child))];
}

const namesOf = ({ usage }: Option): string[] => usage.match(/(?<=^|, )--?[\w-]+/g) ?? [];

const takesValue = ({ usage }: Option): boolean => usage.includes("<");

/** Whether a usage such as "<dir>" or "--points <file>" asks for a path, and for which sort. */
const pathSort = (usage: string): "dir" | "file" | undefined =>
  /[<[]dirs?\b/.test(usage) ? "dir" : /[<[][^>\]]*(file|path)/.test(usage) ? "file" : undefined;

/** Shell code that sets `level` to the longest path that `words`, a shell expression, spell out. */
const findLevel = (levels: readonly Level[], words: string): string => `  for word in ${words}; do
    case "$level $word" in
      ${levels
        .slice(1)
        .map(({ path }) => quoted(path))
        .join("|")}) level="$level $word" ;;
    esac
  done`;

export function bashCompletion(table: CommandTable): string {
  const levels = levelsOf(table);
  const offer = (choices: readonly string[] = [], usage = ""): string =>
    `choices=${quoted(choices.join(" "))} paths=${quoted(pathSort(usage) ?? "")}`;
  const cases = levels.map(({ path, flags, children, operands }) => {
    const values = flags
      .filter(takesValue)
      .map((flag) => `        ${namesOf(flag).join("|")}) ${offer(flag.choices, flag.usage)} ;;\n`);
    return `    ${quoted(path)})
      case $previous in
${values.join("")}        *) ${offer(
      children.map(({ name }) => name),
      operands,
    )}
          [[ $current == -* ]] && ${offer(flags.flatMap(namesOf))} ;;
      esac ;;`;
  });
  return `_orbitals() {
  local level=orbitals word choices paths
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]}
  # Bash splits --flag=value at the equals sign.
  if [[ $current == = ]]; then current=
  elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
${findLevel(levels, `"\${COMP_WORDS[@]:1:COMP_CWORD-1}"`)}
  case $level in
${cases.join("\n")}
  esac
  # In a list, the last item is completed.
  local item=\${current##*,}
  COMPREPLY=($(compgen -P "\${current%"$item"}" -W "$choices" -- "$item"))
  case $paths in
    dir) compopt -o dirnames ;;
    file) compopt -o default ;;
  esac
  return 0
}
complete -F _orbitals orbitals
`;
}

export function zshCompletion(table: CommandTable): string {
  const levels = levelsOf(table);
  const files = (usage: string): string | undefined =>
    ({ dir: "_files -/", file: "_files", none: undefined })[pathSort(usage) ?? "none"];
  const specs = (flag: Option): string[] => {
    const choices = flag.choices?.join(" ");
    const words = flag.usage.includes("<list>") ? `_sequence compadd - ${choices}` : `(${choices})`;
    const paths = files(flag.usage);
    const action =
      paths && choices ? `{compadd - ${choices}; ${paths}}` : (paths ?? (choices ? words : " "));
    const help = flag.help.replace(/[[\]\\]/g, "\\$&");
    return namesOf(flag).map((name) =>
      takesValue(flag)
        ? `*${name}${name.startsWith("--") ? "=" : "+"}[${help}]:value:${action}`
        : `${name}[${help}]`,
    );
  };
  const cases = levels.map(({ path, flags, children, operands }) => {
    const rest = children.length > 0 ? "{_describe command children}" : (files(operands) ?? "()");
    const described = children.map(({ name, summary }) => quoted(`${name}:${summary}`));
    const all = [...flags.flatMap(specs), `*:argument:${rest}`].map(quoted);
    return `    ${quoted(path)})
      children=(${described.join(" ")})
      _arguments \\\n        ${all.join(" \\\n        ")} ;;`;
  });
  return `#compdef orbitals
_orbitals() {
  local level=orbitals word children
${findLevel(levels, `"\${(@)words[2,CURRENT-1]}"`)}
  case $level in
${cases.join("\n")}
  esac
}
# Loaded from fpath, this file is the function itself; sourced, it registers the function.
if [[ $funcstack[1] == _orbitals ]]; then _orbitals "$@"; else compdef _orbitals orbitals; fi
`;
}
