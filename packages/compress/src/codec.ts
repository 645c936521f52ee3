// The one shape that every scheme has, and the ways to run it.
import { ByteWriter, PixelwrightError } from "@pixelwright/core";
import type { Chunks } from "./chunk-reader.js";

/**
 * An encoder or a decoder for one stream. It works only as its output is pulled, and lends that output in pieces of
 * bounded size, so a little input that expands enormously costs no more than its reader takes.
 */
export interface Codec {
  /** Take all the pieces before pushing again. Input after a stream's end marker is ignored. */
  push(input: Uint8Array): Iterable<Uint8Array>;
  /** Says that there is no more input. */
  finish(): Iterable<Uint8Array>;
  /** Whether a decoder has met its end marker. */
  readonly ended?: boolean;
}

/** About how much output a codec gathers before lending it. */
export const PIECE_BYTES = 32 * 1024;

function* piecesOf(codec: Codec, input: Uint8Array): Generator<Uint8Array> {
  yield* codec.push(input);
  yield* codec.finish();
}

/** Runs a whole stream in memory. More than `limit` bytes of output is a `limit` error. */
export function transformBytes(codec: Codec, input: Uint8Array, limit = Number.POSITIVE_INFINITY): Uint8Array {
  const output = new ByteWriter();
  for (const piece of piecesOf(codec, input)) {
    if (output.length + piece.length > limit) {
      throw new PixelwrightError("limit", `the data expands to more than the ${limit} bytes allowed`);
    }
    output.bytes(piece);
  }
  return output.toBytes();
}

/** Stops as soon as `target` is full. Returns the bytes written, which are fewer if the stream ended first. */
export function transformInto(codec: Codec, input: Uint8Array, target: Uint8Array): number {
  let length = 0;
  for (const piece of piecesOf(codec, input)) {
    const taken = piece.subarray(0, target.length - length);
    target.set(taken, length);
    length += taken.length;
    if (length === target.length) break;
  }
  return length;
}

/** Runs a stream piece by piece, as far as its reader asks. No piece is empty. */
export async function* transformChunks(codec: Codec, input: Chunks): AsyncGenerator<Uint8Array> {
  for await (const chunk of input) {
    yield* withoutEmpty(codec.push(chunk));
    if (codec.ended) return;
  }
  yield* withoutEmpty(codec.finish());
}

function* withoutEmpty(pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const piece of pieces) if (piece.length > 0) yield piece;
}

/** Lends what a writer holds, and then empties it. */
export function* drain(output: ByteWriter): Generator<Uint8Array> {
  yield output.toBytes();
  output.clear();
}
