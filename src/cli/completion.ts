import { quoted } from "../formats/files/shell-words.js";
import { type Option, toggle } from "../options/option.js";
import type { Command } from "./command.js";
import { COMMON_OPTIONS, type CommandTable } from "./program.js";

/** A command or subcommand, as completion sees it. */
interface CommandNode {
  /** The words that lead to it: "orbitals model box". */
  readonly path: string;
  readonly flags: readonly Option[];
  readonly children: readonly Command[];
  readonly operands: string;
}

const HELP = toggle("-h, --help", "show help");
const VERSION = toggle("-V, --version", "show the version");

async function nodesOf(table: CommandTable): Promise<CommandNode[]> {
  const below = async (node: CommandNode): Promise<CommandNode[]> => {
    const lower = node.children.map(async ({ name, flags, subcommands, operands = "" }) =>
      below({
        path: `${node.path} ${name}`,
        flags: [...Object.values({ ...flags, ...COMMON_OPTIONS }), HELP],
        children: (await subcommands?.()) ?? [],
        operands,
      }),
    );
    return [node, ...(await Promise.all(lower)).flat()];
  };
  const children = Object.values(table).flat();
  return below({ path: "orbitals", flags: [VERSION, HELP], children, operands: "" });
}

const namesOf = ({ usage }: Option): string[] => usage.match(/(?<=^|, )--?[\w-]+/g) ?? [];

const takesValue = ({ usage }: Option): boolean => usage.includes("<");

/** Whether a usage such as "<dir>" or "--points <file>" asks for a path, and for which sort. */
const pathSort = (usage: string): "dir" | "file" | undefined =>
  /[<[]dirs?\b/.test(usage) ? "dir" : /[<[][^>\]]*(file|path)/.test(usage) ? "file" : undefined;

/** Shell code that sets `level` to the longest path that `words`, a shell expression, spell out. */
const findNode = (
  nodes: readonly CommandNode[],
  words: string,
): string => `  for word in ${words}; do
    case "$level $word" in
      ${nodes
        .slice(1)
        .map(({ path }) => quoted(path))
        .join("|")}) level="$level $word" ;;
    esac
  done`;

export async function bashCompletion(table: CommandTable): Promise<string> {
  const nodes = await nodesOf(table);
  const offer = (choices: readonly string[] = [], usage = ""): string =>
    `choices=${quoted(choices.join(" "))} paths=${quoted(pathSort(usage) ?? "")}`;
  const cases = nodes.map(({ path, flags, children, operands }) => {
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
${findNode(nodes, `"\${COMP_WORDS[@]:1:COMP_CWORD-1}"`)}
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

export async function zshCompletion(table: CommandTable): Promise<string> {
  const nodes = await nodesOf(table);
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
  const cases = nodes.map(({ path, flags, children, operands }) => {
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
${findNode(nodes, `"\${(@)words[2,CURRENT-1]}"`)}
  case $level in
${cases.join("\n")}
  esac
}
# Loaded from fpath, this file is the function itself; sourced, it registers the function.
if [[ $funcstack[1] == _orbitals ]]; then _orbitals "$@"; else compdef _orbitals orbitals; fi
`;
}
