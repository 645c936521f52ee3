// A frame's stored values, from native or encapsulated pixel data (PS3.5, section 8 and annexes A.4 and G).
import { PackBitsDecoder, transformInto } from "@pixelwright/compress";
import {
  ByteReader,
  ByteSource,
  type Context,
  concatBytes,
  corrupt,
  encodeLatin1,
  hasSignature,
  SAMPLE_MAX,
  truncated,
  unsupported,
} from "@pixelwright/core";
import { numberReader, packedLength, readAll } from "@pixelwright/pixels";
import dicomParser from "dicom-parser";
import { type Description, guarded, TAG } from "./data-set.js";

/** Interleaved, with the unused bits dropped and the sign applied. */
export type Values = Float64Array | Int32Array;

export interface FrameReader {
  readonly compression: string;
  /** Whether the values of a colour frame are RGB, whatever the data set calls them. */
  readonly givesRgb: boolean;
  read(index: number): Promise<Values>;
}

/** Gives the cell at a position among the interleaved samples. */
type Cells = (index: number) => number;

const BYTE_BITS = 8;
const NATIVE_SYNTAX = /^1\.2\.840\.10008\.1\.2(\.1|\.1\.99|\.2)?$/;
const RUN_LENGTH_SYNTAX = "1.2.840.10008.1.2.5";
const JPEG_SYNTAX = /^1\.2\.840\.10008\.1\.2\.4\.(5[0-7]|70)$/;
const LOSSLESS_JPEG_SYNTAX = /\.(57|70)$/;
const JPEG_2000_SYNTAX = /^1\.2\.840\.10008\.1\.2\.4\.(9[01]|20[1-3])$/;
const JPEG_LS_SYNTAX = /^1\.2\.840\.10008\.1\.2\.4\.8[01]$/;
const JPEG_START = "\xff\xd8";
const FIRST_APPLICATION_MARKER = 0xffe0;
/** An Adobe segment, which says that the components need no colour transform. */
const UNTRANSFORMED = "\xff\xee\0\x0eAdobe\0\x64\0\0\0\0\0";
const CODESTREAM = { start: "\xff\x4f\xff\x51", firstDepthAt: 42, signedFlag: 0x80 };
/** Y, Y, Cb and Cr hold two pixels. */
const PAIR = { cells: 4, chromaAt: 1 };
const WORD_BITS = 32;

export function frameReader(description: Description, name: string, context: Context): FrameReader {
  const { syntax, photometric } = description;
  if (NATIVE_SYNTAX.test(syntax)) {
    const cellsOf = nativeCells(description);
    return { compression: "None", givesRgb: false, read: async (index) => toValues(cellsOf(index), description) };
  }
  const bytesOf = fragmentReader(description);
  if (syntax === RUN_LENGTH_SYNTAX) {
    return {
      compression: "RLE",
      givesRgb: false,
      read: async (index) => toValues(runLengthCells(bytesOf(index), description), description),
    };
  }
  const isJpeg = JPEG_SYNTAX.test(syntax);
  if (!isJpeg && !JPEG_2000_SYNTAX.test(syntax)) {
    throw unsupported(
      `DICOM's ${JPEG_LS_SYNTAX.test(syntax) ? "JPEG-LS " : ""}transfer syntax ${syntax} is not supported`,
    );
  }
  return {
    compression: isJpeg ? "JPEG" : "JPEG2000",
    givesRgb: isJpeg ? !LOSSLESS_JPEG_SYNTAX.test(syntax) : !photometric.startsWith("YBR_FULL"),
    read: (index) =>
      decodedValues(ByteSource.of(name, withColorHint(bytesOf(index), description)), isJpeg, description, context),
  };
}

function toValues(
  cellAt: Cells,
  description: Description,
  shift = description.highBit + 1 - description.bitsStored,
): Values {
  const { width, height, channels, bitsStored, signed } = description;
  const values = new (bitsStored < WORD_BITS ? Int32Array : Float64Array)(width * height * channels);
  const unused = WORD_BITS - bitsStored;
  for (let at = 0; at < values.length; at++) {
    const atTop = cellAt(at) << (unused - shift);
    values[at] = signed ? atTop >> unused : atTop >>> unused;
  }
  return values;
}

function nativeCells(description: Description): (frame: number) => Cells {
  const { dataSet, width, height, channels, frames, bitsAllocated, order, planar, photometric } = description;
  const { dataOffset, length, vr, hadUndefinedLength } = dataSet.elements[TAG.pixelData];
  if (hadUndefinedLength) throw corrupt("expected native pixel data, found it encapsulated");
  const pixels = width * height;
  const isHalved = photometric.endsWith("_422");
  const cells = pixels * (isHalved ? PAIR.cells / 2 : channels);
  const bytes = dataSet.byteArray.subarray(dataOffset, dataOffset + length);
  const needed = packedLength(cells * frames, bitsAllocated);
  if (bytes.length < needed)
    throw truncated(`the pixel data is cut short: expected ${needed} bytes, found ${bytes.length}`);
  const cellAt = cellReader(bytes, bitsAllocated, order === "big", vr === "OW");
  return (frame) => (index) => {
    if (!isHalved && !planar) return cellAt(frame * cells + index);
    const [pixel, channel] = [Math.floor(index / channels), index % channels];
    if (!isHalved) return cellAt(frame * cells + channel * pixels + pixel);
    return cellAt(frame * cells + (pixel >> 1) * PAIR.cells + (channel === 0 ? pixel % 2 : PAIR.chromaAt + channel));
  };
}

