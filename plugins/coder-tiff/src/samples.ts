// A segment's row as bytes and as samples: the usual packings, and the few that only TIFF has.
import { type Samples, type SampleType, usage } from "@pixelwright/core";
import { type Packing, packSamples, sampleTypeFor, unpackSamples } from "@pixelwright/pixels";
import type { SampleRange, Storage } from "./storage.js";
import { PHOTOMETRIC, SAMPLE_FORMAT } from "./structure/tags.js";

const FLOAT_BITS = [16, 24, 32, 64];
const WIDEST_PACKED = 32;
const DOUBLE_WORD = 64;
const WORD_BYTES = 4;
/** Adobe's Technical Note 3: a sign, seven bits of exponent and sixteen of fraction. */
const FLOAT24 = { bits: 24, signBit: 2 ** 23, fractionValues: 2 ** 16, bias: 63, largest: 0x7e_ffff };

export function isStorable({ bits, sampleFormat }: Pick<Storage, "bits" | "sampleFormat">): boolean {
  if (sampleFormat === SAMPLE_FORMAT.float) return FLOAT_BITS.includes(bits);
  return (bits >= 1 && bits <= WIDEST_PACKED) || bits === DOUBLE_WORD;
}

export function sampleRange(min: number, max: number): SampleRange | undefined {
  if (min === max) throw usage(`expected tiff:min-sample-value and tiff:max-sample-value to differ, found both ${min}`);
  return min === 0 && max === 1 ? undefined : { min, max };
}

const isFloat24 = ({ sampleFormat, bits }: Storage): boolean =>
  sampleFormat === SAMPLE_FORMAT.float && bits === FLOAT24.bits;

function packingOf(storage: Storage): Packing {
  const { bits, order, sampleFormat, photometric, range } = storage;
  const float = sampleFormat === SAMPLE_FORMAT.float && !isFloat24(storage);
  const verbatim = photometric === PHOTOMETRIC.palette || range !== undefined || isFloat24(storage);
  return { bits, order, float, verbatim };
}

export const sampleTypeOfStorage = (storage: Storage): SampleType =>
  storage.range ? "f32" : sampleTypeFor(packingOf(storage));

function fromFloat24(word: number): number {
  const { signBit, fractionValues, bias } = FLOAT24;
  const fraction = (word % fractionValues) / fractionValues;
  const exponent = Math.floor((word % signBit) / fractionValues);
  const magnitude = exponent === 0 ? fraction * 2 ** (1 - bias) : (1 + fraction) * 2 ** (exponent - bias);
  return word >= signBit ? -magnitude : magnitude;
}

function toFloat24(value: number): number {
  const { signBit, fractionValues, bias, largest } = FLOAT24;
  const exponent = Math.max(1 - bias, Math.floor(Math.log2(Math.abs(value))));
  const word = (exponent + bias - 1) * fractionValues + Math.round((Math.abs(value) / 2 ** exponent) * fractionValues);
  return Math.min(largest, word) + (value < 0 ? signBit : 0);
}

export function rowUnpacker(storage: Storage): (bytes: Uint8Array, row: Samples) => void {
  const { bits, range, sampleFormat } = storage;
  const packing = packingOf(storage);
  const steps: ((value: number) => number)[] = [];
  if (isFloat24(storage)) steps.push(fromFloat24);
  if (range && sampleFormat === SAMPLE_FORMAT.signed) {
    steps.push((value) => (value >= 2 ** (bits - 1) ? value - 2 ** bits : value));
  }
  if (range) steps.push((value) => (value - range.min) / (range.max - range.min));
  return (bytes, row) => {
    unpackSamples(bytes, row, packing);
    for (const step of steps) for (let at = 0; at < row.length; at++) row[at] = step(row[at]);
  };
}

/** For floats, `row` is a Float32Array. */
export function rowPacker(storage: Storage): (row: Samples, bytes: Uint8Array) => void {
  const { bits, order, range } = storage;
  const packing = packingOf(storage);
  if (bits === DOUBLE_WORD && !packing.float) return (row, bytes) => packDoubleWords(row, bytes, order);
  return (row, bytes) => {
    const scaled = range ? row.map((value) => range.min + value * (range.max - range.min)) : row;
    packSamples(isFloat24(storage) ? scaled.map(toFloat24) : scaled, bytes, packing);
  };
}

/** Writing a 32-bit value twice scales it to 64 bits exactly, in either byte order. */
function packDoubleWords(row: Samples, bytes: Uint8Array, order: Storage["order"]): void {
  packSamples(row, bytes, { bits: WIDEST_PACKED, order });
  for (let word = 2 * row.length - 1; word > 0; word--) {
    const from = Math.floor(word / 2) * WORD_BYTES;
    bytes.copyWithin(word * WORD_BYTES, from, from + WORD_BYTES);
  }
}
