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
  /** Bits in each sample. */
  readonly precision: number;
  readonly progressive: boolean;
  readonly lossless: boolean;
  readonly arithmetic: boolean;
  readonly components: readonly Component[];
}

export const LARGEST_FACTOR = 4;
export const USUAL_PRECISION = 8;
const EXTENDED_PRECISION = 12;
const LOSSLESS_PRECISIONS = { least: 2, most: 16 };
/** Nothing else in such a file says that its components are differences of colours. */
const FFMPEG_RGB_PRECISION = 9;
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

  const reader = new ByteReader(data);
  const precision = reader.u8();

  const height = reader.u16();
  const width = reader.u16();
  const frame = {
    width,
    height,
    precision,
    lossless: (marker & Process.mode) === Process.lossless,
    progressive: (marker & Process.mode) === Process.progressive,
    arithmetic: (marker & Process.arithmetic) !== 0,
    components: Array.from({ length: reader.u8() }, () => parseComponent(reader)),
  };
  if (frame.lossless) checkLossless(frame);
  else if (precision !== USUAL_PRECISION && precision !== EXTENDED_PRECISION) {
    throw corrupt(`expected samples of ${USUAL_PRECISION} or ${EXTENDED_PRECISION} bits, found ${precision}`);
  }
  return frame;
}

function checkLossless({ precision, arithmetic, components }: Frame): void {
  const { least, most } = LOSSLESS_PRECISIONS;
  if (precision < least || precision > most) {
    throw corrupt(`expected samples of ${least} to ${most} bits, found ${precision}`);
  }
  if (precision === FFMPEG_RGB_PRECISION && components.length > 1) {
    throw unsupported("lossless JPEG with FFmpeg's reversible colour transform is not supported");
  }
  if (arithmetic) throw unsupported("lossless JPEG with arithmetic coding is not supported");
  if (components.length > 1 && components.some(({ horizontal, vertical }) => horizontal * vertical > 1)) {
    throw unsupported("lossless JPEG with subsampling is not supported");
  }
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

export function frameSegment({ width, height, precision, progressive, components }: Frame): Uint8Array {
  const data = new ByteWriter().u8(precision).u16(height).u16(width).u8(components.length);
  for (const { id, horizontal, vertical, quantizationTable } of components) {
    data.bytes([id, nibbles(horizontal, vertical), quantizationTable]);
  }
  return segmentBytes(progressive ? Marker.progressiveFrame : Marker.baselineFrame, data.toBytes());
}
