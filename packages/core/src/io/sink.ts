import { ByteWriter } from "./byte-writer.js";
import { concatBytes } from "./bytes.js";

/** Where a coder's output goes. */
export interface ByteSink {
  readonly name: string;
  /** The bytes are lent: once the promise settles, the caller may reuse their memory. */
  write(bytes: Uint8Array): Promise<void>;
}

export class MemorySink implements ByteSink {
  readonly name: string;
  #written = new ByteWriter();
  /** Bytes that came before all in `#written`, and are this sink's own. */
  #given: Uint8Array = new Uint8Array();

  constructor(name = "buffer") {
    this.name = name;
  }

  async write(bytes: Uint8Array): Promise<void> {
    this.#written.bytes(bytes);
  }

  /** Like `write`, but the bytes are the sink's to keep, which can save copying them. */
  give(bytes: Uint8Array): void {
    if (this.#given.length + this.#written.length === 0) this.#given = bytes;
    else this.#written.bytes(bytes);
  }

  /** A copy of everything written so far. */
  toBytes(): Uint8Array {
    return concatBytes([this.#given, this.#written.toBytes()]);
  }

  /** Everything written so far, which leaves the sink empty. */
  take(): Uint8Array {
    const bytes = this.#written.length === 0 ? this.#given : this.toBytes();
    this.#given = new Uint8Array();
    this.#written = new ByteWriter();
    return bytes;
  }
}
