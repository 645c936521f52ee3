// One row as files store it: packed, padded, and perhaps in another order.
import { allocateSamples, channelCount, type ImageShape, type Samples } from "@pixelwright/core";
import { checkIndexes } from "../color/palette.js";
import { BYTE_BITS } from "../samples.js";
import { unpackBitFields } from "./bit-fields.js";
import { type Packing, packedLength, packSamples, unpackSamples } from "./packing.js";

export interface RowFormat extends Packing {
  /** Each row, or each channel's part of it, is padded to a multiple of this many bytes. */
  readonly align?: number;
  /** The last row comes first. */
  readonly bottomUp?: boolean;
  /** Blue comes before green and red. It means nothing to other colour models. */
  readonly bgr?: boolean;
  /** Every bit is flipped, as where 1 is black. */
  readonly inverted?: boolean;
  /** The leftmost pixel of a byte is its lowest bit. For 1-bit samples only. */
  readonly lowBitFirst?: boolean;
  /** The channels follow one another within each `row`, or each fills a whole `image`. */
  readonly planar?: "row" | "image" | undefined;
  /** For reading only: `bits` is the size of a whole pixel, and each channel is under its mask. */
  readonly masks?: readonly number[] | undefined;
}

/** Converts a row. `parts` are its bytes: one part for each channel where it is planar, and otherwise just one. */
export type RowCodec = (row: Samples, parts: readonly Uint8Array[]) => void;

const BYTE_MASK = 0xff;
const BLUE = 2;

export const partCount = ({ layout }: ImageShape, { planar }: RowFormat): number => (planar ? channelCount(layout) : 1);

const partSamples = ({ width, layout }: ImageShape, { planar, masks }: RowFormat): number =>
  planar || masks ? width : width * channelCount(layout);

/** The bytes of one part of a row, with its padding. */
export function strideOf(shape: ImageShape, format: RowFormat): number {
  const { bits, align = 1 } = format;
  return Math.ceil(packedLength(partSamples(shape, format), bits) / align) * align;
}

/** The bytes of all the rows. */
export function storedLength(shape: ImageShape, format: RowFormat): number {
  return strideOf(shape, format) * partCount(shape, format) * shape.height;
}

/** Whether a band's memory is exactly the file's bytes. */
export function isStoredAsIs(shape: ImageShape, format: RowFormat): boolean {
  const rearranged = format.bottomUp || format.inverted || swapsColors(shape, format) || partCount(shape, format) > 1;
  const isBytes = format.bits === BYTE_BITS && !format.masks && shape.layout.sample === "u8";
  return isBytes && !rearranged && strideOf(shape, format) === partSamples(shape, format);
}

export function splitParts(bytes: Uint8Array, stride: number): Uint8Array[] {
  const parts: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += stride) parts.push(bytes.subarray(at, at + stride));
  return parts;
}

/** Turns RGB into BGR, or back, in place. */
export function swapRedAndBlue(samples: Samples, channels: number): void {
  for (let at = 0; at < samples.length; at += channels) {
    const red = samples[at];
    samples[at] = samples[at + BLUE];
    samples[at + BLUE] = red;
  }
}

/** Fills a row from its bytes. Palette indexes are checked. */
export function rowUnpacker(shape: ImageShape, format: RowFormat): RowCodec {
  const { layout, palette } = shape;
  const { masks } = format;
  if (masks) return (row, [bytes]) => unpackBitFields(bytes, row, masks, format);
  const channels = channelCount(layout);
  const packing = packingOf(shape, format);
  const table = byteTable(format);
  const plain = new Uint8Array(table ? packedLength(partSamples(shape, format), format.bits) : 0);
  const plane = allocateSamples(layout.sample, format.planar ? shape.width : 0);
  return (row, parts) => {
    for (const [channel, part] of parts.entries()) {
      if (table) translate(part, plain, table);
      unpackSamples(table ? plain : part, format.planar ? plane : row, packing);
      for (let x = 0; x < plane.length; x++) row[x * channels + channel] = plane[x];
    }
    if (swapsColors(shape, format)) swapRedAndBlue(row, channels);
    if (palette) checkIndexes(row, palette);
  };
}

/** Fills a row's bytes, leaving its padding as it is. */
export function rowPacker(shape: ImageShape, format: RowFormat): RowCodec {
  const { layout, width } = shape;
  const channels = channelCount(layout);
  const packing = packingOf(shape, format);
  const table = byteTable(format);
  const usedBits = partSamples(shape, format) * format.bits;
  const swapped = swapsColors(shape, format) ? allocateSamples(layout.sample, width * channels) : undefined;
  const plane = allocateSamples(layout.sample, format.planar ? width : 0);
  return (original, parts) => {
    const row = swapped ?? original;
    if (swapped) {
      swapped.set(original);
      swapRedAndBlue(swapped, channels);
    }
    for (const [channel, part] of parts.entries()) {
      for (let x = 0; x < plane.length; x++) plane[x] = row[x * channels + channel];
      packSamples(format.planar ? plane : row, part, packing);
      if (table) translateUsedBits(part, usedBits, table, format);
    }
  };
}

const swapsColors = ({ layout }: ImageShape, { bgr = false }: RowFormat): boolean => bgr && layout.model === "rgb";

const packingOf = ({ layout }: ImageShape, format: RowFormat): Packing =>
  layout.model === "palette" ? { ...format, verbatim: true } : format;

/** What each byte becomes, in either direction, if bytes change at all. */
function byteTable({ inverted, lowBitFirst }: RowFormat): Uint8Array | undefined {
  if (!inverted && !lowBitFirst) return undefined;
  return Uint8Array.from({ length: BYTE_MASK + 1 }, (_, value) => {
    const ordered = lowBitFirst ? reverseBits(value) : value;
    return inverted ? ~ordered : ordered;
  });
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < BYTE_BITS; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}

function translate(source: Uint8Array, target: Uint8Array, table: Uint8Array): void {
  for (let at = 0; at < target.length; at++) target[at] = table[source[at]];
}

/** The spare bits of the last byte stay zero. */
function translateUsedBits(bytes: Uint8Array, usedBits: number, table: Uint8Array, { lowBitFirst }: RowFormat): void {
  const length = packedLength(usedBits, 1);
  translate(bytes, bytes.subarray(0, length), table);
  const spare = length * BYTE_BITS - usedBits;
  bytes[length - 1] &= lowBitFirst ? BYTE_MASK >> spare : BYTE_MASK << spare;
}
