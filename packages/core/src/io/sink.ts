import { ByteWriter } from "./byte-writer.js";

/** Where a coder's output goes. */
export interface ByteSink {
  readonly name: string;
  /** The bytes are lent: once the promise settles, the caller may reuse their memory. */
  write(bytes: Uint8Array): Promise<void>;
}

export class MemorySink implements ByteSink {
  readonly name: string;
  readonly #written = new ByteWriter();

  constructor(name = "buffer") {
    this.name = name;
  }

  async write(bytes: Uint8Array): Promise<void> {
    this.#written.bytes(bytes);
  }

  /** A copy of everything written so far. */
  toBytes(): Uint8Array {
    return this.#written.toBytes().slice();
  }
}
