// This build of OpenJPEG decodes one or three components at a time, and encodes one, or three of 8 bits.
import { readFile } from "node:fs/promises";
import factory from "@cornerstonejs/codec-openjpeg/wasmjs";
import {
  type Context,
  corrupt,
  hasSignature,
  SAMPLE_BITS,
  type Samples,
  type Size,
  unsupported,
} from "@pixelwright/core";
import { emscriptenStarter } from "@pixelwright/pixels";

/** Some components of a picture, interleaved. */
export interface Group extends Size {
  readonly componentCount: number;
  readonly bitsPerSample: number;
}

interface OpenJpeg {
  J2KDecoder: new () => {
    getEncodedBuffer(length: number): Uint8Array;
    decode(): void;
    getFrameInfo(): Group;
    getDecodedBuffer(): Uint8Array;
  };
  J2KEncoder: new () => {
    getDecodedBuffer(group: Group & { isSigned: boolean }): Uint8Array;
    setDecompositions(levels: number): void;
    setProgressionOrder(order: number): void;
    setQuality(isReversible: boolean, layers: number): void;
    setCompressionRatio(layer: number, ratio: number): void;
    encode(): void;
    getEncodedBuffer(): Uint8Array;
  };
}

export interface Coding {
  readonly isReversible: boolean;
  /** The size of the samples over that of the result, or 0 to keep everything. */
  readonly ratio: number;
}

const END_MARKER = "\xff\xd9";
const COMPONENT_FIRST_ORDER = 4;
const MOST_DECOMPOSITIONS = 5;
const COLOR_COMPONENTS = 3;

/** The binding keeps each side in 16 bits. */
const LONGEST_SIDE = 0xffff;

const start = emscriptenStarter<OpenJpeg>({
  name: "OpenJPEG",
  factory,
  wasm: () => readFile(new URL(import.meta.resolve("@cornerstonejs/codec-openjpeg/wasm"))),
});

const describe = ({ width, height, componentCount, bitsPerSample }: Group): string =>
  `${componentCount} components of ${width}x${height} with ${bitsPerSample} bits`;

function checkSides({ width, height }: Size): void {
  if (Math.max(width, height) <= LONGEST_SIDE) return;
  throw unsupported(`this OpenJPEG takes at most ${LONGEST_SIDE} pixels a side, and the image is ${width}x${height}`);
}

export async function decodeGroup(file: Uint8Array, expected: Group, context: Context): Promise<Samples> {
  checkSides(expected);
  const bytes = (await start(context))(({ J2KDecoder }) => {
    const decoder = new J2KDecoder();
    decoder.getEncodedBuffer(file.length).set(file);
    decoder.decode();
    if (decoder.getDecodedBuffer().length === 0) throw corrupt("the coded data is damaged");
    const found = describe(decoder.getFrameInfo());
    if (found !== describe(expected)) throw corrupt(`expected ${describe(expected)}, found ${found}`);
    return new Uint8Array(decoder.getDecodedBuffer());
  });
  return expected.bitsPerSample > SAMPLE_BITS.u8 ? new Uint16Array(bytes.buffer) : bytes;
}

export async function encodeGroup(
  samples: Samples,
  group: Group,
  { isReversible, ratio }: Coding,
  context: Context,
): Promise<Uint8Array> {
  checkSides(group);
  return (await start(context))(({ J2KEncoder }) => {
    const encoder = new J2KEncoder();
    encoder.getDecodedBuffer({ ...group, isSigned: false }).set(new Uint8Array(samples.buffer));
    encoder.setDecompositions(
      Math.min(MOST_DECOMPOSITIONS, Math.floor(Math.log2(Math.min(group.width, group.height)))),
    );
    encoder.setProgressionOrder(COMPONENT_FIRST_ORDER);
    encoder.setQuality(isReversible, 1);
    encoder.setCompressionRatio(0, ratio);
    encoder.encode();
    // The binding reports no failure, but leaves the codestream without its end.
    const codestream = new Uint8Array(encoder.getEncodedBuffer());
    if (!hasSignature(codestream, END_MARKER, codestream.length - END_MARKER.length)) {
      throw unsupported(`OpenJPEG could not encode ${describe(group)}`);
    }
    return codestream;
  });
}

/** Splits channels into the groups that the library takes: the first three together if it can, and the rest alone. */
export function groupChannels(channels: number, firstThreeTogether: boolean): { first: number; count: number }[] {
  const together = firstThreeTogether ? COLOR_COMPONENTS : 1;
  const alone = Array.from({ length: channels - together }, (_, index) => ({ first: together + index, count: 1 }));
  return [{ first: 0, count: together }, ...alone];
}
