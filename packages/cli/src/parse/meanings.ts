import {
  argumentsOf,
  type Context,
  type Json,
  type Parameter,
  type Registry,
  type Step,
  shapeOf,
  toOptions,
} from "@pixelwright/core";
import { BUILT_IN_OPTIONS, stepsOfBuiltIn } from "./built-in-options.js";

/** One thing that a flag does. */
export interface Meaning {
  readonly syntax: string;
  readonly lasting?: boolean | undefined;
  readonly command?: string | undefined;
  steps(words: readonly string[], context: Context): Promise<Step[]>;
}

export function spelled<Spelling extends { syntax: string }>(
  options: readonly Spelling[],
  flag: string,
): Spelling | undefined {
  return options.find(({ syntax }) => syntax.startsWith(flag) && shapeOf({ syntax }).flag === flag);
}

/** A flag may be both a setting and an operation, and is then the setting first. */
export function meaningsOf(flag: string, registry: Registry): Meaning[] {
  if (!/^[-+]/.test(flag)) return [];
  const builtIn = spelled(BUILT_IN_OPTIONS, flag);
  if (builtIn) return [{ ...builtIn, steps: (words, context) => stepsOfBuiltIn(builtIn, words, context) }];
  return [settingMeaning(flag, registry), operationMeaning(flag, registry)].filter((meaning) => meaning !== undefined);
}

/** Checking a value here reports it once, under the flag as it was typed, and before any file is touched. */
export async function checked(
  value: Json | undefined,
  parameter: Parameter<unknown, unknown> | undefined,
  flag: string,
  context: Context,
): Promise<Json | undefined> {
  if (value === undefined || !parameter) return value;
  const given = typeof value === "string" ? await resolved(value, parameter.info.kind, context) : value;
  parameter.parse(given, flag);
  return given;
}

/** Replaces what only the command line can look up: a configured colour, or a list of numbers kept in `@file`. */
async function resolved(word: string, kind: string, context: Context): Promise<Json> {
  if (kind === "color") return (await import("../colors.js")).resolveColor(word, context);
  if (kind === "numbers" && word.startsWith("@")) return (await context.openFile(word.slice(1))).text();
  return word;
}

function settingMeaning(flag: string, registry: Registry): Meaning | undefined {
  const offer = registry.settings.find(({ options }) => spelled(options, flag));
  const info = offer && spelled(offer.options, flag);
  if (!info) return undefined;
  const { name, plugin } = offer;
  const steps: Meaning["steps"] = async (words, context) => {
    const setting = await plugin.setting(name);
    const given = argumentsOf(spelled(setting.options, flag) ?? info, words);
    const value = await checked(given.value, setting.value, flag, context);
    return [value === undefined ? { step: "unset", name } : { step: "set", name, value }];
  };
  return { syntax: info.syntax, lasting: info.lasting, steps };
}

function operationMeaning(flag: string, registry: Registry): Meaning | undefined {
  const offer = registry.operations.find(({ options }) => spelled(options, flag));
  const info = offer && spelled(offer.options, flag);
  if (!info) return undefined;
  const { name, plugin } = offer;
  const steps: Meaning["steps"] = async (words, context) => {
    const { option, parameters } = await plugin.operation(name);
    const values = { ...argumentsOf(spelled(toOptions(option), flag) ?? info, words) };
    for (const key of Object.keys(values)) values[key] = await checked(values[key], parameters[key], flag, context);
    return [{ step: "operate", name, arguments: values }];
  };
  return { syntax: info.syntax, lasting: info.lasting, steps };
}
