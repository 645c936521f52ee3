// RLE4, RLE8 and OS/2's RLE24. A packet is a count and a value, or a zero and an escape.

import { literalLengthAt, runLengthAt } from "@pixelwright/compress";
import { ByteReader, ByteWriter, type Size } from "@pixelwright/core";
import { BITS, ESCAPE } from "./format.js";

const LONGEST = 255;
const SHORTEST_LITERAL = 3;
const NIBBLE_MASK = 0xf;

/** Writes `count` pixels from `x`, repeating `bytes` as needed. Pixels past the row's end are padding, and are dropped. */
function paint(row: Uint8Array, x: number, count: number, bytes: Uint8Array, bits: number): void {
  const size = Math.ceil(bits / BITS.byte);
  const start = x * size;
  const length = Math.min(count * size, row.length - start);
  if (bits !== BITS.nibble) {
    for (let at = 0; at < length; at++) row[start + at] = bytes[at % bytes.length];
    return;
  }
  for (let at = 0; at < length; at++) {
    const pair = bytes[(at >> 1) % bytes.length];
    row[start + at] = at % 2 === 0 ? pair >> BITS.nibble : pair & NIBBLE_MASK;
  }
}

/** Each row in the file's order, with a whole byte for each index. Pixels that the data skips are zero. */
export function* decodeRuns(data: Uint8Array, { width, height }: Size, bits: number): Generator<Uint8Array> {
  const reader = new ByteReader(data);
  const size = Math.ceil(bits / BITS.byte);
  const row = new Uint8Array(width * size);
  let x = 0;
  for (let y = 0; y < height; ) {
    // Some writers stop after the last pixel, with no escape to say so.
    if (reader.remaining === 0 && x >= width && y === height - 1) return yield row;
    const count = reader.u8();
    const code = count === 0 ? reader.u8() : undefined;
    let rowsDown = 0;
    if (code === undefined) {
      paint(row, x, count, reader.bytes(size), bits);
      x += count;
    } else if (code > ESCAPE.delta) {
      const length = Math.ceil((code * bits) / BITS.byte);
      paint(row, x, code, reader.bytes(length + (length % 2)), bits);
      x += code;
    } else {
      [x, rowsDown] = move(code, x, height - y, reader);
    }
    for (; rowsDown > 0; rowsDown--, y++) {
      yield row;
      row.fill(0);
    }
  }
}

/** The column that an escape moves to, and how many rows it moves on. */
function move(code: number, x: number, rowsLeft: number, reader: ByteReader): [number, number] {
  if (code === ESCAPE.delta) return [x + reader.u8(), reader.u8()];
  return [0, code === ESCAPE.endOfLine ? 1 : rowsLeft];
}

/** RLE8 for rows of indexes. */
export async function encodeRuns(rows: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const output = new ByteWriter();
  for await (const row of rows) {
    for (let x = 0; x < row.length; ) {
      let count = literalLengthAt(row, x, 1, LONGEST, SHORTEST_LITERAL);
      if (count >= SHORTEST_LITERAL) {
        output
          .u8(0)
          .u8(count)
          .bytes(row.subarray(x, x + count))
          .fill(count % 2);
      } else {
        count = runLengthAt(row, x, 1, LONGEST);
        output.u8(count).u8(row[x]);
      }
      x += count;
    }
    output.u8(0).u8(ESCAPE.endOfLine);
  }
  return output.u8(0).u8(ESCAPE.endOfBitmap).toBytes();
}
