// A code above 128 stands for that less 127 copies of the next byte. Any other is followed by that many bytes and one.
import { literalLengthAt, PacketCodec, runLengthAt } from "@pixelwright/compress";
import type { ByteWriter } from "@pixelwright/core";

const RUN_BASE = 0x80;
const LONGEST = 128;
const SHORTEST_RUN = 3;

export class RunDecoder extends PacketCodec {
  constructor() {
    super(LONGEST + 1);
  }

  protected packet(input: Uint8Array, at: number): number {
    const code = input[at];
    const stored = code > RUN_BASE ? 1 : code + 1;
    if (at + stored >= input.length) return 0;
    if (code > RUN_BASE) this.repeat(input, at + 1, 1, code - RUN_BASE + 1);
    else this.copy(input, at + 1, stored);
    return 1 + stored;
  }
}

export function encodeRuns(bytes: Uint8Array, output: ByteWriter): void {
  for (let at = 0; at < bytes.length; ) {
    let count = runLengthAt(bytes, at, 1, LONGEST);
    if (count >= SHORTEST_RUN) {
      output.u8(RUN_BASE + count - 1).u8(bytes[at]);
    } else {
      count = literalLengthAt(bytes, at, 1, LONGEST, SHORTEST_RUN);
      output.u8(count - 1).bytes(bytes.subarray(at, at + count));
    }
    at += count;
  }
}
