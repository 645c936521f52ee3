import path from "node:path";
import {
  type Json,
  type JsonObject,
  type OptionInfo,
  type ReadStep,
  type Recipe,
  type Rectangle,
  type Registry,
  type Step,
  shapeOf,
  toOptions,
  unsupported,
} from "@pixelwright/core";
import { spell } from "./spell.js";

type Settings = Readonly<Record<string, Json | undefined>>;

type Stages = readonly (readonly Step[])[];

/** Where a piece on the clipboard came from. */
export interface Clip {
  readonly stages: Stages;
  /** Absent when the picture has only one. */
  readonly frame: number | undefined;
  readonly area: Rectangle;
}

/** A format that keeps every sample and attribute. */
const PIPE = "miff:-";
/** A paste has two pipes to read, so the shell moves the picture's to this descriptor. */
const SECOND_PIPE = { name: "miff:/dev/fd/3", redirection: "3<&0" };

/** A word as a POSIX shell must be given it. */
function quote(word: string): string {
  return /^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

const commandOf = (words: readonly string[]): string => ["pixelwright", ...words].map(quote).join(" ");

/**
 * The `convert` line that does what these lists of steps do, one after another, each starting with no settings.
 * `clips` has the origin of each slot that a paste reads.
 */
export async function commandFor(
  stages: Stages,
  clips: ReadonlyMap<string, Clip>,
  registry: Registry,
): Promise<string> {
  const line = new Line(registry, clips);
  for (const steps of stages) await line.add(steps, {});
  return line.toString();
}

const readsInput = (step: Step): boolean =>
  step.step === "group" ? step.steps.some(readsInput) : step.step === "read" && "slot" in step.from;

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
  readonly #registry: Registry;
  readonly #clips: ReadonlyMap<string, Clip>;
  /** The finished parts of a pipeline. There are none, unless a step needs another command than convert. */
  readonly #earlier: string[] = [];
  #words = ["convert"];
  /** The settings that the words so far leave in force. */
  #said: Settings = {};

  constructor(registry: Registry, clips: ReadonlyMap<string, Clip>) {
    this.#registry = registry;
    this.#clips = clips;
  }

  toString(): string {
    return [...this.#earlier, commandOf(this.#words)].join(" | ");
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
    if (name === "composite") return this.#composite(values);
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
    const words = ["composite", ...Object.entries(options).flatMap(([name, value]) => [`-${name}`, String(value)])];
    if (typeof overlay === "string") return this.#pipe([commandOf([...words, overlay, PIPE, PIPE])]);
    const piece = await this.#lineForPiece(overlay as Recipe);
    await this.#pipe([
      `{ ${piece} | ${commandOf([...words, PIPE, SECOND_PIPE.name, PIPE])}; } ${SECOND_PIPE.redirection}`,
    ]);
  }

  /** A line that makes what was on the clipboard again, and prints it. */
  async #lineForPiece({ steps: [read] }: Recipe): Promise<Line> {
    const clip = read.step === "read" && "slot" in read.from ? this.#clips.get(read.from.slot) : undefined;
    if (!clip || clip.stages.flat().some(readsInput)) {
      throw unsupported("what was pasted has no file for a command to read");
    }
    const line = new Line(this.#registry, this.#clips);
    for (const steps of clip.stages) await line.add(steps, {});
    if (clip.frame !== undefined) await line.#pipe([], `[${clip.frame}]`);
    const { width, height, x, y } = clip.area;
    await line.#say(["-crop", `${width}x${height}+${x}+${y}`, "+repage", PIPE], {});
    return line;
  }

  /** Ends this convert, and starts another that reads its output through the commands `between`. */
  async #pipe(between: readonly string[], frames = ""): Promise<void> {
    await this.#say([PIPE], {});
    this.#earlier.push(commandOf(this.#words), ...between);
    this.#words = ["convert", PIPE + frames];
  }

  /** Adds words, after those that bring the settings to what they need. */
  async #say(words: readonly string[], settings: Settings): Promise<void> {
    for (const name of Object.keys({ ...this.#said, ...settings })) {
      if (this.#said[name] !== settings[name]) this.#words.push(...(await this.#settingWords(name, settings[name])));
    }
    this.#said = settings;
    this.#words.push(...words);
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
