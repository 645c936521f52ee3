// Frames that are compressed, and stored in fragments (PS3.5, annexes A.4 and G).
import { PackBitsDecoder, transformInto } from "@pixelwright/compress";
import {
  ByteReader,
  type ByteSource,
  type Context,
  concatBytes,
  corrupt,
  encodeLatin1,
  hasSignature,
  SAMPLE_MAX,
  truncated,
  unsupported,
} from "@pixelwright/core";
import { readAll } from "@pixelwright/pixels";
import dicomParser from "dicom-parser";
import { type Cells, toValues, type Values } from "./cells.js";
import { type Description, guarded, TAG } from "./data-set.js";

const BYTE_BITS = 8;
const JPEG_START = "\xff\xd8";
const FIRST_APPLICATION_MARKER = 0xffe0;
/** An Adobe segment, which says that the components need no colour transform. */
const UNTRANSFORMED = "\xff\xee\0\x0eAdobe\0\x64\0\0\0\0\0";
const CODESTREAM = { start: "\xff\x4f\xff\x51", firstDepthAt: 42, signedFlag: 0x80 };

export function fragmentReader({ dataSet, frames }: Description): (frame: number) => Uint8Array {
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
export function runLengthCells(bytes: Uint8Array, { width, height, channels, bitsAllocated }: Description): Cells {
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
export function withColorHint(bytes: Uint8Array, { photometric }: Description): Uint8Array {
  if (photometric !== "RGB" || !hasSignature(bytes, JPEG_START)) return bytes;
  const reader = new ByteReader(bytes).seek(JPEG_START.length);
  let end = reader.position;
  while (reader.u16() >= FIRST_APPLICATION_MARKER) {
    end = reader.skip(reader.u16() - Uint16Array.BYTES_PER_ELEMENT).position;
  }
  return concatBytes([bytes.subarray(0, end), encodeLatin1(UNTRANSFORMED), bytes.subarray(end)]);
}

export async function decodedValues(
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
