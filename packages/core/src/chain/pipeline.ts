import type { Engine } from "../engine.js";
import { usage } from "../errors.js";
import type { ImageInfo } from "../image/description.js";
import type { Image } from "../image/image.js";
import { type Input, kindOf } from "../io/input.js";
import { type ByteSink, MemorySink } from "../io/sink.js";
import type { Context, InputSlot } from "../recipe/context.js";
import { Executor, type Outcome } from "../recipe/executor.js";
import { type Recipe, type Step, toRecipe } from "../recipe/recipe.js";
import { suffixOf } from "../registry/sniff.js";
import { Log } from "../services/host.js";
import { DRAFT, Draft, named, type Settings, type SettingValues } from "./draft.js";
import type { Results } from "./methods.js";
import { streamOf } from "./output-stream.js";

export interface ReadOptions extends Settings {
  /** Needed only for data that does not reveal its format. For a format with no file, the input is its text. */
  readonly format?: string;
  /** Which frames to read, from 0. */
  readonly frames?: readonly number[];
}

/** Converts results into the types that a host's programs expect. */
export interface Adapters<Host extends Results> {
  bytes(bytes: Uint8Array): Host["bytes"];
  stream(stream: ReadableStream<Uint8Array>): Host["stream"];
  /** Takes the warnings that neither a chain's `onWarning` nor a `Log` service does. */
  warn?(message: string): void;
}

const OUTPUT_SLOT = "output";

/** A recipe under construction. Each call returns a new one, and nothing runs until a result is asked for. */
export class Pipeline<Host extends Results> {
  readonly [DRAFT]: Draft;
  readonly #engine: Engine;
  readonly #adapters: Adapters<Host>;

  constructor(engine: Engine, adapters: Adapters<Host>, draft = new Draft(engine.registry)) {
    this.#engine = engine;
    this.#adapters = adapters;
    this[DRAFT] = draft;
  }

  /** Adds the frames of another input to the list. */
  read(input: Input | Image | readonly Image[], options: ReadOptions = {}): this {
    const { format, frames, ...settings } = named("read", options);
    return this.#extend((draft) => {
      const hasNoFile = this.#engine.registry.formatsNamed(format ?? "").some(({ read }) => read === "name");
      const from = hasNoFile && typeof input === "string" ? { text: input } : draft.locate(input);
      const twins = draft.set(settings, format);
      const read: Step = { step: "read", from, format, frames };
      draft.steps.push(twins.length > 0 ? { step: "group", steps: [read, ...twins] } : read);
    });
  }

  /** Puts settings in force for the steps that follow. */
  set(settings: Settings): this {
    return this.#extend((draft) => draft.set(named("set", settings)));
  }

  /** Applies an operation by name. Each operation's own method comes here. */
  operate(name: string, first?: unknown, others?: SettingValues): this {
    return this.#extend((draft) => {
      const operation = this.#engine.registry.operation(name);
      // The runner knows which package is missing, so the complaint is left to it.
      if (operation) draft.operate(operation, first, others);
      else draft.steps.push({ step: "operate", name });
    });
  }

  toRecipe(): Recipe {
    return toRecipe(this[DRAFT].steps);
  }

  /** The header of the first image as the steps leave it, and the number of frames. */
  async info(): Promise<ImageInfo & { readonly frames: number }> {
    const { images } = await this.#execute([]);
    return { ...images[0], frames: images.length };
  }

  /** Left out, the format is that of the input. */
  async toBuffer(format?: string, settings: Settings = {}): Promise<Host["bytes"]> {
    const sink = new MemorySink();
    await this.#writeTo(sink, format, settings);
    return this.#adapters.bytes(sink.take());
  }

  /** The format follows from the suffix unless it is given. The file appears only when it is whole. */
  async toFile(path: string, options: Settings & { format?: string } = {}): Promise<Outcome> {
    if (typeof path !== "string") throw usage(`toFile: expected a path, found ${kindOf(path)}`);
    const { format, ...settings } = named("toFile", options);
    const chain = this.#extend((draft) => draft.setForWriting(settings, format ?? suffixOf(path)));
    return chain.#execute([{ step: "write", to: { path }, format }]);
  }

  /** Encodes only as fast as the stream is read. Cancelling the stream ends the job. */
  toStream(format?: string, settings: Settings = {}): Host["stream"] {
    const signal = settings.signal ?? this[DRAFT].signal;
    return this.#adapters.stream(streamOf((sink) => this.#writeTo(sink, format, settings), signal));
  }

  /** Hands the images to `work`, on this thread. They can be read until it ends. */
  async withImages<Result>(work: (images: Image[], context: Context) => Promise<Result> | Result): Promise<Result> {
    const { steps, signal } = this[DRAFT];
    const inputs = await this.#loadInputs();
    const options = { inputs, signal, onWarning: await this.#warningListener() };
    return this.#engine.job(async (context) => work(await context.run(steps), context), options);
  }

  #extend(change: (draft: Draft) => void): this {
    const draft = new Draft(this.#engine.registry, this[DRAFT]);
    change(draft);
    return Reflect.construct(this.constructor, [this.#engine, this.#adapters, draft]);
  }

  async #writeTo(sink: ByteSink, format: string | undefined, settings: Settings): Promise<Outcome> {
    if (typeof (format ?? "") !== "string") throw usage(`expected a format such as "png", found ${kindOf(format)}`);
    const chain = this.#extend((draft) => draft.setForWriting(named("settings", settings), format));
    return chain.#execute([{ step: "write", to: { slot: OUTPUT_SLOT }, format }], { [OUTPUT_SLOT]: sink });
  }

  async #execute(last: readonly Step[], outputs: Record<string, ByteSink> = {}): Promise<Outcome> {
    const { steps, signal } = this[DRAFT];
    const { services } = this.#engine;
    const task = { recipe: toRecipe([...steps, ...last]), inputs: await this.#loadInputs(), outputs, signal };
    const outcome = await (await services.use(Executor)).execute(task, this.#engine);
    const warn = await this.#warningListener();
    for (const warning of outcome.warnings) warn?.(warning);
    return outcome;
  }

  async #warningListener(): Promise<Settings["onWarning"]> {
    const log = await this.#engine.services.find(Log);
    return this[DRAFT].onWarning ?? log?.warn.bind(log) ?? this.#adapters.warn;
  }

  async #loadInputs(): Promise<Record<string, InputSlot>> {
    const { slots, signal } = this[DRAFT];
    const inputs: Record<string, InputSlot> = {};
    for (const [slot, content] of slots) {
      inputs[slot] = typeof content === "function" ? await content(this.#engine.limits, signal) : content;
    }
    return inputs;
  }
}
