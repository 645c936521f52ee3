import { isDefineKey, type Setting } from "../declare/setting.js";
import type { Engine } from "../engine.js";
import { usage } from "../errors.js";
import type { Image } from "../image/image.js";
import type { ByteSink } from "../io/sink.js";
import type { ByteSource } from "../io/source.js";
import type { JsonObject } from "../json.js";
import type { Limits } from "../limits.js";
import type { Registry, Search } from "../registry/registry.js";
import { Files, ImageNames } from "../services/host.js";
import type { Token } from "../services/token.js";
import type { ChildJobOptions, Context, Policy } from "./context.js";
import type { Job } from "./job.js";
import { applyOperation } from "./operate.js";
import { decode } from "./read.js";
import { type FileReference, type ImageReference, type ReadStep, type Step, stepsOf } from "./recipe.js";
import { runSteps } from "./runner.js";
import { encode } from "./write.js";

export class JobContext implements Context {
  readonly registry: Registry;
  readonly limits: Limits;
  readonly policy: Policy;
  readonly signal: AbortSignal | undefined;
  readonly simd: boolean;
  readonly settings: JsonObject;
  readonly #engine: Engine;
  readonly #job: Job;

  constructor(engine: Engine, job: Job, settings: JsonObject) {
    this.registry = engine.registry;
    this.limits = engine.limits;
    const denied = (job.options.deny ?? []).map((name) => [name, false]);
    this.policy = { ...engine.policy, ...Object.fromEntries(denied) };
    this.simd = engine.simd;
    this.signal = job.options.signal;
    this.settings = settings;
    this.#engine = engine;
    this.#job = job;
  }

  setting<Value>({ name, value }: Setting<Value>): Value {
    return value.parse(this.settings[name], isDefineKey(name) ? `-define ${name}` : `-${name}`);
  }

  has({ name }: Setting): boolean {
    return this.settings[name] !== undefined;
  }

  with(settings: JsonObject): JobContext {
    const given = Object.entries({ ...this.settings, ...settings }).filter(([, value]) => value !== undefined);
    return new JobContext(this.#engine, this.#job, Object.fromEntries(given));
  }

  async use<Service>(token: Token<Service>, name?: string): Promise<Service> {
    return (this.#job.options.services?.[token.id] as Service) ?? this.#engine.services.use(token, name);
  }

  async find<Service>(token: Token<Service>, name?: string): Promise<Service | undefined> {
    return (this.#job.options.services?.[token.id] as Service) ?? this.#engine.services.find(token, name);
  }

  installHint(search: Search): Promise<string> {
    return this.#engine.services.installHint(search);
  }

  warn(message: string): void {
    this.#job.warn(message);
  }

  debug(event: string, message: string): void {
    this.#job.host.log?.debug(event, message);
  }

  progress(task: string, done: number, total: number): void {
    this.#job.host.progress?.(task, done, total);
  }

  pause(): Promise<void> {
    return this.#job.pause();
  }

  defer(cleanUp: () => void | Promise<void>): void {
    this.#job.defer(cleanUp);
  }

  job<Result>(work: (context: Context) => Promise<Result>, options: ChildJobOptions = {}): Promise<Result> {
    const child = this.#job.child(options);
    return child.perform(() => work(new JobContext(this.#engine, child, this.settings)));
  }

  run(steps: readonly Step[], images: readonly Image[] = []): Promise<Image[]> {
    return runSteps(steps, images, this, this.#job);
  }

  operate(name: string, images: Image | readonly Image[], values: JsonObject = {}): Promise<Image[]> {
    return applyOperation({ name, values, wrapped: false }, [images].flat(), this);
  }

  async open(image: ImageReference): Promise<Image[]> {
    if (typeof image !== "string") return this.run(stepsOf(image));
    const stepsForName = await this.use(ImageNames);
    return this.run(await stepsForName(image, this));
  }

  async openFile(file: FileReference): Promise<ByteSource> {
    if (typeof file === "string") {
      const opened = await (await this.use(Files)).open(file);
      this.defer(() => opened.close());
      return opened.source;
    }
    const content = await this.#job.input(file.slot);
    if (!("size" in content)) throw usage(`expected a file in the slot "${file.slot}", found images`);
    return content;
  }

  decode(source: ByteSource, options: Pick<ReadStep, "format" | "frames"> = {}): Promise<Image[]> {
    return decode(source, options, this);
  }

  encode(images: readonly Image[], sink: ByteSink, format: string): Promise<void> {
    return encode(images, sink, format, this);
  }
}
