// An escape and a count n stand for n + 1 copies of the next byte, or, where n is 0, for the escape itself.
import { PacketCodec, runLengthAt } from "@pixelwright/compress";
import type { ByteWriter } from "@pixelwright/core";

const ESCAPE = 0x80;
const LONGEST = 256;
const RUN_BYTES = 3;

export class RunDecoder extends PacketCodec {
  constructor() {
    super(LONGEST);
  }

  protected packet(input: Uint8Array, at: number): number {
    if (input[at] !== ESCAPE || input[at + 1] === 0) {
      this.output[this.length++] = input[at];
      return input[at] === ESCAPE ? 2 : 1;
    }
    if (at + RUN_BYTES > input.length) return 0;
    this.repeat(input, at + 2, 1, input[at + 1] + 1);
    return RUN_BYTES;
  }
}

export function encodeRuns(bytes: Uint8Array, output: ByteWriter): void {
  for (let at = 0; at < bytes.length; ) {
    const value = bytes[at];
    const count = runLengthAt(bytes, at, 1, LONGEST);
    if (value === ESCAPE && count === 1) output.u8(ESCAPE).u8(0);
    else if (value === ESCAPE || count > RUN_BYTES) {
      output
        .u8(ESCAPE)
        .u8(count - 1)
        .u8(value);
    } else {
      output.fill(count, value);
    }
    at += count;
  }
}
