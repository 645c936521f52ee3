// The first block of an xz stream, which is all that libtiff writes for a segment (The .xz File Format, section 3).
import { ByteReader, type Context, corrupt, hasSignature, unsupported } from "@pixelwright/core";
import type { History } from "../history.js";
import { LzmaDecoder } from "./lzma.js";

const MAGIC = "\xfd7zXZ\0";
const STREAM_HEADER_BYTES = 12;
const HEADER_UNIT = 4;
const BLOCK_FLAG = { filterCount: 0x03, packedSize: 0x40, unpackedSize: 0x80 };
const MORE_DIGITS = 0x80;
const FILTER = { delta: 0x03, lzma2: 0x21 };
/** The first byte of an LZMA2 chunk. From `packed` up, its five low bits belong to the chunk's length. */
const CONTROL = { end: 0, storedAfresh: 1, stored: 2, packed: 0x80, newState: 0xa0, newProperties: 0xc0, afresh: 0xe0 };
const HIGH_LENGTH_BITS = 0x1f;

function skipNumber(reader: ByteReader): void {
  let digit = reader.u8();
  while (digit & MORE_DIGITS) digit = reader.u8();
}

/** Gives the distance of each delta filter, in the order in which they are undone. */
function readBlockHeader(stream: ByteReader): number[] {
  const header = new ByteReader(stream.bytes((stream.u8() + 1) * HEADER_UNIT - 1));
  const flags = header.u8();
  if (flags & BLOCK_FLAG.packedSize) skipNumber(header);
  if (flags & BLOCK_FLAG.unpackedSize) skipNumber(header);
  const distances: number[] = [];
  for (let left = flags & BLOCK_FLAG.filterCount; left >= 0; left--) {
    const [filter, properties] = [header.u8(), header.bytes(header.u8())];
    if (filter !== (left > 0 ? FILTER.delta : FILTER.lzma2)) throw unsupported(`xz filter ${filter} is not supported`);
    if (left > 0) distances.unshift(new ByteReader(properties).u8() + 1);
  }
  return distances;
}

function decodeChunk(control: number, stream: ByteReader, decoder: LzmaDecoder): void {
  if (control === CONTROL.storedAfresh || control >= CONTROL.afresh) decoder.forgetHistory();
  if (control <= CONTROL.stored) {
    decoder.output.append(stream.bytes(stream.u16() + 1));
    return;
  }
  if (control < CONTROL.packed) throw corrupt(`expected an LZMA2 chunk, found the control byte ${control}`);
  const [length, packedLength] = [((control & HIGH_LENGTH_BITS) << 16) + stream.u16() + 1, stream.u16() + 1];
  if (control >= CONTROL.newProperties) decoder.setProperties(stream.u8());
  if (control >= CONTROL.newState) decoder.resetState();
  decoder.decode(stream.bytes(packedLength), length);
}

/** Stops when the output is full or the block ends. */
export async function decode(bytes: Uint8Array, output: History, context: Context): Promise<void> {
  if (!hasSignature(bytes, MAGIC)) throw corrupt("expected an xz stream, found other data");
  const stream = new ByteReader(bytes).skip(STREAM_HEADER_BYTES);
  const distances = readBlockHeader(stream);
  const decoder = new LzmaDecoder(output);
  while (output.room > 0) {
    const control = stream.u8();
    if (control === CONTROL.end) break;
    decodeChunk(control, stream, decoder);
    await context.pause();
  }
  const { written } = output;
  for (const distance of distances) {
    for (let at = distance; at < written.length; at++) written[at] += written[at - distance];
  }
}
