// A packet starts with its count of pixels, less one. With the top bit set, one pixel stands for them all.

import { literalLengthAt, runLengthAt } from "@pixelwright/compress";
import { type ByteSource, type ByteWriter, truncated } from "@pixelwright/core";

const RUN_FLAG = 0x80;
const LONGEST = 128;
const WINDOW_BYTES = 64 * 1024;

/** Decodes `pixels` pixels of `size` bytes, and returns the offset of their end. A packet may span rows. */
export async function* decodeRuns(
  source: ByteSource,
  offset: number,
  pixels: number,
  size: number,
): AsyncGenerator<Uint8Array, number> {
  const output = new Uint8Array(WINDOW_BYTES + LONGEST * size);
  let start = offset;
  for (let left = pixels * size; left > 0; ) {
    const { used, made } = decodePackets(
      await source.peek(start, WINDOW_BYTES),
      output,
      Math.min(left, WINDOW_BYTES),
      size,
    );
    if (used === 0) throw truncated(`the image is cut short: expected ${left / size} more pixels`);
    yield output.subarray(0, Math.min(made, left));
    start += used;
    left -= made;
  }
  return start;
}

/** Decodes whole packets until `wanted` bytes are made or the input has no more. */
function decodePackets(
  input: Uint8Array,
  output: Uint8Array,
  wanted: number,
  size: number,
): { used: number; made: number } {
  let [used, made] = [0, 0];
  while (made < wanted && used < input.length) {
    const length = ((input[used] & ~RUN_FLAG) + 1) * size;
    const stored = input[used] & RUN_FLAG ? size : length;
    if (used + stored >= input.length) break;
    for (let at = 0; at < stored; at++) output[made + at] = input[used + 1 + at];
    for (let at = stored; at < length; at++) output[made + at] = output[made + at - size];
    used += 1 + stored;
    made += length;
  }
  return { used, made };
}

export function encodeRuns(row: Uint8Array, size: number, output: ByteWriter): void {
  // Two single bytes are no shorter as a run.
  const shortestRun = size === 1 ? 3 : 2;
  for (let at = 0; at < row.length; ) {
    let count = runLengthAt(row, at, size, LONGEST);
    if (count >= shortestRun) {
      output.u8(RUN_FLAG | (count - 1)).bytes(row.subarray(at, at + size));
    } else {
      count = literalLengthAt(row, at, size, LONGEST, shortestRun);
      output.u8(count - 1).bytes(row.subarray(at, at + count * size));
    }
    at += count * size;
  }
}
