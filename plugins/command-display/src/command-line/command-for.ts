import path from "node:path";
import {
  type Json,
  type JsonObject,
  type OptionInfo,
  type ReadStep,
  type Registry,
  type Step,
  shapeOf,
  toOptions,
  unsupported,
} from "@pixelwright/core";
import { spell } from "./spell.js";

type Settings = Readonly<Record<string, Json | undefined>>;

/** A format that keeps every sample and attribute. */
const PIPE = "miff:-";

/** A word as a POSIX shell must be given it. */
function quote(word: string): string {
  return /^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

/** The `convert` line that does what these lists of steps do, one after another, each starting with no settings. */
export async function commandFor(stages: readonly (readonly Step[])[], registry: Registry): Promise<string> {
  const line = new Line(registry);
  for (const steps of stages) await line.add(steps, {});
  return line.commands.map((words) => ["pixelwright", ...words].map(quote).join(" ")).join(" | ");
}

/** A name that starts with a sign would be taken for an option. */
const fileWord = (file: string): string => (/^[-+@|]/.test(file) ? `.${path.sep}${file}` : file);

function hasFlag(flag: string): (declared: { readonly options: readonly OptionInfo[] }) => boolean {
  return ({ options }) => options.some((option) => shapeOf(option).flag === flag);
}

function inputWord({ from, format, frames }: ReadStep): string {
  if ("slot" in from && from.slot !== "stdin") throw unsupported("the picture has no file for a command to read");
  const prefix = format === undefined ? "" : `${format.toLowerCase()}:`;
  const suffix = frames ? `[${frames.join(",")}]` : "";
  if ("path" in from) return prefix + fileWord(from.path) + suffix;
  return prefix + ("text" in from ? from.text : "-") + suffix;
}

class Line {
  /** The words of each command of a pipeline. There is one, unless a step needs another command than convert. */
  readonly commands: string[][] = [["convert"]];
  readonly #registry: Registry;
  /** The settings that the words so far leave in force. */
  #said: Settings = {};

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  async add(steps: readonly Step[], outer: Settings): Promise<void> {
    let settings = outer;
    for (const step of steps) {
      if (step.step === "set") settings = { ...settings, [step.name]: step.value };
      else if (step.step === "unset") settings = { ...settings, [step.name]: undefined };
      else if (step.step === "group") await this.add(step.steps, settings);
      else if (step.step === "operate") await this.#operate(step.name, step.arguments ?? {}, settings);
      else if (step.step === "read") await this.#say([inputWord(step)], settings);
      else if ("path" in step.to) await this.#say([fileWord(step.to.path)], settings);
    }
  }

  async #operate(name: string, values: JsonObject, outer: Settings): Promise<void> {
    if (name === "composite" && typeof values.overlay === "string") return this.#composite(values);
    const operation = await this.#registry.operation(name)?.plugin.operation(name);
    const settings = { ...outer };
    const own = { ...values };
    for (const [key, { info }] of Object.entries(operation?.parameters ?? {})) {
      if (info.setting === undefined || own[key] === undefined) continue;
      settings[info.setting] = own[key];
      delete own[key];
    }
    const words = operation && spell(toOptions(operation.option), operation.parameters, own);
    if (!words) throw unsupported(`no option of convert does what the step "${name}" does here`);
    await this.#say(words, settings);
    // A flag such as -type is a setting as well, which would otherwise reach the output.
    const twin = this.#registry.settings.find(hasFlag(words[0]));
    if (twin) this.#said = { ...this.#said, [twin.name]: words[1] };
  }

  async #composite({ overlay, ...options }: JsonObject): Promise<void> {
    await this.#say([PIPE], {});
    const words = Object.entries(options).flatMap(([name, value]) => [`-${name}`, String(value)]);
    this.commands.push(["composite", ...words, String(overlay), PIPE, PIPE], ["convert", PIPE]);
  }

  /** Adds words, after those that bring the settings to what they need. */
  async #say(words: readonly string[], settings: Settings): Promise<void> {
    for (const name of Object.keys({ ...this.#said, ...settings })) {
      if (this.#said[name] !== settings[name])
        this.commands.at(-1)?.push(...(await this.#settingWords(name, settings[name])));
    }
    this.#said = settings;
    this.commands.at(-1)?.push(...words);
  }

  async #settingWords(name: string, value: Json | undefined): Promise<string[]> {
    if (name.includes(":")) return value === undefined ? ["+define", name] : ["-define", `${name}=${value}`];
    const setting = await this.#registry.setting(name)?.plugin.setting(name);
    const options = setting?.options ?? [];
    const reset = options.find(({ syntax, fixed }) => !syntax.includes(" ") && !fixed);
    if (value === undefined && reset) {
      return this.#registry.operations.some(hasFlag(reset.syntax)) ? [] : [reset.syntax];
    }
    const words = setting && spell(options, { value: setting.value }, { value });
    if (words) return words;
    // A setting that has no way back, such as -compress, is one that only a writer reads.
    if (value === undefined) return [];
    throw unsupported(`no option of convert gives the setting ${name}`);
  }
}
