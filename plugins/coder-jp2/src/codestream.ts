// The few parts of a codestream that are read or rewritten outside OpenJPEG (ISO/IEC 15444-1, annex A).
import { ByteReader, ByteWriter, concatBytes, corrupt, hasSignature, type Size, truncated } from "@pixelwright/core";

export interface Component {
  readonly depth: number;
  /** The distance between samples, across and down. */
  readonly stepX: number;
  readonly stepY: number;
}

export interface Frame extends Size {
  readonly components: readonly Component[];
}

export const CODESTREAM_SIGNATURE = "\xff\x4f\xff\x51";
/** Offsets from the start of the codestream, whose first segment gives the sizes. */
const SIZ = { length: 4, sides: 8, componentCount: 40, components: 42, componentBytes: 3 };
const SIGNED = 0x80;
const MARKER = { bytes: 2, startOfTile: 0xff90, startOfData: 0xff93, comment: 0xff64, end: 0xffd9 };
/** The segment that starts a tile, with its marker; and then the marker that starts the data. */
const TILE = { segmentLength: 10, headerBytes: 14 };
/** Some programs pad a codestream after its end marker. */
const TAIL_BYTES = 64;

export function readFrame(codestream: Uint8Array): Frame {
  if (!hasSignature(codestream, CODESTREAM_SIGNATURE)) throw corrupt("expected a JPEG 2000 codestream, found none");
  const reader = new ByteReader(codestream).seek(SIZ.sides);
  const [right, bottom, left, top] = [reader.u32(), reader.u32(), reader.u32(), reader.u32()];
  const components = Array.from({ length: reader.seek(SIZ.componentCount).u16() }, () => ({
    depth: (reader.u8() & ~SIGNED) + 1,
    stepX: reader.u8(),
    stepY: reader.u8(),
  }));
  if (components.length === 0) throw corrupt("expected at least one component, found none");
  return { width: right - left, height: bottom - top, components };
}

/** OpenJPEG would decode what there is of a codestream that is cut short, and not say so. */
export function expectEnd(codestream: Uint8Array): void {
  const tail = codestream.subarray(-TAIL_BYTES);
  if (!tail.some((_, at) => hasSignature(tail, "\xff\xd9", at))) throw truncated("the codestream has no end marker");
}

/** A copy in which no component is signed. The decoder then adds half the range, which is how they are shown. */
export function withUnsignedSamples(codestream: Uint8Array, { components }: Frame): Uint8Array {
  const copy = codestream.slice();
  for (const index of components.keys()) copy[SIZ.components + index * SIZ.componentBytes] &= ~SIGNED;
  return copy;
}

/** The parts of a codestream of one tile: its components, its other settings, and its packets. */
function split(codestream: Uint8Array): { components: Uint8Array; segments: Uint8Array[]; packets: Uint8Array } {
  const reader = new ByteReader(codestream).seek(SIZ.componentCount);
  const components = reader.bytes(reader.u16() * SIZ.componentBytes);
  const segments: Uint8Array[] = [];
  for (;;) {
    const start = reader.position;
    const marker = reader.u16();
    if (marker === MARKER.startOfTile) {
      return { components, segments, packets: codestream.subarray(start + TILE.headerBytes, -MARKER.bytes) };
    }
    reader.skip(reader.u16() - Uint16Array.BYTES_PER_ELEMENT);
    if (marker !== MARKER.comment) segments.push(codestream.subarray(start, reader.position));
  }
}

/**
 * One codestream with the components of several. Each has one tile and the same settings, and orders its packets by
 * component first, so that the packets of the whole are simply theirs in turn.
 */
export function joinComponents(codestreams: readonly Uint8Array[]): Uint8Array {
  const parts = codestreams.map(split);
  const components = concatBytes(parts.map((part) => part.components));
  const packets = concatBytes(parts.map((part) => part.packets));
  const joined = new ByteWriter().latin1(CODESTREAM_SIGNATURE).u16(SIZ.components - SIZ.length + components.length);
  joined.bytes(codestreams[0].subarray(SIZ.length + Uint16Array.BYTES_PER_ELEMENT, SIZ.componentCount));
  joined.u16(components.length / SIZ.componentBytes).bytes(components);
  joined.bytes(concatBytes(parts[0].segments));
  // Tile 0, and the first of its one part.
  joined.u16(MARKER.startOfTile).u16(TILE.segmentLength).u16(0);
  joined
    .u32(TILE.headerBytes + packets.length)
    .u8(0)
    .u8(1);
  return joined.u16(MARKER.startOfData).bytes(packets).u16(MARKER.end).toBytes();
}
