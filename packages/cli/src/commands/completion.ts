import { type Command, param } from "@pixelwright/core";
import {
  type CommandEntry,
  commandNames,
  describeCommand,
  generalOptions,
  type OptionEntry,
} from "../help/reference.js";
import { sessionOf } from "../session.js";

interface Vocabulary {
  readonly program: string;
  readonly commands: readonly CommandEntry[];
  readonly general: readonly OptionEntry[];
}

/** A plugin's declarations end up in a script, so only words that mean nothing to a shell are offered. */
const words = (candidates: readonly string[]): string =>
  [...new Set(candidates)].filter((word) => /^[\w.+-]+$/.test(word)).join(" ");

const flagsOf = (options: readonly OptionEntry[]): string => words(options.map(({ flag }) => flag));

function withChoices({ commands, general }: Vocabulary): OptionEntry[] {
  const options = [...general, ...commands.flatMap((command) => command.options)];
  return options.filter(({ flag, choices }) => choices.length > 0 && words([flag]));
}

/** Shell code, for bash and zsh alike, that sets `candidates` from `position`, `command`, `previous` and `current`. */
function chooser(vocabulary: Vocabulary): string {
  const { commands, general } = vocabulary;
  const choices = withChoices(vocabulary).map(({ flag, choices }) => `    ${flag}) candidates="${words(choices)}" ;;`);
  const flags = commands
    .filter(({ name }) => words([name]))
    .map(
      ({ name, options, takesGeneralOptions }) =>
        `      ${name}) candidates="${flagsOf(options)}${takesGeneralOptions || name === "help" ? " $general" : ""}" ;;`,
    );
  return `  local candidates="" general="${flagsOf(general)}"
  case "$previous" in
${choices.join("\n")}
  esac
  if [ "$position" -eq 1 ]; then
    candidates="${words(commands.map(({ name }) => name))}"
  elif [[ -z "$candidates" && "$current" == [-+]* ]]; then
    case "$command" in
${flags.join("\n")}
    esac
  fi`;
}

const bash = (vocabulary: Vocabulary): string => `_${vocabulary.program}() {
  local position=$COMP_CWORD command=\${COMP_WORDS[1]} previous=\${COMP_WORDS[COMP_CWORD-1]} current=\${COMP_WORDS[COMP_CWORD]}
${chooser(vocabulary)}
  COMPREPLY=($(compgen -W "$candidates" -- "$current"))
}
complete -o default -F _${vocabulary.program} ${vocabulary.program}
`;

const zsh = (vocabulary: Vocabulary): string => `_${vocabulary.program}() {
  local position=$((CURRENT-1)) command=\${words[2]} previous=\${words[CURRENT-1]} current=\${words[CURRENT]}
${chooser(vocabulary)}
  if [[ -n "$candidates" ]]; then compadd -- \${=candidates}; else _files; fi
}
compdef _${vocabulary.program} ${vocabulary.program}
`;

function fish({ program, commands, general }: Vocabulary): string {
  const quote = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;
  const optionLines = (names: readonly string[], options: readonly OptionEntry[]): string[] =>
    options
      .filter(({ flag }) => flag.startsWith("-"))
      .map(({ flag, summary, choices }) => {
        const values = choices.length > 0 ? ` -x -a '${words(choices)}'` : "";
        return `-n '__fish_seen_subcommand_from ${words(names)}' -o ${quote(flag.slice(1))} -d ${quote(summary)}${values}`;
      });
  const withImages = commands.filter(({ takesGeneralOptions }) => takesGeneralOptions).map(({ name }) => name);
  const lines = [
    ...commands.map(({ name, summary }) => `-n __fish_use_subcommand -f -a '${words([name])}' -d ${quote(summary)}`),
    ...commands.flatMap(({ name, options }) => optionLines([name], options)),
    ...optionLines(withImages, general),
  ];
  return lines.map((line) => `complete -c ${program} ${line}\n`).join("");
}

const SHELLS = { bash, zsh, fish };

const completion: Command = {
  usage: "bash | zsh | fish",
  async run([argument], { context, print }) {
    const shell = param
      .choice(["bash", "zsh", "fish"])
      .parse(argument?.kind === "file" ? argument.name : undefined, "completion");
    const { program } = sessionOf(context).invocation;
    const commands = await Promise.all(commandNames(context.registry).map((name) => describeCommand(name, context)));
    await print(SHELLS[shell]({ program, commands, general: generalOptions(context.registry) }));
    return 0;
  },
};

export default completion;
