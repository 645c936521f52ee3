// Each row is compressed by itself, though scanline compression refers to the row above.
import { runLengthAt } from "@pixelwright/compress";
import { type ByteReader, type ByteWriter, corrupt } from "@pixelwright/core";
import { type Compression, DIRECT_BITS, type Header } from "./header.js";

const GROUP_BYTES = 8;
const FIRST_IN_GROUP = 0x80;
const LONGEST_RUN = 255;

/** Turns the row above, in `row`, into the next. `unit` is the bytes that PackBits takes as one item. */
type RowDecoder = (reader: ByteReader, row: Uint8Array, unit: number) => void;

function checkFits(end: number, row: Uint8Array): number {
  if (end > row.length) throw corrupt(`a run reaches byte ${end} of a row of ${row.length}`);
  return end;
}

const DECODERS: Readonly<Record<Compression, RowDecoder>> = {
  /** A byte of flags says which of the next eight bytes differ from the row above. */
  scanline(reader, row) {
    let flags = 0;
    for (let at = 0; at < row.length; at++) {
      if (at % GROUP_BYTES === 0) flags = reader.u8();
      if (flags & (FIRST_IN_GROUP >> (at % GROUP_BYTES))) row[at] = reader.u8();
    }
  },

  runs(reader, row) {
    for (let at = 0; at < row.length; ) {
      const end = checkFits(at + reader.u8(), row);
      row.fill(reader.u8(), at, end);
      at = end;
    }
  },

  packbits(reader, row, unit) {
    for (let at = 0; at < row.length; ) {
      const code = reader.i8();
      const end = checkFits(at + (Math.abs(code) + 1) * unit, row);
      const bytes = reader.bytes(code < 0 ? unit : end - at);
      for (; at < end; at += bytes.length) row.set(bytes, at);
    }
  },
};

/** Each row is lent. */
export function* decodeRows(
  reader: ByteReader,
  { height, rowBytes, bits, compression }: Header,
): Generator<Uint8Array> {
  const row = new Uint8Array(rowBytes);
  for (let y = 0; y < height; y++) {
    if (compression) DECODERS[compression](reader, row, bits === DIRECT_BITS ? 2 : 1);
    yield compression ? row : reader.bytes(rowBytes);
  }
}

export function encodeRuns(row: Uint8Array, output: ByteWriter): void {
  for (let at = 0; at < row.length; ) {
    const count = runLengthAt(row, at, 1, LONGEST_RUN);
    output.u8(count).u8(row[at]);
    at += count;
  }
}

export function encodeScanline(row: Uint8Array, above: Uint8Array | undefined, output: ByteWriter): void {
  for (let start = 0; start < row.length; start += GROUP_BYTES) {
    const changed: number[] = [];
    let flags = 0;
    for (const [index, byte] of row.subarray(start, start + GROUP_BYTES).entries()) {
      if (byte === above?.[start + index]) continue;
      flags |= FIRST_IN_GROUP >> index;
      changed.push(byte);
    }
    output.u8(flags).bytes(changed);
  }
}
