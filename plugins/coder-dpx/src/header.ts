// The file and image information headers (SMPTE 268M, sections 5.1 and 5.2).
import {
  type ByteOrder,
  ByteReader,
  ByteWriter,
  corrupt,
  hasSignature,
  type Orientation,
  type Size,
  unsupported,
} from "@pixelwright/core";
import { readAttributes, writeAttributes } from "./attributes.js";
import type { Element } from "./element.js";

export interface Header extends Size {
  readonly order: ByteOrder;
  readonly fileBytes: number;
  readonly orientation: Orientation | undefined;
  readonly elements: readonly Element[];
  readonly attributes: ReadonlyMap<string, string>;
}

export const GENERIC_BYTES = 1664;
export const HEADER_BYTES = 2048;

const MAGIC = 0x53445058;
const UNDEFINED = 0xffffffff;
const AT = { fileBytes: 16, encryptionKey: 660, orientation: 768, elements: 780 };
const ELEMENT_BYTES = 72;
const MOST_ELEMENTS = 8;
const NEW_FRAME = 1;
const ORIENTATIONS: readonly Orientation[] = [1, 2, 4, 3, 5, 6, 8, 7];

const defined = (value: number): number | undefined => (value === UNDEFINED ? undefined : value);

export function parseHeader(bytes: Uint8Array): Header {
  const order = hasSignature(bytes, "XPDS") ? "little" : "big";
  const reader = new ByteReader(bytes, order);
  if (reader.u32() !== MAGIC) throw corrupt("expected the signature SDPX or XPDS");
  const dataOffset = reader.u32();
  const fileBytes = defined(reader.seek(AT.fileBytes).u32()) ?? 0;
  const orientation = ORIENTATIONS[reader.seek(AT.orientation).u16()];
  const [count, width, height] = [reader.u16(), reader.u32(), reader.u32()];
  if (count < 1 || count > MOST_ELEMENTS) {
    throw corrupt(`expected 1 to ${MOST_ELEMENTS} image elements, found ${count}`);
  }
  const elements = Array.from({ length: count }, (_, index) => {
    // Tolerated: some writers give the first element's offset only in the file header.
    return parseElement(reader.seek(AT.elements + index * ELEMENT_BYTES), index === 0 ? dataOffset : 0);
  });
  const attributes = readAttributes(bytes.subarray(0, dataOffset), order);
  return { order, fileBytes, orientation, width, height, elements, attributes };
}

function parseElement(reader: ByteReader, usualOffset: number): Element {
  const signed = reader.u32() === 1;
  const [low, , high] = [reader.u32(), reader.f32(), reader.u32(), reader.f32()];
  const [descriptor, transfer, , bits] = [reader.u8(), reader.u8(), reader.u8(), reader.u8()];
  const [packing, encoding] = [reader.u16(), reader.u16()];
  const offset = defined(reader.u32()) || usualOffset;
  if (signed) throw unsupported("signed DPX samples are not supported");
  if (encoding === 1) throw unsupported("run-length encoded DPX is not supported");
  if (offset < GENERIC_BYTES) throw corrupt(`expected an element after the header, found it at byte ${offset}`);
  return {
    descriptor,
    transfer,
    bits,
    packing,
    offset,
    low: defined(low),
    high: defined(high),
    rowPadding: defined(reader.u32()) ?? 0,
  };
}

export function encodeHeader(header: Header): Uint8Array {
  const { order, width, height, elements } = header;
  const writer = new ByteWriter(order);
  const at = (offset: number): ByteWriter => writer.fill(offset - writer.length);
  writer.u32(MAGIC).u32(elements[0].offset).latin1("V2.0");
  at(AT.fileBytes)
    .u32(header.fileBytes)
    .u32(NEW_FRAME)
    .u32(GENERIC_BYTES)
    .u32(HEADER_BYTES - GENERIC_BYTES);
  at(AT.encryptionKey).u32(UNDEFINED);
  at(AT.orientation)
    .u16(ORIENTATIONS.indexOf(header.orientation ?? 1))
    .u16(elements.length)
    .u32(width)
    .u32(height);
  for (const [index, { low, high, descriptor, transfer, bits, packing, offset }] of elements.entries()) {
    at(AT.elements + index * ELEMENT_BYTES).u32(0);
    for (const code of [low, high]) writer.u32(code ?? UNDEFINED).u32(UNDEFINED);
    writer.bytes([descriptor, transfer, transfer, bits]).u16(packing).u16(0).u32(offset);
  }
  const bytes = at(elements[0].offset).toBytes();
  writeAttributes(bytes, header.attributes, order);
  return bytes;
}
