// The frame header (T.81 B.2.2).
import { ByteReader, ByteWriter, corrupt, unsupported } from "@pixelwright/core";
import { highNibble, lowNibble, nibbles } from "./block.js";
import { Marker, type Segment, segmentBytes } from "./markers.js";

export interface Sampling {
  readonly horizontal: number;
  readonly vertical: number;
}

export interface Component extends Sampling {
  readonly id: number;
  readonly quantizationTable: number;
}

export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly progressive: boolean;
  readonly arithmetic: boolean;
  readonly components: readonly Component[];
}

export const LARGEST_FACTOR = 4;
const PRECISION = 8;
const JPEG_LS_FRAME = 0xf7;
const RESERVED_MARKER = 0xc8;
/** The low bits of a frame's marker name its coding process (T.81 table B.1). */
const Process = { mode: 0b0011, progressive: 0b0010, lossless: 0b0011, differential: 0b0100, arithmetic: 0b1000 };

export function isFrame(marker: number): boolean {
  const others: number[] = [Marker.huffmanTables, Marker.arithmeticConditioning, RESERVED_MARKER];
  if (marker === JPEG_LS_FRAME) return true;
  return highNibble(marker) === highNibble(Marker.baselineFrame) && !others.includes(marker);
}

export function parseFrame({ marker, data }: Segment): Frame {
  if (marker === JPEG_LS_FRAME) throw unsupported("JPEG-LS is not supported");
  if (marker & Process.differential) throw unsupported("hierarchical JPEG is not supported");
  if ((marker & Process.mode) === Process.lossless) throw unsupported("lossless JPEG is not supported");
  const reader = new ByteReader(data);
  const precision = reader.u8();
  if (precision !== PRECISION) throw unsupported(`${precision}-bit JPEG is not supported, only ${PRECISION}-bit`);
  const height = reader.u16();
  const width = reader.u16();
  return {
    width,
    height,
    progressive: (marker & Process.mode) === Process.progressive,
    arithmetic: (marker & Process.arithmetic) !== 0,
    components: Array.from({ length: reader.u8() }, () => parseComponent(reader)),
  };
}

function parseComponent(reader: ByteReader): Component {
  const [id, factors, quantizationTable] = reader.bytes(3);
  const horizontal = highNibble(factors);
  const vertical = lowNibble(factors);
  if ([horizontal, vertical].some((factor) => factor < 1 || factor > LARGEST_FACTOR)) {
    throw corrupt(`expected sampling factors from 1 to ${LARGEST_FACTOR}, found ${horizontal}x${vertical}`);
  }
  return { id, horizontal, vertical, quantizationTable };
}

export function frameSegment({ width, height, progressive, components }: Frame): Uint8Array {
  const data = new ByteWriter().u8(PRECISION).u16(height).u16(width).u8(components.length);
  for (const { id, horizontal, vertical, quantizationTable } of components) {
    data.bytes([id, nibbles(horizontal, vertical), quantizationTable]);
  }
  return segmentBytes(progressive ? Marker.progressiveFrame : Marker.baselineFrame, data.toBytes());
}
