// A packet starts with a count as wide as a sample. Its bit 7 marks literal samples, and a count of 0 ends the row.

import { literalLengthAt, runLengthAt } from "@pixelwright/compress";
import { type ByteWriter, corrupt } from "@pixelwright/core";

const LITERAL = 0x80;
const LONGEST = 0x7f;
const SHORTEST_RUN = 3;

export function decodeRow(packed: Uint8Array, row: Uint8Array, unit: number): void {
  for (let at = 0, out = 0; out < row.length; ) {
    const code = packed[at + unit - 1] ?? 0;
    const length = (code & LONGEST) * unit;
    const stored = code & LITERAL ? length : unit;
    at += unit;
    if (length === 0 || at + stored > packed.length) {
      throw corrupt(`a row ends after ${out} of its ${row.length} bytes`);
    }
    if (out + length > row.length) throw corrupt("a run goes past the end of its row");
    for (let byte = 0; byte < length; byte++) row[out++] = packed[at + (byte % stored)];
    at += stored;
  }
}

export function encodeRow(row: Uint8Array, unit: number, output: ByteWriter): void {
  for (let at = 0; at < row.length; ) {
    let count = runLengthAt(row, at, unit, LONGEST);
    output.fill(unit - 1);
    if (count >= SHORTEST_RUN) output.u8(count).bytes(row.subarray(at, at + unit));
    else {
      count = literalLengthAt(row, at, unit, LONGEST, SHORTEST_RUN);
      output.u8(LITERAL | count).bytes(row.subarray(at, at + count * unit));
    }
    at += count * unit;
  }
  output.fill(unit);
}
