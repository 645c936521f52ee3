// As much of JPEG's syntax (ITU-T T.81, annex B) as it takes to move its streams in and out of a TIFF file.
import { ByteReader, ByteWriter, corrupt, type Size } from "@pixelwright/core";

export const MARKER = {
  baselineFrame: 0xffc0,
  extendedFrame: 0xffc1,
  losslessFrame: 0xffc3,
  huffmanTables: 0xffc4,
  start: 0xffd8,
  end: 0xffd9,
  scan: 0xffda,
  quantizationTables: 0xffdb,
  restartInterval: 0xffdd,
  firstApplication: 0xffe0,
  adobe: 0xffee,
} as const;

export const NIBBLE_VALUES = 16;
const FILL = 0xffff;
const LENGTH_BYTES = 2;
/** In a frame header: the precision, the size, the count of components and the first one's identifier come first. */
const FIRST_SAMPLING_AT = 7;

export interface MarkerSegment {
  readonly marker: number;
  readonly body: Uint8Array;
}

export interface JpegParts {
  /** The tables and the frame header, without application data or comments. */
  readonly header: readonly MarkerSegment[];
  /** From the first scan's marker on. */
  readonly scans: Uint8Array;
}

export function splitJpeg(bytes: Uint8Array): JpegParts {
  const reader = new ByteReader(bytes);
  const header: MarkerSegment[] = [];
  while (reader.remaining >= LENGTH_BYTES) {
    const start = reader.position;
    const marker = reader.u16();
    if (marker === MARKER.scan) return { header, scans: bytes.subarray(start) };
    if (marker === MARKER.end) break;
    if (marker < MARKER.baselineFrame) throw corrupt(`expected a JPEG marker, found 0x${marker.toString(16)}`);
    if (marker === FILL) reader.seek(start + 1);
    if (marker === FILL || marker === MARKER.start) continue;
    const body = reader.bytes(reader.u16() - LENGTH_BYTES);
    if (marker < MARKER.firstApplication) header.push({ marker, body });
  }
  return { header, scans: new Uint8Array() };
}

export function writeSegment(writer: ByteWriter, { marker, body }: MarkerSegment): ByteWriter {
  return writer
    .u16(marker)
    .u16(body.length + LENGTH_BYTES)
    .bytes(body);
}

export function joinJpeg({ header, scans }: JpegParts): Uint8Array {
  const writer = new ByteWriter().u16(MARKER.start);
  for (const segment of header) writeSegment(writer, segment);
  return writer.bytes(scans).toBytes();
}

export function frameOf(header: readonly MarkerSegment[]): MarkerSegment | undefined {
  return header.find(({ marker }) => marker >= MARKER.baselineFrame && marker <= MARKER.losslessFrame);
}

/** How many of the first component's samples there are to each of the others'. */
export function samplingOf(header: readonly MarkerSegment[]): Size {
  const factors = frameOf(header)?.body[FIRST_SAMPLING_AT] ?? NIBBLE_VALUES + 1;
  return { width: Math.floor(factors / NIBBLE_VALUES), height: factors % NIBBLE_VALUES };
}

/** Adobe's marker, which tells a decoder whether three components are YCbCr or are to be left as they are. */
export function colorTransform(isYCbCr: boolean): MarkerSegment {
  const version = 100;
  const noFlags = 0;
  const body = new ByteWriter()
    .latin1("Adobe")
    .u16(version)
    .u32(noFlags)
    .u8(isYCbCr ? 1 : 0);
  return { marker: MARKER.adobe, body: body.toBytes() };
}
