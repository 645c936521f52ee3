import type { Deflate } from "@pixelwright/compress";
import { type ByteSink, ByteWriter } from "@pixelwright/core";

/** Frames chunks with their length and CRC. */
export class ChunkWriter {
  readonly deflate: Deflate;
  readonly #sink: ByteSink;
  readonly #chunk = new ByteWriter();

  constructor(sink: ByteSink, deflate: Deflate) {
    this.#sink = sink;
    this.deflate = deflate;
  }

  /** The chunk's data is all of `parts`, one after another. */
  async write(type: string, ...parts: readonly Uint8Array[]): Promise<void> {
    const chunk = this.#chunk.clear().u32(parts.reduce((sum, part) => sum + part.length, 0));
    const coveredFrom = chunk.length;
    chunk.latin1(type);
    for (const part of parts) chunk.bytes(part);
    chunk.u32(this.deflate.crc32(chunk.toBytes().subarray(coveredFrom)));
    await this.#sink.write(chunk.toBytes());
  }
}
