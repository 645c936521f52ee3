// A byte with its two top bits set counts the copies of the next byte. Any other byte stands for itself.
import { PacketCodec, runLengthAt } from "@pixelwright/compress";
import { type ByteSource, type ByteWriter, truncated } from "@pixelwright/core";

const RUN_FLAGS = 0xc0;
const LONGEST = 0x3f;

export class RunDecoder extends PacketCodec {
  constructor() {
    super(LONGEST);
  }

  protected packet(input: Uint8Array, at: number): number {
    if (input[at] < RUN_FLAGS) {
      this.output[this.length++] = input[at];
      return 1;
    }
    if (at + 1 === input.length) return 0;
    this.repeat(input, at + 1, 1, input[at] & LONGEST);
    return 2;
  }
}

/** The offset after the runs that make `length` bytes. */
export async function endOfRuns(source: ByteSource, offset: number, length: number): Promise<number> {
  let [left, next, chunkStart] = [length, offset, offset];
  for await (const chunk of source.chunks(offset)) {
    while (next < chunkStart + chunk.length) {
      const byte = chunk[next - chunkStart];
      left -= byte < RUN_FLAGS ? 1 : byte & LONGEST;
      next += byte < RUN_FLAGS ? 1 : 2;
      if (left <= 0) return next;
    }
    chunkStart += chunk.length;
  }
  throw truncated(`the image is cut short: expected ${left} more bytes of pixels`);
}

export function encodeRuns(line: Uint8Array, output: ByteWriter): void {
  for (let at = 0; at < line.length; ) {
    const count = runLengthAt(line, at, 1, LONGEST);
    if (count > 1 || line[at] >= RUN_FLAGS) output.u8(RUN_FLAGS | count);
    output.u8(line[at]);
    at += count;
  }
}
