import { type Context, Lists } from "@pixelwright/core";
import { ESCAPES } from "../describe/escapes.js";
import { OLD_SPELLINGS } from "../parse/old-spellings.js";
import {
  type CommandEntry,
  commandNames,
  describeCommand,
  explainParameter,
  generalOptions,
  listed,
  type OptionEntry,
} from "./reference.js";

const code = (text: string): string => `\`${text.replaceAll("|", "\\|")}\``;
const prose = (text: string): string => text.replace(/[\\|*_<[]/g, "\\$&");

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function optionTable(options: readonly OptionEntry[]): string {
  const rows = listed(options).map(({ flag, syntax, summary, parameters }) => {
    const reset = options.find((other) => other.resets && other.flag === flag.replace("-", "+"));
    const values = Object.entries(parameters).map(([name, parameter]) =>
      parameter.setting
        ? `Uses ${code(`-${parameter.setting}`)}.`
        : `${code(name)}: ${prose(explainParameter(parameter))}`,
    );
    return [code(syntax) + (reset ? `, ${code(reset.flag)}` : ""), [prose(summary), ...values].join("<br>")];
  });
  return table(["Option", "Meaning"], rows);
}

function commandSection({ name, summary, usage, options }: CommandEntry): string[] {
  const synopsis = `    pixelwright ${name} ${usage}`.trimEnd();
  return [`### ${name}`, synopsis, prose(summary), ...(options.length > 0 ? [optionTable(options)] : [])];
}

/** Everything that the installed plugins declare about the command line. */
export async function referenceInMarkdown(context: Context): Promise<string> {
  const { registry } = context;
  const commands = await Promise.all(commandNames(registry).map((name) => describeCommand(name, context)));
  const general = generalOptions(registry);
  const plugins = [...new Set(general.map(({ plugin }) => plugin))].sort();
  const keys = new Map(registry.settings.filter(({ name }) => name.includes(":")).map((key) => [key.name, key]));
  const sections = [
    "## Commands",
    ...commands.flatMap(commandSection),
    "## Options",
    ...[undefined, ...plugins.filter(Boolean)].flatMap((plugin) => [
      `### ${plugin ?? "General"}`,
      optionTable(general.filter((option) => option.plugin === plugin)),
    ]),
    "### Older spellings",
    table(
      ["Old", "Today"],
      Object.entries(OLD_SPELLINGS).map((pair) => pair.map(code)),
    ),
    "## Keys of -define",
    table(
      ["Key", "Meaning"],
      [...keys.values()]
        .map(({ name, summary, value }) => [code(name), prose(explainParameter({ ...value, summary }))])
        .sort(),
    ),
    "## Escapes",
    table(
      ["Escape", "Gives"],
      Object.entries(ESCAPES).map(([letter, { summary }]) => [code(`%${letter}`), prose(summary)]),
    ),
    "## Lists",
    table(
      ["Option", "Prints"],
      registry
        .providersOf(Lists)
        .map(({ name, summary = "" }) => [code(`-list ${name}`), prose(summary)])
        .sort(),
    ),
    "## Formats",
    `\`\`\`\n${await (await context.use(Lists, "format"))(context)}\`\`\``,
  ];
  return `${sections.join("\n\n")}\n`;
}
