import { throwIfAborted, usage } from "../errors.js";
import type { Image } from "../image/image.js";
import type { ByteSink } from "../io/sink.js";
import { ByteSource } from "../io/source.js";
import type { Log, Progress, Scheduler } from "../services/host.js";
import type { ChildJobOptions } from "./context.js";

/** Work goes on for this long before the event loop gets a turn. */
const SLICE_MILLISECONDS = 10;

export interface JobHost {
  readonly scheduler: Scheduler;
  readonly log: Log | undefined;
  readonly progress: Progress | undefined;
}

/** The state that the steps of one run share: slots, warnings, and what must be released at the end. */
export class Job {
  readonly host: JobHost;
  readonly options: ChildJobOptions;
  readonly #cleanUps: (() => void | Promise<void>)[] = [];
  readonly #warned = new Set<string>();
  readonly #opened = new Map<string, Promise<ByteSource>>();
  #sliceStart = Date.now();

  constructor(host: JobHost, options: ChildJobOptions) {
    this.host = host;
    this.options = options;
  }

  /** Runs `work`, and then every clean-up, last first. */
  async perform<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      throwIfAborted(this.options.signal);
      return await work();
    } finally {
      for (const cleanUp of this.#cleanUps.splice(0).reverse()) {
        await Promise.resolve()
          .then(cleanUp)
          .catch((error) => this.warn(`could not clean up: ${error}`));
      }
    }
  }

  child(options: ChildJobOptions): Job {
    const inputs = { ...this.options.inputs, ...options.inputs };
    const outputs = { ...this.options.outputs, ...options.outputs };
    const services = { ...this.options.services, ...options.services };
    const deny = [...(this.options.deny ?? []), ...(options.deny ?? [])];
    return new Job(this.host, { ...this.options, ...options, inputs, outputs, services, deny });
  }

  defer(cleanUp: () => void | Promise<void>): void {
    this.#cleanUps.push(cleanUp);
  }

  /** An image may be decoded twice, but its faults are told once. */
  warn(message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    if (this.options.onWarning) this.options.onWarning(message);
    else this.host.log?.warn(message);
  }

  async pause(): Promise<void> {
    if (Date.now() - this.#sliceStart >= SLICE_MILLISECONDS) {
      await this.host.scheduler.nextTurn();
      this.#sliceStart = Date.now();
    }
    throwIfAborted(this.options.signal);
  }

  async input(slot: string): Promise<ByteSource | readonly Image[]> {
    const content = filled(this.options.inputs, slot);
    if (ArrayBuffer.isView(content)) return ByteSource.of("input", content);
    if (typeof content !== "function") return content;
    const opening = this.#opened.get(slot) ?? content();
    this.#opened.set(slot, opening);
    return opening;
  }

  output(slot: string): ByteSink {
    return filled(this.options.outputs, slot);
  }
}

function filled<Content>(slots: Readonly<Record<string, Content>> = {}, slot: string): Content {
  if (!Object.hasOwn(slots, slot)) throw usage(`the recipe uses the slot "${slot}", which its caller did not fill`);
  return slots[slot];
}
