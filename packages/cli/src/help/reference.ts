// What the declarations say about the command line. Help, completions and the reference page all start from here.
import {
  Commands,
  type Context,
  describeSetting,
  Lists,
  type ParameterInfo,
  type Registry,
  type SettingInfo,
  shapeOf,
} from "@pixelwright/core";
import { BUILT_IN_OPTIONS } from "../parse/built-in-options.js";

export interface OptionEntry {
  readonly flag: string;
  readonly syntax: string;
  readonly summary: string;
  readonly parameters: Readonly<Record<string, ParameterInfo>>;
  /** The words that may follow the flag, when there are few. */
  readonly choices: readonly string[];
  readonly plugin?: string | undefined;
  /** Whether it merely undoes the option with a minus sign, and so needs no line of its own. */
  readonly resets?: boolean;
}

export interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  readonly usage: string;
  readonly options: readonly OptionEntry[];
  /** Whether the general options apply as well. */
  readonly takesGeneralOptions: boolean;
}

/** Sorts by name, with `-flag` before `+flag`. */
const byFlag = (a: OptionEntry, b: OptionEntry): number =>
  `${a.flag.slice(1)} ${b.flag[0]}` < `${b.flag.slice(1)} ${a.flag[0]}` ? -1 : 1;

function entry(syntax: string, details: Omit<OptionEntry, "flag" | "syntax" | "choices">): OptionEntry {
  const first = /^\S+ <(\w+)>(?: |$)/.exec(syntax)?.[1] ?? "";
  return { flag: shapeOf({ syntax }).flag, syntax, choices: details.parameters[first]?.choices ?? [], ...details };
}

function settingEntries({ options, summary, value }: SettingInfo, plugin?: string): OptionEntry[] {
  return options.map((option) => {
    const takesValue = shapeOf(option).words > 0;
    const resets = !takesValue && option.syntax.startsWith("+") && option.summary === undefined;
    return entry(option.syntax, {
      summary: option.summary ?? summary,
      parameters: takesValue ? { value } : {},
      plugin,
      resets,
    });
  });
}

const namesOf = (providers: readonly { name?: string }[]): string[] =>
  [...new Set(providers.flatMap(({ name }) => name ?? []))].sort();

export const commandNames = (registry: Registry): string[] => namesOf(registry.providersOf(Commands));

/** The options that every command with images takes. A flag that is both a setting and an operation has two entries. */
export function generalOptions(registry: Registry): OptionEntry[] {
  const builtIn = BUILT_IN_OPTIONS.map(({ syntax, summary, command }) => ({
    ...entry(syntax, { summary, parameters: {} }),
    choices: command === "list" ? namesOf(registry.providersOf(Lists)) : [],
  }));
  const settings = registry.settings
    .filter((setting) => registry.setting(setting.name) === setting)
    .flatMap((setting) => settingEntries(setting, setting.plugin.manifest.package));
  const operations = registry.operations
    .filter((operation) => registry.operation(operation.name) === operation)
    .flatMap(({ options, summary, parameters, plugin }) =>
      options.map((option) => {
        const settable = Object.entries(parameters).filter(
          ([name, { setting }]) => setting || option.syntax.includes(`<${name}>`),
        );
        return entry(option.syntax, {
          summary: option.summary ?? summary,
          parameters: Object.fromEntries(settable),
          plugin: plugin.manifest.package,
        });
      }),
    );
  return [...builtIn, ...operations, ...settings].sort(byFlag);
}

/** The entries that deserve a line in a list: the first for each flag, unless it only resets. */
export function listed(options: readonly OptionEntry[]): OptionEntry[] {
  return options.filter(
    ({ flag, resets }, index) => !resets && options.findIndex((other) => other.flag === flag) === index,
  );
}

export async function describeCommand(name: string, context: Context): Promise<CommandEntry> {
  const { usage, settings = [], verbatim } = await context.use(Commands, name);
  return {
    name,
    summary: context.registry.provider(Commands, name)?.summary ?? "",
    usage,
    options: settings.flatMap((setting) => settingEntries(describeSetting(setting))).sort(byFlag),
    takesGeneralOptions: !verbatim && usage.includes("options"),
  };
}

/** A sentence or two on what a parameter means and accepts. */
export function explainParameter({ summary, expected, setting, default: fallback }: ParameterInfo): string {
  const sentences = [
    summary,
    `${expected[0].toUpperCase()}${expected.slice(1)}.`,
    setting && `Set by -${setting}.`,
    fallback !== undefined && `Default: ${typeof fallback === "string" ? fallback : JSON.stringify(fallback)}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
