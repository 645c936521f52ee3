import { concatBytes, corrupt, defineToken } from "@pixelwright/core";
import type { Chunks } from "../chunk-reader.js";
import { deflateInBlocks } from "./blocks.js";

/** What surrounds the compressed blocks: RFC 1950, RFC 1952, or nothing. */
export type DeflateWrapper = "zlib" | "gzip" | "raw";
export type DeflateStrategy = "default" | "filtered" | "huffman" | "rle";

export interface DeflateOptions {
  /** The default is `zlib`. */
  readonly wrapper?: DeflateWrapper;
  /** From 0, which stores, to 9. The default is 6. */
  readonly level?: number;
  /**
   * A hint about the data, which an engine may have no use for. `auto` suits the differences between pixels: it takes
   * `rle`, which is several times faster, wherever a sample shows that to be nearly as small as `default`.
   */
  readonly strategy?: DeflateStrategy | "auto";
}

export interface InflateOptions {
  /** The default is `zlib`. */
  readonly wrapper?: DeflateWrapper;
  /** The most bytes to produce. */
  readonly limit: number;
  /** Whether more than `limit` is a `corrupt` error, which is the default, or decoding just stops at the limit. */
  readonly excess?: "refuse" | "ignore";
}

/**
 * Deflate (RFC 1951) both ways. What it returns is the caller's to keep. Bytes after the end of a compressed stream
 * are ignored; one that ends early is a `truncated` error, which a stream raises after giving what it could.
 */
export interface Deflate {
  deflate(bytes: Uint8Array, options?: DeflateOptions): Promise<Uint8Array>;
  inflate(bytes: Uint8Array, options: InflateOptions): Promise<Uint8Array>;
  deflateStream(chunks: Chunks, options?: DeflateOptions): AsyncGenerator<Uint8Array>;
  inflateStream(chunks: Chunks, options: InflateOptions): AsyncGenerator<Uint8Array>;
  /** The same as the exported `crc32`, at the host's speed. */
  crc32(bytes: Uint8Array, previous?: number): number;
}

/** A part of a stream, which can be compressed without waiting for the parts before it. */
export interface DeflateBlock {
  readonly bytes: Uint8Array;
  /** The bytes just before these, for matches to refer to. */
  readonly history: Uint8Array;
  readonly last: boolean;
  readonly level: number;
  readonly strategy: DeflateStrategy;
}

/** What a host supplies to `createDeflate`. */
export interface DeflateEngine {
  /** Raw deflate data that ends on a byte boundary, with a final block only if the part is the last. */
  deflateBlock(block: DeflateBlock): Promise<Uint8Array>;
  /** Produces no more than its reader asks for, give or take a few megabytes. */
  inflate(chunks: Chunks, wrapper: DeflateWrapper): AsyncIterable<Uint8Array>;
  /** A short cut for small data, which declines by returning undefined. `inflate` then serves, and reports errors. */
  inflateAtOnce?(bytes: Uint8Array, wrapper: DeflateWrapper, limit: number): Uint8Array | undefined;
  /** Left out, the plain `adler32` serves. */
  adler32?(bytes: Uint8Array, previous: number): number;
  crc32(bytes: Uint8Array, previous?: number): number;
}

export const Deflate = defineToken<Deflate>("deflate", async () =>
  createDeflate((await import("./portable.js")).portableEngine),
);

export function createDeflate(engine: DeflateEngine): Deflate {
  return {
    deflate: (bytes, options = {}) => joined(deflateInBlocks(engine, [bytes], options)),
    inflate: async (bytes, options) =>
      engine.inflateAtOnce?.(bytes, options.wrapper ?? "zlib", options.limit) ??
      joined(inflateWithinLimit(engine, [bytes], options)),
    deflateStream: (chunks, options = {}) => deflateInBlocks(engine, chunks, options),
    inflateStream: (chunks, options) => inflateWithinLimit(engine, chunks, options),
    crc32: engine.crc32,
  };
}

async function* inflateWithinLimit(
  engine: DeflateEngine,
  chunks: Chunks,
  { wrapper = "zlib", limit, excess = "refuse" }: InflateOptions,
): AsyncGenerator<Uint8Array> {
  let room = limit;
  for await (const chunk of engine.inflate(chunks, wrapper)) {
    if (chunk.length > room && excess === "refuse") {
      throw corrupt(`expected the compressed data to hold at most ${limit} bytes, found more`);
    }
    const wanted = chunk.subarray(0, room);
    room -= wanted.length;
    yield wanted;
    if (room === 0 && excess === "ignore") return;
  }
}

async function joined(chunks: Chunks): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return concatBytes(parts);
}
