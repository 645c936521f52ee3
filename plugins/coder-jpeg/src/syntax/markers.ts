// Markers and the segments that they begin (T.81 B.1).
import { ByteReader, type ByteSource, ByteWriter, corrupt } from "@pixelwright/core";

export const MARKER_PREFIX = 0xff;

export const Marker = {
  temporary: 0x01,
  baselineFrame: 0xc0,
  huffmanTables: 0xc4,
  progressiveFrame: 0xc2,
  arithmeticConditioning: 0xcc,
  firstRestart: 0xd0,
  lastRestart: 0xd7,
  startOfImage: 0xd8,
  endOfImage: 0xd9,
  startOfScan: 0xda,
  quantizationTables: 0xdb,
  numberOfLines: 0xdc,
  restartInterval: 0xdd,
  firstApplication: 0xe0,
  lastApplication: 0xef,
  comment: 0xfe,
} as const;

export const MARKER_BYTES = 2;
const LENGTH_BYTES = 2;
export const LONGEST_SEGMENT = 0xffff - LENGTH_BYTES;
/** The next marker is nearly always close, so the first look is short. */
const FIRST_LOOK_BYTES = 64;
const SEARCH_BYTES = 128 * 1024;

export interface Segment {
  readonly marker: number;
  readonly data: Uint8Array;
  /** The offset in the file of what follows. */
  readonly end: number;
}

const isRestart = (code: number): boolean => code >= Marker.firstRestart && code <= Marker.lastRestart;

/** After 0xFF, a zero is a stuffed byte, another 0xFF is fill, and the other two stand alone. */
const beginsSegment = (code: number): boolean => code > Marker.temporary && code !== MARKER_PREFIX && !isRestart(code);

/** The offset of the next segment. It passes over coded data, and the stray bytes that some writers leave. */
async function findSegment(source: ByteSource, from: number): Promise<number | undefined> {
  let length = FIRST_LOOK_BYTES;
  for (let offset = from; offset + MARKER_BYTES <= source.size; length = SEARCH_BYTES) {
    const bytes = await source.peek(offset, length);
    const last = bytes.length - 1;
    for (let at = bytes.indexOf(MARKER_PREFIX); at >= 0 && at < last; at = bytes.indexOf(MARKER_PREFIX, at + 1)) {
      if (beginsSegment(bytes[at + 1])) return offset + at;
    }
    offset += last;
  }
  return undefined;
}

/** The first segment at or after `from`, or undefined at the end of the file. */
export async function readSegment(source: ByteSource, from: number): Promise<Segment | undefined> {
  const offset = await findSegment(source, from);
  if (offset === undefined) return undefined;
  const [, marker] = await source.read(offset, MARKER_BYTES);
  const start = offset + MARKER_BYTES;
  if (marker === Marker.startOfImage || marker === Marker.endOfImage) {
    return { marker, data: new Uint8Array(), end: start };
  }
  const length = new ByteReader(await source.read(start, LENGTH_BYTES)).u16();
  if (length < LENGTH_BYTES && marker < Marker.firstApplication) {
    throw corrupt(`expected a segment length of at least ${LENGTH_BYTES} at byte ${start}, found ${length}`);
  }
  // Some writers give an empty application segment or comment the length 0.
  const dataLength = Math.max(0, length - LENGTH_BYTES);
  return { marker, data: await source.read(start + LENGTH_BYTES, dataLength), end: start + LENGTH_BYTES + dataLength };
}

export const markerBytes = (marker: number): Uint8Array => Uint8Array.of(MARKER_PREFIX, marker);

export function segmentBytes(marker: number, data: ArrayLike<number>): Uint8Array {
  return new ByteWriter()
    .bytes(markerBytes(marker))
    .u16(data.length + LENGTH_BYTES)
    .bytes(data)
    .toBytes();
}
