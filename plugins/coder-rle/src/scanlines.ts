// The picture is a list of instructions that paint it from the bottom row up, a channel of a row at a time.
import { type ByteReader, corrupt } from "@pixelwright/core";
import { evenBytes, type Header } from "./header.js";

const OPCODE = { skipLines: 1, setColor: 2, skipPixels: 3, byteData: 5, runData: 6, end: 7 };
const LONG_OPERAND = 0x40;
const ALPHA_CHANNEL = 255;

export class Scanlines {
  readonly #reader: ByteReader;
  readonly #header: Header;
  /** Where the current channel lies in a pixel, or undefined for one that the picture does not have. */
  #place: number | undefined = 0;

  constructor(reader: ByteReader, header: Header) {
    this.#reader = reader;
    this.#header = header;
  }

  /** Paints one row, and returns how many rows up the next one is: Infinity after the last. */
  paint(row: Uint8Array): number {
    const reader = this.#reader;
    let x = 0;
    for (;;) {
      const [code, short] = [reader.u8(), reader.u8()];
      const opcode = code & ~LONG_OPERAND;
      if (opcode === OPCODE.end) return Number.POSITIVE_INFINITY;
      const operand = code & LONG_OPERAND ? reader.u16() : short;
      if (opcode === OPCODE.skipLines && operand > 0) return operand;
      if (opcode === OPCODE.setColor) this.#place = this.#placeOf(operand);
      x = opcode === OPCODE.skipLines || opcode === OPCODE.setColor ? 0 : x + this.#draw(opcode, operand, row, x);
    }
  }

  #placeOf(channel: number): number | undefined {
    const { colors, alpha } = this.#header;
    if (channel === ALPHA_CHANNEL) return alpha ? colors : undefined;
    return channel < colors ? channel : undefined;
  }

  /** Returns the pixels that it passes. What falls outside the row is dropped, as in the Toolkit's own reader. */
  #draw(opcode: number, operand: number, row: Uint8Array, x: number): number {
    if (opcode === OPCODE.skipPixels) return operand;
    if (opcode !== OPCODE.byteData && opcode !== OPCODE.runData) {
      throw corrupt(`expected an instruction, found the code ${opcode}`);
    }
    const count = operand + 1;
    const values = evenBytes(this.#reader, opcode === OPCODE.runData ? 1 : count);
    if (this.#place === undefined) return count;
    const channels = row.length / this.#header.width;
    const step = opcode === OPCODE.runData ? 0 : 1;
    const end = Math.min(row.length, (x + count) * channels);
    for (let at = x * channels + this.#place, from = 0; at < end; at += channels, from += step) row[at] = values[from];
    return count;
  }
}
