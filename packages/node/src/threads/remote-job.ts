import { type ByteSink, ByteSource, blame, type LimitValues, MemorySink } from "@pixelwright/core";
import type { Call } from "./call.js";
import { handingOver } from "./channel.js";
import type { Order, Piece, RemoteOutput } from "./protocol.js";

/** A job that has waited this long for its caller's stream no longer counts as keeping its worker busy. */
const STALL_MILLISECONDS = 20;
/** Copying this much takes a few milliseconds. A larger input crosses in pieces, between which the event loop turns. */
const PIECE_BYTES = 4 * 2 ** 20;

/** The caller's side of a job that runs on a worker: its slots, and whether it is waiting for them. */
export class RemoteJob {
  readonly id: number;
  readonly call: Call;
  /** How many periods of grace have passed since the job was aborted. */
  gracesSpent = 0;
  readonly #onChange: () => void;
  readonly #opened = new Map<string, ByteSource>();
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

  get isOverdue(): boolean {
    return this.gracesSpent > 0;
  }

  /** Settles when the sinks have taken all that was written. */
  get written(): Promise<void> {
    return this.#writes;
  }

  /** The order holds copies of the small inputs, whose buffers can be handed over whole. */
  toOrder(limits: LimitValues): { order: Order; transfer: ArrayBuffer[] } {
    const { module, argument } = this.call;
    const inputs: Record<string, Uint8Array<ArrayBuffer> | undefined> = {};
    for (const [slot, content] of Object.entries(this.call.inputs ?? {})) {
      const isSmall = content instanceof Uint8Array && content.length <= PIECE_BYTES;
      inputs[slot] = isSmall ? new Uint8Array(content) : undefined;
    }
    const outputs: Record<string, RemoteOutput> = {};
    for (const [slot, sink] of Object.entries(this.call.outputs ?? {})) {
      outputs[slot] = { name: sink.name, collects: sink instanceof MemorySink };
    }
    const transfer = Object.values(inputs).flatMap((bytes) => bytes?.buffer ?? []);
    return { order: { id: this.id, module, argument, inputs, outputs, limits }, transfer };
  }

  async read(slot: string, offset: number): Promise<Piece> {
    const source = this.#opened.get(slot) ?? (await this.#open(slot));
    this.#opened.set(slot, source);
    // Cloning a view would copy all of the buffer behind it.
    const bytes = new Uint8Array(await source.peek(offset, PIECE_BYTES));
    return handingOver({ name: source.name, size: source.size, bytes }, bytes.buffer);
  }

  write(slot: string, bytes: Uint8Array): Promise<void> {
    // The caller has been told that the job is over.
    if (this.isOverdue) return Promise.resolve();
    const sink = this.call.outputs?.[slot] as ByteSink;
    if (sink instanceof MemorySink) return Promise.resolve(sink.give(bytes));
    this.#writes = this.#writes
      .then(() => this.#waitFor(sink.write(bytes)))
      .catch((error) => Promise.reject(blame(sink.name, error, "io")));
    return this.#writes;
  }

  async #open(slot: string): Promise<ByteSource> {
    const content = this.call.inputs?.[slot];
    if (typeof content === "function") return this.#waitFor(content());
    return content instanceof Uint8Array ? ByteSource.of("input", content) : (content as ByteSource);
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
