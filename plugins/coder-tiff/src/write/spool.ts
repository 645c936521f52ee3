import { type ByteSink, type Context, Files, type TemporaryFile } from "@pixelwright/core";

const MOST_BYTES_IN_MEMORY = 32 * 2 ** 20;
const COPY_BYTES = 2 ** 20;

/**
 * Holds a page's compressed data until its length is known. A sink cannot go back, and the page's directory, which
 * states that length, must be pointed to from before the data.
 */
export class Spool {
  readonly #context: Context;
  readonly #kept: Uint8Array[] = [];
  readonly #releases: (() => void)[] = [];
  #keptBytes = 0;
  #file: TemporaryFile | undefined;
  #fileBytes = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  async add(bytes: Uint8Array): Promise<void> {
    const { limits } = this.#context;
    const isLarge = this.#keptBytes + bytes.length > MOST_BYTES_IN_MEMORY;
    let release = this.#file || isLarge ? undefined : limits.reserve("memory", bytes.length);
    if (!release) this.#file ??= (await this.#context.find(Files))?.temporary();
    const resource = this.#file ? "disk" : "memory";
    release ??= limits.reserve(resource, bytes.length);
    if (!release) throw limits.exceeded(resource, this.#keptBytes + this.#fileBytes + bytes.length);
    this.#releases.push(release);
    if (this.#file) {
      this.#file.write(bytes, this.#fileBytes);
      this.#fileBytes += bytes.length;
    } else {
      this.#kept.push(bytes);
      this.#keptBytes += bytes.length;
    }
  }

  async copyTo(sink: ByteSink): Promise<void> {
    for (const bytes of this.#kept) await sink.write(bytes);
    const buffer = new Uint8Array(Math.min(COPY_BYTES, this.#fileBytes));
    for (let at = 0; at < this.#fileBytes; at += COPY_BYTES) {
      const part = buffer.subarray(0, this.#fileBytes - at);
      this.#file?.read(part, at);
      await sink.write(part);
      await this.#context.pause();
    }
  }

  release(): void {
    this.#file?.close();
    for (const release of this.#releases) release();
  }
}
