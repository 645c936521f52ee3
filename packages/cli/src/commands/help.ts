import { type Command, type CommandLine, Commands, type Context, didYouMean, usage } from "@pixelwright/core";
import { banner } from "../banner.js";
import { ESCAPES } from "../describe/escapes.js";
import { type Row, twoColumns } from "../help/layout.js";
import {
  commandNames,
  describeCommand,
  explainParameter,
  generalOptions,
  listed,
  type OptionEntry,
} from "../help/reference.js";
import { modernise } from "../parse/old-spellings.js";
import { sessionOf } from "../session.js";

type Layout = (rows: readonly Row[]) => string;

const optionRows = (options: readonly OptionEntry[]): Row[] =>
  listed(options).map(({ syntax, summary }) => [syntax, summary]);

function overview(program: string, layout: Layout, { registry }: Context): string {
  const rows = commandNames(registry).map((name): Row => [name, registry.provider(Commands, name)?.summary ?? ""]);
  return [
    `${banner(program)}\nUsage: ${program} <command> [options]\n`,
    `Where commands include:\n${layout(rows)}`,
    `For more: ${program} help convert, ${program} help -resize, ${program} help jpeg, ${program} help escapes\n`,
  ].join("\n");
}

async function commandHelp(name: string, program: string, layout: Layout, context: Context): Promise<string> {
  const { summary, usage: words, options, takesGeneralOptions } = await describeCommand(name, context);
  const sections = [`Usage: ${program} ${name} ${words}\n${summary}\n`];
  if (options.length > 0) sections.push(`Options of ${name}:\n${layout(optionRows(options))}`);
  if (takesGeneralOptions) {
    const general = generalOptions(context.registry).filter(({ flag }) => !options.some((own) => own.flag === flag));
    sections.push(`Where options include:\n${layout(optionRows(general))}`);
  }
  return sections.join("\n");
}

async function everyOption(context: Context): Promise<OptionEntry[]> {
  const commands = await Promise.all(commandNames(context.registry).map((name) => describeCommand(name, context)));
  const own = commands.flatMap(({ name, options }) =>
    options.map((option) => ({ ...option, syntax: `${name} ${option.syntax}` })),
  );
  return [...generalOptions(context.registry), ...own];
}

function optionHelp({ syntax, summary, parameters, plugin, resets }: OptionEntry, layout: Layout): string {
  const rows = Object.entries(parameters).map(([name, parameter]): Row => [name, explainParameter(parameter)]);
  const text = resets ? "Switch it off, or go back to the default." : summary;
  return `${syntax}${plugin ? `  (${plugin})` : ""}\n  ${text}\n${layout(rows)}`;
}

function formatHelp(name: string, layout: Layout, { registry }: Context): string[] {
  return registry.formatsNamed(name).map(({ name: format, description, read, write, plugin }) => {
    const abilities = [read && "reads", write && "writes"].filter(Boolean).join(" and ");
    const keys = plugin.manifest.settings.filter((setting) => setting.name.includes(":"));
    const rows = keys.map(
      ({ name: key, summary, value }): Row => [`-define ${key}`, explainParameter({ ...value, summary })],
    );
    return `${format}: ${description}\n  The plugin ${plugin.manifest.name} ${abilities} it.\n${layout(rows)}`;
  });
}

async function explain(topic: string | undefined, { context, environment }: CommandLine): Promise<string> {
  const { program } = sessionOf(context).invocation;
  const layout: Layout = (rows) => twoColumns(rows, environment);
  if (topic === undefined) return overview(program, layout, context);
  if (context.registry.provider(Commands, topic)) return commandHelp(topic, program, layout, context);
  if (topic === "reference") return (await import("../help/markdown.js")).referenceInMarkdown(context);
  if (topic === "escapes")
    return layout(Object.entries(ESCAPES).map(([letter, { summary }]) => [`%${letter}`, summary]));
  const flag = topic.replace(/^[-+]*/, "-");
  const options = await everyOption(context);
  const named = (wanted = ""): OptionEntry[] => options.filter((option) => option.flag.slice(1) === wanted.slice(1));
  const found = named(flag).length > 0 ? named(flag) : named(modernise(flag, [])?.[0]);
  const sections = [...found.map((option) => optionHelp(option, layout)), ...formatHelp(topic, layout, context)];
  if (sections.length > 0) return sections.join("\n");
  const topics = [...commandNames(context.registry), ...options.map((option) => option.flag)];
  throw usage(`there is no command, option or format called ${topic}${didYouMean(topic, topics)}`);
}

const help: Command = {
  usage: "[<command> | <option> | <format> | escapes | reference]",
  verbatim: true,
  async run(parsed, commandLine) {
    const topic = parsed.findLast((argument) => argument.kind === "file")?.name.toLowerCase();
    await commandLine.print(await explain(topic, commandLine));
    return 0;
  },
};

export default help;
