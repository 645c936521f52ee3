// Samples as files store them: any number of bits, packed from the high bit down, in either byte order.
import {
  type ByteOrder,
  SAMPLE_MAX,
  type Samples,
  type SampleType,
  sampleTypeOf,
  unsupported,
} from "@pixelwright/core";
import { clamp, ROUNDING } from "../numbers.js";
import { BYTE_BITS } from "../samples.js";
import { fromHalf, toHalf } from "./half-float.js";

export interface Packing {
  /** From 1 to 32; for floats 16, 32 or 64. */
  readonly bits: number;
  /** It matters only for whole bytes. The default is `big`. */
  readonly order?: ByteOrder;
  readonly float?: boolean;
  /** Values such as palette indexes are copied as they are, instead of being scaled to the range of the other side. */
  readonly verbatim?: boolean;
}

const TOP_BIT = BYTE_BITS - 1;
/** From the number of a bit to that of its byte. */
const BYTE_SHIFT = 3;
const BYTE_VALUES = 256;
const WORD_BITS = 16;
const SINGLE_BITS = 32;

export const packedLength = (samples: number, bits: number): number => Math.ceil((samples * bits) / BYTE_BITS);

/** The narrowest type that holds such samples. */
export function sampleTypeFor({ bits, float }: Packing): SampleType {
  if (float || bits > WORD_BITS) return "f32";
  return bits > BYTE_BITS ? "u16" : "u8";
}

/** Fills `target` from the start of `bytes`. */
export function unpackSamples(bytes: Uint8Array, target: Samples, packing: Packing): void {
  const type = sampleTypeOf(target);
  if (packing.bits === BYTE_BITS && type === "u8") {
    target.set(bytes.subarray(0, target.length));
    return;
  }
  if (packing.bits === 1 && type === "u8") {
    unpack1Bit(bytes, target, packing.verbatim ? 1 : SAMPLE_MAX.u8);
    return;
  }
  if (packing.bits === WORD_BITS && type === "u16" && !packing.float) {
    unpack16Bits(bytes, target, packing.order === "little");
    return;
  }
  const read = packing.float ? floatReader(bytes, packing) : integerReader(bytes, packing);
  const max = SAMPLE_MAX[type];
  const scale = packing.verbatim ? 1 : max / packedMax(packing);
  if (type === "f32") for (let at = 0; at < target.length; at++) target[at] = read(at) * scale;
  else for (let at = 0; at < target.length; at++) target[at] = clamp(read(at) * scale + ROUNDING, 0, max);
}

/** Writes all of `source` at the start of `bytes`, and pads the last byte with zeros. */
export function packSamples(source: Samples, bytes: Uint8Array, packing: Packing): void {
  const type = sampleTypeOf(source);
  if (packing.bits === BYTE_BITS && type === "u8") {
    bytes.set(source);
    return;
  }
  if (packing.bits === 1 && type === "u8" && !packing.verbatim) {
    pack1Bit(source, bytes);
    return;
  }
  if (packing.bits === WORD_BITS && type === "u16" && !packing.float) {
    pack16Bits(source, bytes, packing.order === "little");
    return;
  }
  const max = packedMax(packing);
  const scale = packing.verbatim ? 1 : max / SAMPLE_MAX[type];
  if (packing.float) {
    const write = floatWriter(bytes, packing);
    for (let at = 0; at < source.length; at++) write(at, source[at] * scale);
    return;
  }
  bytes.fill(0, 0, packedLength(source.length, packing.bits));
  const write = integerWriter(bytes, packing);
  for (let at = 0; at < source.length; at++) write(at, clamp(Math.round(source[at] * scale), 0, max));
}

const packedMax = ({ bits, float }: Packing): number => (float ? 1 : 2 ** bits - 1);
const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

// Scanned pages and 16-bit photographs are large and common, so they have loops of their own.

function unpack1Bit(bytes: Uint8Array, target: Samples, one: number): void {
  for (let at = 0; at < target.length; at++) {
    const bit = bytes[at >> BYTE_SHIFT] >> (TOP_BIT - (at & TOP_BIT));
    target[at] = (bit & 1) * one;
  }
}

