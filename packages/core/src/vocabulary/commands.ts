import type { Setting } from "../declare/setting.js";
import type { Image } from "../image/image.js";
import type { Json } from "../json.js";
import type { Context } from "../recipe/context.js";
import type { Outcome } from "../recipe/executor.js";
import type { Recipe, Step } from "../recipe/recipe.js";
import { defineToken } from "../services/token.js";

/** A piece of a command line: a file name, an option that any command takes, or one of this command's own. */
export type Argument =
  | { readonly kind: "file"; readonly name: string }
  | { readonly kind: "option"; readonly flag: string; readonly steps: readonly Step[]; readonly lasting?: boolean }
  | { readonly kind: "own"; readonly name: string; readonly value: Json | undefined };

/** The process that a command has to itself. */
export interface OwnProcess {
  /** The script and the words with which Node can start the same command again. */
  readonly script: string;
  readonly words: readonly string[];
  /** After this a signal still aborts the context, but the command ends in its own time and with its own status. */
  takeTimeToStop(): void;
}

/** What the command line does for a command. */
export interface CommandLine {
  /** The job in which the command runs. Its input slot `stdin` and its output slot `stdout` are the standard streams. */
  readonly context: Context;
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** Absent when the command runs inside a program or another command. */
  readonly process?: OwnProcess | undefined;
  /** The steps that read the files among `parsed` and apply its options, by GraphicsMagick's rules of order and scope. */
  inputSteps(parsed: readonly Argument[]): Promise<Step[]>;
  /** The steps that write to a name such as `png:-` or `out%02d.tif`. */
  outputSteps(name: string): Promise<Step[]>;
  print(text: string): Promise<void>;
  printError(text: string): Promise<void>;
  /** Prints a line about each image on standard error, if `steps` leave `-verbose` on. */
  describe(images: readonly Image[], steps: readonly Step[], output?: string): Promise<void>;
  /** Runs another command line, such as `["convert", "a.png", "b.jpg"]`. It prints its own errors. */
  execute(words: readonly string[]): Promise<number>;
}

export interface Command {
  /** What follows the command's name in its help, such as `[options] <input>... <output>`. */
  readonly usage: string;
  /** Options of this command alone. They take precedence over others with the same flag. */
  readonly settings?: readonly Setting[];
  /** From the first word that is not one of its own options, every word arrives unread, as a `file`. */
  readonly verbatim?: boolean;
  /** Given, only these flags keep their meaning, and any other `-name value` arrives as an `own` argument. */
  readonly reserved?: readonly string[];
  /** Resolves to the exit status. */
  run(parsed: readonly Argument[], commandLine: CommandLine): Promise<number>;
}

/** Sub-commands, each under its provider's name. */
export const Commands = defineToken<Command>("command");

/** The text that `-list <name>` prints, under its provider's name. */
export const Lists = defineToken<(context: Context) => Promise<string>>("list");

/** Runs recipes that do not depend on each other, such as those of `mogrify`, somewhere else. */
export interface Dispatcher {
  /** How many recipes to have under way at once. */
  readonly concurrency: number;
  execute(recipe: Recipe): Promise<Pick<Outcome, "warnings">>;
  /** Told when every recipe of the command has been run and none has failed. */
  succeeded?(): void;
}

/**
 * A provider takes over when the setting of its own name has a value, as a provider `queue` does for `-queue <url>`.
 * It releases what it holds with `context.defer`.
 */
export const Dispatchers = defineToken<(context: Context) => Promise<Dispatcher>>("dispatcher");

/** The last value that a command line gives to one of the command's own settings, or its default. */
export function ownSetting<Value>(parsed: readonly Argument[], setting: Setting<Value>): Value {
  const given = parsed.findLast((argument) => argument.kind === "own" && argument.name === setting.name);
  return setting.value.parse(given?.kind === "own" ? given.value : undefined, `-${setting.name}`);
}
