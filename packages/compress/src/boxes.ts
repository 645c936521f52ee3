// The boxes of the ISO base media file format, which HEIF, JPEG 2000 and JPEG XL all use: a length, a type, a body.
import { ByteReader, ByteWriter, concatBytes, corrupt, truncated } from "@pixelwright/core";

export interface Box {
  /** Four characters. */
  readonly type: string;
  readonly body: Uint8Array;
}

const HEADER_BYTES = 8;
const LENGTH = { toTheEnd: 0, follows: 1 };
const TYPE_BYTES = 4;

/** The boxes that fill `bytes`, in turn. Their bodies are views, not copies. */
export function* readBoxes(bytes: Uint8Array): Generator<Box> {
  const reader = new ByteReader(bytes);
  // Some writers pad a file or a box with a few bytes, too few to be a box.
  while (reader.remaining >= HEADER_BYTES) {
    const start = reader.position;
    let length = reader.u32();
    const type = reader.latin1(TYPE_BYTES);
    if (length === LENGTH.toTheEnd) length = bytes.length - start;
    else if (length === LENGTH.follows) length = reader.u64();
    const bodyLength = start + length - reader.position;
    const name = `the box ${JSON.stringify(type)}`;
    if (bodyLength < 0) throw corrupt(`expected ${name} to be at least as long as its header, found ${length} bytes`);
    if (bodyLength > reader.remaining) {
      throw truncated(`${name} is cut short: expected ${bodyLength} bytes, found ${reader.remaining}`);
    }
    yield { type, body: reader.bytes(bodyLength) };
  }
}

/** The body of the first box of a type. */
export const findBox = (boxes: readonly Box[], type: string): Uint8Array | undefined =>
  boxes.find((box) => box.type === type)?.body;

export function makeBox(type: string, ...parts: readonly (Uint8Array | ByteWriter)[]): Uint8Array {
  const bodies = parts.map((part) => (part instanceof Uint8Array ? part : part.toBytes()));
  const length = bodies.reduce((total, body) => total + body.length, HEADER_BYTES);
  return concatBytes([new ByteWriter().u32(length).latin1(type).toBytes(), ...bodies]);
}
