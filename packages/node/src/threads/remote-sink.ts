import { type ByteSink, ByteWriter } from "@pixelwright/core";
import { unlessAborted } from "./abort.js";
import type { RemoteOutput } from "./protocol.js";

/** Smaller writes are gathered, since a message costs as much as copying this many bytes. */
const CHUNK_BYTES = 32 * 1024;
/** The coder may run this far ahead of the caller's sink before it waits. */
const AHEAD_BYTES = 256 * 1024;

/** Hands over the bytes and their whole buffer, and resolves when the caller's sink has taken them. */
type Send = (bytes: Uint8Array<ArrayBuffer>) => Promise<void>;

/** A worker's end of a sink that lives on the calling thread. */
export class RemoteSink implements ByteSink {
  readonly name: string;
  readonly #chunkBytes: number;
  readonly #send: Send;
  readonly #signal: AbortSignal;
  readonly #underWay: { readonly length: number; readonly taken: Promise<void> }[] = [];
  #bytesUnderWay = 0;
  #gathered: ByteWriter | undefined;

  constructor({ name, collects }: RemoteOutput, send: Send, signal: AbortSignal) {
    this.name = name;
    this.#chunkBytes = collects ? Number.POSITIVE_INFINITY : CHUNK_BYTES;
    this.#send = send;
    this.#signal = signal;
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (bytes.length >= this.#chunkBytes) {
      this.flush();
      this.#post(bytes);
    } else {
      this.#gathered ??= new ByteWriter();
      this.#gathered.bytes(bytes);
      if (this.#gathered.length >= this.#chunkBytes) this.flush();
    }
    while (this.#bytesUnderWay > AHEAD_BYTES) {
      const [{ length, taken }] = this.#underWay.splice(0, 1);
      this.#bytesUnderWay -= length;
      await unlessAborted(taken, this.#signal);
    }
  }

  flush(): void {
    if (this.#gathered?.length) this.#post(this.#gathered.toBytes());
    this.#gathered = undefined;
  }

  #post(bytes: Uint8Array): void {
    const taken = this.#send(new Uint8Array(bytes));
    // A failure that no later write here waits for is reported by the calling thread.
    taken.catch(() => {});
    this.#underWay.push({ length: bytes.length, taken });
    this.#bytesUnderWay += bytes.length;
  }
}