function cellReader(bytes: Uint8Array, bits: number, isBigEndian: boolean, isWords: boolean): Cells {
  // Bytes that are stored as big-endian words change places in pairs.
  const swap = Number(isBigEndian && isWords);
  if (bits === 1) return (index) => (bytes[Math.floor(index / BYTE_BITS) ^ swap] >> (index % BYTE_BITS)) & 1;
  if (bits === BYTE_BITS) return (index) => bytes[index ^ swap];
  const numberAt = numberReader(bytes, { kind: "unsigned", bits, order: isBigEndian ? "big" : "little" });
  return (index) => numberAt((index * bits) / BYTE_BITS);
}

function fragmentReader({ dataSet, frames }: Description): (frame: number) => Uint8Array {
  const element = dataSet.elements[TAG.pixelData];
  if (!element.fragments) {
    // Parsing stopped at the start of the pixel data.
    const stream = guarded(
      () => new dicomParser.ByteStream(dataSet.byteArrayParser, dataSet.byteArray, element.dataOffset),
    );
    guarded(() => dicomParser.findEndOfEncapsulatedElement(stream, element, []));
  }
  const { fragments = [], basicOffsetTable = [] } = element;
  const bytesOf = ({ position, length }: (typeof fragments)[number]): Uint8Array => {
    if (position + length > dataSet.byteArray.length) throw truncated("the pixel data is cut short");
    return dataSet.byteArray.subarray(position, position + length);
  };
  if (fragments.length < frames) throw truncated(`expected ${frames} frames, found ${fragments.length} fragments`);
  if (frames === 1) return () => concatBytes(fragments.map(bytesOf));
  if (fragments.length === frames) return (frame) => bytesOf(fragments[frame]);
  const table =
    basicOffsetTable.length > 0
      ? basicOffsetTable
      : guarded(() => dicomParser.createJPEGBasicOffsetTable(dataSet, element));
  return (frame) => guarded(() => dicomParser.readEncapsulatedImageFrame(dataSet, element, frame, table));
}

/** Each byte of each channel, from the most significant, is a segment in PackBits. */
function runLengthCells(bytes: Uint8Array, { width, height, channels, bitsAllocated }: Description): Cells {
  if (bitsAllocated === 1) throw unsupported("run-length DICOM frames of 1 bit are not supported");
  const size = bitsAllocated / BYTE_BITS;
  const header = new ByteReader(bytes, "little");
  const count = header.u32();
  if (count !== channels * size) throw corrupt(`expected ${channels * size} run-length segments, found ${count}`);
  const starts = Array.from({ length: count }, () => header.u32());
  const segments = starts.map((start, index) => {
    const segment = new Uint8Array(width * height);
    const found = transformInto(new PackBitsDecoder(), bytes.subarray(start, starts[index + 1]), segment);
    if (found < segment.length) throw corrupt(`expected ${segment.length} bytes in a segment, found ${found}`);
    return segment;
  });
  return (index) => {
    const [pixel, first] = [Math.floor(index / channels), (index % channels) * size];
    let cell = 0;
    for (let byte = 0; byte < size; byte++) cell = (cell << BYTE_BITS) | segments[first + byte][pixel];
    return cell;
  };
}

/** A JPEG decoder takes unmarked components for YCbCr. The mark goes after any of the stream's own, which may be broken. */
function withColorHint(bytes: Uint8Array, { photometric }: Description): Uint8Array {
  if (photometric !== "RGB" || !hasSignature(bytes, JPEG_START)) return bytes;
  const reader = new ByteReader(bytes).seek(JPEG_START.length);
  let end = reader.position;
  while (reader.u16() >= FIRST_APPLICATION_MARKER)
    end = reader.skip(reader.u16() - Uint16Array.BYTES_PER_ELEMENT).position;
  return concatBytes([bytes.subarray(0, end), encodeLatin1(UNTRANSFORMED), bytes.subarray(end)]);
}

async function decodedValues(
  source: ByteSource,
  isJpeg: boolean,
  description: Description,
  context: Context,
): Promise<Values> {
  const { width, height, channels } = description;
  const head = await source.peek(0, CODESTREAM.firstDepthAt + 1);
  const isCodestream = hasSignature(head, CODESTREAM.start);
  const jpeg2000 = isCodestream ? "JPC" : "JP2";
  const [image] = await context.decode(source, { format: isJpeg ? "JPEG" : jpeg2000 });
  if (image.width !== width || image.height !== height || image.channels !== channels) {
    throw corrupt(
      `expected a ${width}x${height} frame of ${channels} channels, found ${image.width}x${image.height} of ${image.channels}`,
    );
  }
  // Decoders stretch their codes over the sample type, and shift signed ones up.
  const samples = await readAll(image, context);
  const scale = (2 ** image.depth - 1) / SAMPLE_MAX[image.layout.sample];
  const bias = isCodestream && head[CODESTREAM.firstDepthAt] & CODESTREAM.signedFlag ? 2 ** (image.depth - 1) : 0;
  return toValues((index) => Math.round(samples[index] * scale) - bias, description, 0);
}
