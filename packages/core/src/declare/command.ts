import type { Json } from "../json.js";
import type { Context } from "../recipe/context.js";
import type { Step } from "../recipe/recipe.js";
import { defineToken } from "../services/token.js";
import type { Setting } from "./setting.js";

/** A piece of a command line: a file name, an option that any command takes, or one of this command's own. */
export type Argument =
  | { readonly kind: "file"; readonly name: string }
  | { readonly kind: "option"; readonly flag: string; readonly steps: readonly Step[] }
  | { readonly kind: "own"; readonly name: string; readonly value: Json | undefined };

/** What the command line does for a command. */
export interface CommandLine {
  /** The job in which the command runs. Its input slot `stdin` and its output slot `stdout` are the standard streams. */
  readonly context: Context;
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** The steps that read the files among `parsed` and apply its options, by GraphicsMagick's rules of order and scope. */
  inputSteps(parsed: readonly Argument[]): Promise<Step[]>;
  /** The steps that write to a name such as `png:-` or `out%02d.tif`. */
  outputSteps(name: string): Promise<Step[]>;
  print(text: string): Promise<void>;
  printError(text: string): Promise<void>;
}

export interface Command {
  /** What follows the command's name in its help, such as `[options] <input>... <output>`. */
  readonly usage: string;
  /** Options of this command alone. They take precedence over others with the same flag. */
  readonly settings?: readonly Setting[];
  /** Resolves to the exit status. */
  run(parsed: readonly Argument[], commandLine: CommandLine): Promise<number>;
}

/** Sub-commands, each under its provider's name. */
export const Commands = defineToken<Command>("command");

/** The last value that a command line gives to one of the command's own settings, or its default. */
export function ownSetting<Value>(parsed: readonly Argument[], setting: Setting<Value>): Value {
  const given = parsed.findLast((argument) => argument.kind === "own" && argument.name === setting.name);
  return setting.value.parse(given?.kind === "own" ? given.value : undefined, `-${setting.name}`);
}
