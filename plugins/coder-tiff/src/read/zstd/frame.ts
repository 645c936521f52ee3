// One Zstandard frame (RFC 8878, 3.1.1), which is what libtiff writes for a segment.
import { ByteReader, type Context, corrupt, unsupported } from "@pixelwright/core";
import type { History } from "../history.js";
import { LiteralsReader } from "./literals.js";
import { SequencesReader } from "./sequences.js";

const MAGIC = 0xfd2fb528;
const DESCRIPTOR = { sizeShift: 6, singleSegment: 0x20, dictionary: 0x03 };
const CONTENT_SIZE_BYTES = [0, 2, 4, 8];
const BLOCK = { raw: 0, repeated: 1, compressed: 2 };

/** The window's size is of no interest, since all the output is at hand. */
function skipHeader(frame: ByteReader): void {
  if (frame.u32() !== MAGIC) throw corrupt("expected a Zstandard frame, found other data");
  const descriptor = frame.u8();
  if (descriptor & DESCRIPTOR.dictionary) throw unsupported("Zstandard with a dictionary is not supported");
  const sizeBytes = CONTENT_SIZE_BYTES[descriptor >> DESCRIPTOR.sizeShift];
  frame.skip(descriptor & DESCRIPTOR.singleSegment ? sizeBytes || 1 : sizeBytes + 1);
}

/** Stops when the output is full or the frame ends. */
export async function decode(bytes: Uint8Array, output: History, context: Context): Promise<void> {
  const frame = new ByteReader(bytes, "little");
  skipHeader(frame);
  const [literals, sequences] = [new LiteralsReader(), new SequencesReader()];
  for (let isLast = false; !isLast && output.room > 0; ) {
    const header = frame.u16() | (frame.u8() << 16);
    const [kind, size] = [(header >> 1) & 3, header >> 3];
    isLast = (header & 1) === 1;
    if (kind === BLOCK.raw) {
      output.append(frame.bytes(size));
    } else if (kind === BLOCK.repeated) {
      output.append(new Uint8Array(size).fill(frame.u8()));
    } else if (kind === BLOCK.compressed) {
      const block = new ByteReader(frame.bytes(size), "little");
      sequences.run(block, literals.read(block), output);
    } else {
      throw corrupt("expected a Zstandard block, found one of the reserved kind");
    }
    await context.pause();
  }
}
