import { type ByteSink, type ByteSource, blame, type LimitValues } from "@pixelwright/core";
import type { Call } from "./call.js";
import type { Order } from "./protocol.js";

/** A job that has waited this long for its caller's stream no longer counts as keeping its worker busy. */
const STALL_MILLISECONDS = 20;

/** The caller's side of a job that runs on a worker: its slots, and whether it is waiting for them. */
export class RemoteJob {
  readonly id: number;
  readonly call: Call;
  readonly #onChange: () => void;
  #writes = Promise.resolve();
  #stalls = 0;

  constructor(id: number, call: Call, onChange: () => void) {
    this.id = id;
    this.call = call;
    this.#onChange = onChange;
  }

  get isStalled(): boolean {
    return this.#stalls > 0;
  }

  /** Settles when the sinks have taken all that was written. */
  get written(): Promise<void> {
    return this.#writes;
  }

  /** The order holds copies of the inputs, whose buffers can be handed over whole. */
  toOrder(limits: LimitValues): { order: Order; transfer: ArrayBuffer[] } {
    const { module, argument, inputs = {}, outputs = {} } = this.call;
    const copies = Object.entries(inputs).map(
      ([slot, content]) => [slot, content instanceof Uint8Array ? new Uint8Array(content) : undefined] as const,
    );
    const names = Object.fromEntries(Object.entries(outputs).map(([slot, { name }]) => [slot, name]));
    const order = { id: this.id, module, argument, inputs: Object.fromEntries(copies), outputs: names, limits };
    return { order, transfer: copies.flatMap(([, bytes]) => bytes?.buffer ?? []) };
  }

  async read(slot: string): Promise<{ name: string; bytes: Uint8Array }> {
    const content = this.call.inputs?.[slot] as ByteSource | (() => Promise<ByteSource>);
    const source = typeof content === "function" ? await this.#waitFor(content()) : content;
    return { name: source.name, bytes: await source.all() };
  }

  write(slot: string, bytes: Uint8Array): Promise<void> {
    const sink = this.call.outputs?.[slot] as ByteSink;
    this.#writes = this.#writes
      .then(() => this.#waitFor(sink.write(bytes)))
      .catch((error) => Promise.reject(blame(sink.name, error, "io")));
    return this.#writes;
  }

  async #waitFor<Result>(waiting: Promise<Result>): Promise<Result> {
    let hasStalled = false;
    const timer = setTimeout(() => {
      hasStalled = true;
      this.#countStall(1);
    }, STALL_MILLISECONDS);
    try {
      return await waiting;
    } finally {
      clearTimeout(timer);
      if (hasStalled) this.#countStall(-1);
    }
  }

  #countStall(change: number): void {
    this.#stalls += change;
    this.#onChange();
  }
}
