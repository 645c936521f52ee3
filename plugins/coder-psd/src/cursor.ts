import { ByteReader, type ByteSource } from "@pixelwright/core";

/** Walks the nested, length-prefixed sections of a document without reading what they hold. */
export class Cursor {
  readonly #source: ByteSource;
  #position = 0;

  constructor(source: ByteSource) {
    this.#source = source;
  }

  get remaining(): number {
    return this.#source.size - this.#position;
  }

  take(length: number): ByteSource {
    const part = this.#source.slice(this.#position, length);
    this.#position += length;
    return part;
  }

  async read(length: number): Promise<ByteReader> {
    const bytes = await this.#source.read(this.#position, length);
    this.#position += length;
    return new ByteReader(bytes);
  }

  async length(wide = false): Promise<number> {
    if (wide) return (await this.read(BigUint64Array.BYTES_PER_ELEMENT)).u64();
    return (await this.read(Uint32Array.BYTES_PER_ELEMENT)).u32();
  }

  async section(wide = false): Promise<ByteSource> {
    return this.take(await this.length(wide));
  }
}