/** An 8-bit sample rounds to its top bit. */
function pack1Bit(source: Samples, bytes: Uint8Array): void {
  let byte = 0;
  for (let at = 0; at < source.length; at++) {
    byte = (byte << 1) | (source[at] >> TOP_BIT);
    if ((at & TOP_BIT) === TOP_BIT) bytes[at >> BYTE_SHIFT] = byte;
  }
  const rest = source.length % BYTE_BITS;
  if (rest > 0) bytes[source.length >> BYTE_SHIFT] = byte << (BYTE_BITS - rest);
}

function unpack16Bits(bytes: Uint8Array, target: Samples, little: boolean): void {
  const [low, high] = little ? [0, 1] : [1, 0];
  for (let at = 0; at < target.length; at++) target[at] = bytes[2 * at + low] | (bytes[2 * at + high] << BYTE_BITS);
}

function pack16Bits(source: Samples, bytes: Uint8Array, little: boolean): void {
  const [low, high] = little ? [0, 1] : [1, 0];
  for (let at = 0; at < source.length; at++) {
    bytes[2 * at + low] = source[at];
    bytes[2 * at + high] = source[at] >> BYTE_BITS;
  }
}

function integerReader(bytes: Uint8Array, { bits, order }: Packing): (index: number) => number {
  const size = bits / BYTE_BITS;
  if (Number.isInteger(size)) {
    const [first, step] = order === "little" ? [size - 1, -1] : [0, 1];
    return (index) => {
      let value = 0;
      for (let byte = 0; byte < size; byte++) value = value * BYTE_VALUES + bytes[index * size + first + byte * step];
      return value;
    };
  }
  return (index) => {
    let value = 0;
    for (let bit = index * bits, left = bits; left > 0; ) {
      const available = BYTE_BITS - (bit % BYTE_BITS);
      const taken = Math.min(available, left);
      const part = (bytes[Math.floor(bit / BYTE_BITS)] >> (available - taken)) & ((1 << taken) - 1);
      value = value * (1 << taken) + part;
      bit += taken;
      left -= taken;
    }
    return value;
  };
}

function integerWriter(bytes: Uint8Array, { bits, order }: Packing): (index: number, value: number) => void {
  const size = bits / BYTE_BITS;
  if (Number.isInteger(size)) {
    const [lowest, step] = order === "little" ? [0, 1] : [size - 1, -1];
    return (index, value) => {
      for (let byte = 0; byte < size; byte++) bytes[index * size + lowest + byte * step] = value >>> (byte * BYTE_BITS);
    };
  }
  return (index, value) => {
    for (let bit = index * bits, left = bits; left > 0; ) {
      const available = BYTE_BITS - (bit % BYTE_BITS);
      const taken = Math.min(available, left);
      const part = (value >>> (left - taken)) & ((1 << taken) - 1);
      bytes[Math.floor(bit / BYTE_BITS)] |= part << (available - taken);
      bit += taken;
      left -= taken;
    }
  };
}

function floatReader(bytes: Uint8Array, { bits, order }: Packing): (index: number) => number {
  const [view, size, little] = [viewOf(bytes), floatSize(bits), order === "little"];
  if (bits === WORD_BITS) return (index) => fromHalf(view.getUint16(index * size, little));
  if (bits === SINGLE_BITS) return (index) => view.getFloat32(index * size, little);
  return (index) => view.getFloat64(index * size, little);
}

function floatWriter(bytes: Uint8Array, { bits, order }: Packing): (index: number, value: number) => void {
  const [view, size, little] = [viewOf(bytes), floatSize(bits), order === "little"];
  if (bits === WORD_BITS) return (index, value) => view.setUint16(index * size, toHalf(value), little);
  if (bits === SINGLE_BITS) return (index, value) => view.setFloat32(index * size, value, little);
  return (index, value) => view.setFloat64(index * size, value, little);
}

function floatSize(bits: number): number {
  if (![WORD_BITS, SINGLE_BITS, 2 * SINGLE_BITS].includes(bits)) {
    throw unsupported(`expected floats of 16, 32 or 64 bits, found ${bits}`);
  }
  return bits / BYTE_BITS;
}
