// What the boxes of both items and tracks are made of (ISO/IEC 14496-12).
import { type Box, findBox, readBoxes } from "@pixelwright/compress";
import { ByteReader, corrupt } from "@pixelwright/core";

const FLAG_BITS = 24;
/** The version and the flags together. */
export const VERSION_BYTES = 4;

/** The body of a box that starts with a version and flags. */
export function fullBox(body: Uint8Array): { reader: ByteReader; version: number; flags: number } {
  const reader = new ByteReader(body);
  const word = reader.u32();
  return { reader, version: word >>> FLAG_BITS, flags: word % 2 ** FLAG_BITS };
}

export const childrenOf = (reader: ByteReader): Box[] => [...readBoxes(reader.bytes(reader.remaining))];

export function required(boxes: readonly Box[], type: string): Uint8Array {
  const body = findBox(boxes, type);
  if (!body) throw corrupt(`expected the box "${type}", found none`);
  return body;
}
